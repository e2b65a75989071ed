import type { Definition } from '../../formats/schema/definition.js';
import type { DocumentStream } from '../../model/document.js';
import type { Findings } from '../../model/findings.js';
import { codecOf } from '../compile.js';
import { wireTitles } from '../delimited/titles.js';
import { isTyped } from '../tabular/shape.js';
import { type CsvLayout, csvLayoutOf } from './csv-layout.js';
import { writeCsv } from './csv-writer.js';
import type { CommonForm, Form } from './form.js';
import { writeJson, writeNdjson } from './json.js';

/** CSV of this format would be taken for one of its own files, and misread: so its own file is its CSV. */
function isItsOwnCsv(definition: Definition, layout: CsvLayout): boolean {
  if (definition.codec !== 'delimited' || !definition.header) return false;
  if (definition.header === true) return !isTyped(definition) || definition.interval !== undefined;
  return wireTitles(definition).join(definition.separator) === layout.columns.map(({ title }) => title).join();
}

export function nameInForm(name: string, form: Form, definition: Definition | undefined): string {
  const staysCsv = form === 'csv' && definition?.codec === 'delimited' && definition.header && /\.csv$/i.test(name);
  return form === 'wire' || staysCsv ? name : `${name}.${form}`;
}

export async function* writeForm(
  form: CommonForm,
  document: DocumentStream,
  definition: Definition,
  findings: Findings,
): AsyncIterable<Buffer> {
  const codec = await codecOf(definition);
  const { shape } = codec;
  const layout = csvLayoutOf(definition, shape);
  if (form === 'csv' && isItsOwnCsv(definition, layout)) return yield* codec.write(document, findings);
  const writers: Record<CommonForm, () => AsyncIterable<string> | Promise<AsyncIterable<string>>> = {
    json: () => writeJson(document),
    ndjson: () => writeNdjson(document, shape),
    csv: () => writeCsv(document, shape, layout),
    xml: async () => (await import('./xml.js')).writeXmlForm(document, shape),
  };
  for await (const text of await writers[form]()) if (text !== '') yield Buffer.from(text);
}
