import type { Catalog } from '../../formats/catalog.js';
import { baseNameOf, nameParts, properName, readName, writeName } from '../../formats/file-names.js';
import type { Definition } from '../../formats/schema/definition.js';
import type { DataRecord } from '../../model/document.js';
import { quoted, Unreadable } from '../../model/finding.js';
import type { Findings } from '../../model/findings.js';
import type { Source } from '../../model/source.js';
import type { Shape } from '../codec.js';
import { codecOf } from '../compile.js';
import { FORMAT } from '../findings.js';
import type { Draft } from './draft.js';
import { withoutFormSuffix } from './form.js';
import { type FormContext, type FormReading, type Placed, reportUnknownKey } from './form-reading.js';
import { KnownKeys } from './known-keys.js';
import type { Recognised, RecognisingContext } from './recognise.js';

type InCommonForm = Exclude<Recognised, { form: 'wire' }>;

async function readForm(source: Source, recognised: InCommonForm, context: FormContext): Promise<FormReading> {
  switch (recognised.form) {
    case 'json':
      return (await import('./json.js')).readJson(source, context);
    case 'ndjson':
      return (await import('./json.js')).readNdjson(source, context);
    case 'xml':
      return (await import('./xml.js')).readXmlForm(source, context);
    case 'csv': {
      const { definition, layout, titles } = recognised;
      return (await import('./csv-reader.js')).readCsv(source, context, definition, layout, titles);
    }
  }
}

function definitionOf(reading: FormReading, names: string[], catalog: Catalog): Definition {
  const { format } = reading;
  const definition = format ? catalog.find(format) : names.map((name) => catalog.byFileName(name)).find(Boolean);
  if (definition) return definition;
  const what = format ? `There is no format ${quoted(format)}.` : 'Neither the document nor its name tells its format.';
  throw new Unreadable(FORMAT.unknown, `${what} Give --format; \`gridpost formats\` lists them.`);
}

/** The first of the names that fits the format, or else the one that the header gives. */
function marketName(definition: Definition, names: string[], header: DataRecord): string {
  const fitting = names.find((name) => readName(definition, name));
  return fitting ? properName(definition, fitting) : (writeName(definition, header) ?? names[0] ?? definition.id);
}

/** A value that only the name carries is lost if the header says otherwise. */
function checkAgreement(header: DataRecord, named: DataRecord, shape: Shape, findings: Findings): void {
  for (const [key, value] of Object.entries(named)) {
    const given = String(header[key] ?? value);
    if (given.toUpperCase() === String(value).toUpperCase() || shape.header.some(({ name }) => name === key)) continue;
    const message = `The header has ${key} ${quoted(given)}, but the name gives ${value}, which was used. Make them agree, or leave one out.`;
    findings.file(FORMAT.fileName, message, { field: key, value: given });
  }
}

const MOST_UNKNOWN_KEYS = 100;

/** Holds what a form says to a format, and gives it its market name. `names` are the candidates, the best first. */
export async function draftOf(
  reading: FormReading,
  definition: Definition,
  names: string[],
  findings: Findings,
): Promise<Draft> {
  const { shape } = await codecOf(definition);
  const reported = new Set<string>();
  const leaveOut = (key: string, line?: number): false => {
    if (reported.has(key) || reported.size >= MOST_UNKNOWN_KEYS) return false;
    reported.add(key);
    reportUnknownKey(findings, key, line);
    return false;
  };
  const headerKeys = new KnownKeys([...nameParts(definition).map((name) => ({ name })), ...shape.header], 'header.');
  const given = headerKeys.conform(reading.header, leaveOut);
  const name = marketName(definition, names, given);
  const named = readName(definition, name) ?? {};
  checkAgreement(given, named, shape, findings);
  const onWire = shape.header.flatMap(({ name: key }) => ((given[key] ?? null) === null ? [] : [[key, given[key]]]));

  const recordKeys = new KnownKeys(shape.record);
  async function* records(quiet: boolean): AsyncIterable<Placed[]> {
    for await (const batch of reading.records(quiet)) {
      yield batch.map((record) => {
        const unknown = (key: string): boolean => shape.open || (!quiet && leaveOut(key, record.line));
        const values = recordKeys.conform(record.values, unknown);
        return values === record.values ? record : { ...record, values };
      });
    }
  }
  return { definition, name, header: { ...given, ...named, ...Object.fromEntries(onWire) }, records };
}

export async function draftOfForm(
  source: Source,
  recognised: InCommonForm,
  context: RecognisingContext,
): Promise<Draft> {
  const reading = await readForm(source, recognised, context);
  const own = baseNameOf(reading.name ?? '');
  const names = own ? [own] : [withoutFormSuffix(source.name), source.name];
  const definition = recognised.definition ?? definitionOf(reading, names, context.catalog);
  return draftOf(reading, definition, names, context.findings);
}
