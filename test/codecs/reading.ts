import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { translateFile } from '../../src/codecs/translate.js';
import { validateFile } from '../../src/codecs/validate.js';
import { Catalog, loadCatalog } from '../../src/formats/catalog.js';
import { loadDefinitions } from '../../src/formats/load.js';
import { bytesOf, bytesSource } from '../../src/model/source.js';

export const builtIn = await loadCatalog();

export const F1_NAME = 'F1_0999_20190305_20190306.0';
export const POINT = 'ES0999000000000001QQ0F';

export function f1Row(hour: number, energy: string | number = 12.5) {
  return `${POINT};11;2019/03/05 ${String(hour).padStart(2, '0')}:00:00;0;${energy};0;0;0;0;0;0;0;1;1;\n`;
}

export const F1 = f1Row(1) + f1Row(2) + f1Row(3);

export async function all<T>(items: AsyncIterable<T>) {
  const list: T[] = [];
  for await (const item of items) list.push(item);
  return list;
}

/** A catalog of just these definitions, each the text of one YAML file. */
export function catalogOf(...definitions: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'gridpost-formats-'));
  try {
    for (const [index, text] of definitions.entries()) writeFileSync(join(folder, `${index}.yaml`), text);
    return new Catalog(loadDefinitions([folder]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function reportsOn(name: string, content: string | Uint8Array, options = {}) {
  return all(validateFile(bytesSource(name, content), { catalog: builtIn, ...options }));
}

export async function validate(name: string, content: string | Uint8Array, options = {}) {
  return (await reportsOn(name, content, options))[0];
}

export function codesOf(report) {
  return report.findings.map((finding) => finding.code);
}

export async function translate(name: string, content: string | Uint8Array, to, options = {}) {
  const translation = await translateFile(bytesSource(name, content), { catalog: builtIn, to, ...options });
  const bytes = await bytesOf(translation.chunks);
  return { name: translation.name, bytes, text: bytes.toString(), report: translation.report() };
}

/** The document in a file, with the report on it. */
export async function read(name: string, content: string | Uint8Array, options = {}) {
  const { text, report } = await translate(name, content, 'json', options);
  return { ...(text && JSON.parse(text)), report, codes: codesOf(report) };
}
