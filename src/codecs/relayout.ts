import { defaultName, nameParts } from '../formats/file-names.js';
import type { Definition } from '../formats/schema/definition.js';
import type { DataRecord } from '../model/document.js';
import type { Findings } from '../model/findings.js';
import type { Shape } from './codec.js';
import { codecOf } from './compile.js';
import { FORMAT } from './findings.js';
import type { Draft } from './forms/draft.js';
import { draftOf } from './forms/draft-of-form.js';
import type { Placed } from './forms/form-reading.js';
import { KnownKeys } from './forms/known-keys.js';

/** Whether a value may go into a column of its own in an open table: text does not, where those hold amounts. */
function carriesOver(key: string, from: Shape, target: Definition): boolean {
  if (target.codec !== 'delimited' || target.otherColumns === 'ignore') return false;
  const type = from.record.find(({ name }) => name === key)?.type;
  return target.otherColumns === 'text' || type === undefined || type === 'decimal';
}

/** A document in another layout, field by field of the same name. A value with no place there is reported. */
export async function relaid(draft: Draft, target: Definition, findings: Findings): Promise<Draft> {
  const from = (await codecOf(draft.definition)).shape;
  const { shape } = await codecOf(target);
  const reported = new Set<string>();
  const leaveOut = (key: string, line?: number): false => {
    const message = `${target.id} has no field for ${key}: its values are left out.`;
    if (!reported.has(key)) findings.file(FORMAT.unknownField, message, { field: key, ...(line && { line }) });
    reported.add(key);
    return false;
  };
  const hasValue = (values: DataRecord, key: string): boolean => values[key] !== null;

  const keys = new KnownKeys(shape.record);
  async function* records(quiet: boolean): AsyncIterable<Placed[]> {
    for await (const batch of draft.records(true)) {
      yield batch
        .filter(({ readable }) => readable)
        .map(({ number, line, values }) => {
          const unknown = (key: string): boolean =>
            carriesOver(key, from, target) || (!quiet && hasValue(values, key) && leaveOut(key, line));
          return { number, line, readable: true, values: keys.conform(values, unknown) };
        });
    }
  }
  const headerKeys = new KnownKeys([...nameParts(target).map((name) => ({ name })), ...shape.header]);
  const header = headerKeys.conform(draft.header, (key) => hasValue(draft.header, key) && leaveOut(key));
  const stem = draft.name.replace(/\.[A-Za-z]{3,4}$/, '');
  return draftOf({ header, records }, target, [defaultName(target, stem)], findings);
}
