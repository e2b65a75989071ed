import type { Catalog } from '../formats/catalog.js';
import { defaultName, writeName } from '../formats/file-names.js';
import type { Definition } from '../formats/schema/definition.js';
import type { DataRecord, DocumentStream } from '../model/document.js';
import { Unreadable } from '../model/finding.js';
import { bytesOf, bytesSource, type Source } from '../model/source.js';
import { codecOf } from './compile.js';
import { FORMAT } from './findings.js';
import { everyKeyIn, intolerant } from './forms/draft.js';
import type { Form } from './forms/form.js';
import { nameInForm, writeForm } from './forms/write-form.js';

function nameOf({ name, header }: DocumentStream, definition: Definition): string {
  const found = name || (definition.names ? writeName(definition, header) : defaultName(definition));
  if (found) return found;
  throw new Unreadable(FORMAT.doesNotFit, `The header lacks a part of the name ${definition.names?.[0]}.`);
}

/** Gives every record the keys of all, as a table's titles come before its rows. */
async function squared(batches: DocumentStream['batches']): Promise<DataRecord[][]> {
  const all: DataRecord[][] = [];
  for await (const records of batches) all.push(records);
  const blank = await everyKeyIn(all.map((records) => records.map((values) => ({ values }))));
  return all.map((records) => records.map((record) => ({ ...blank, ...record })));
}

/**
 * Writes a document that we made, such as an answer, and keeps the bytes in memory.
 * Throws `Unreadable` at the first value that cannot be written.
 */
export async function writeDocument(
  document: DocumentStream,
  { catalog, to }: { catalog: Catalog; to: Form },
): Promise<Source> {
  const definition = catalog.get(document.format);
  const codec = await codecOf(definition);
  const name = nameOf(document, definition);
  const batches = codec.shape.open ? await squared(document.batches) : document.batches;
  const named = { format: definition.id, name, header: document.header, batches };
  const chunks = to === 'wire' ? codec.write(named, intolerant()) : writeForm(to, named, definition, intolerant());
  return bytesSource(nameInForm(name, to, definition), await bytesOf(chunks));
}
