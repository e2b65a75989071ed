import { FORMAT } from '../../../codecs/findings.js';
import type { Definition } from '../../../formats/schema/definition.js';
import { quoted } from '../../../model/finding.js';
import type { Ledger } from '../../../store/ledger.js';
import type { IncomingFile } from '../../handler.js';
import { INVENTORY } from '../findings.js';
import { codesOf } from './store.js';

/** The name of the list, such as `tariffs`, of each field whose list is partial. */
function partialLists(definition: Definition | undefined): Map<string, string> {
  const fields = definition?.codec === 'delimited' ? (definition.fields ?? []) : [];
  return new Map(
    fields.flatMap(({ name, list, partial }) => (list && partial ? [[name, list.replace(/^.*\./, '')]] : [])),
  );
}

/** A spreadsheet drops the leading zeros of a code such as 001. */
function plain(code: string): string {
  return code.replace(/^0+(?=\d+$)/, '');
}

/** Where the user has loaded a full list, a code that ours lacks is either right or an error, and no longer a doubt. */
export async function holdToFullLists({ definition, findings }: IncomingFile, ledger: Ledger): Promise<void> {
  const listOfField = partialLists(definition);
  if (listOfField.size === 0) return;
  const codes = await codesOf(ledger, [...listOfField.values()]);
  const loaded = new Set(codes.map(({ list }) => list));
  const known = new Set(codes.map(({ list, code }) => `${list} ${plain(code)}`));
  findings.review = ({ values }, found) => {
    const { field = '' } = found.place;
    const list = listOfField.get(field);
    if (found.kind.code !== FORMAT.unlistedCode.code || !list || !loaded.has(list)) return found;
    const code = String(values[field]);
    if (known.has(`${list} ${plain(code)}`)) return null;
    const message = `${field} ${quoted(code)} is not among the ${list}. Correct it, or load it in simel.codes.`;
    return { ...found, kind: INVENTORY.unknownCode, message };
  };
}
