import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadCatalog } from '../../src/formats/catalog.js';
import { properName, readName, writeName } from '../../src/formats/file-names.js';
import { builtIn, catalogOf, F1_NAME } from '../codecs/reading.js';

/** The keys start on line 4, and the line that ends in `# here` is the one to be named. */
const MISTAKES = [
  ['delimited', 'fields:\n  - name: a\n    requird: true # here', 'fields.0.requird: Unknown key'],
  ['delimited', 'fields:\n  - name: a\n    type: money # here', 'fields.0.type'],
  ['delimited', 'fields:\n  - name: a\n  - name: a # here', 'Two fields are named "a"'],
  ['delimited', 'fields:\n  - { name: a, type: code } # here', 'A code needs'],
  ['delimited', 'fields:\n  - name: a\n    list: x.y # here', 'No library has a code list "x.y"'],
  ['delimited', 'fields:\n  - use: x.y # here', 'No library has a field "x.y"'],
  ['delimited', 'fields:\n  - name: a\n    matches: "(" # here', 'Not a regular expression'],
  ['delimited', 'fields:\n  - { name: a, type: date, pattern: dd/MM } # here', 'needs a year'],
  ['delimited', 'fields:\n  - { name: a, type: date, pattern: d/MM/yyyy } # here', 'Write "d" twice'],
  ['delimited', 'fields:\n  - { name: a, type: date, pattern: yyyyMMdd mm } # here', 'has "mm" twice'],
  ['delimited', 'fields:\n  - { name: a, type: instant, pattern: yyyyMMddHH } # here', '`zone`'],
  ['delimited', 'fields:\n  - { name: a, impliedDecimals: 2 } # here', 'type: decimal'],
  ['delimited', 'fields:\n  - { name: a, type: decimal, checks: [{ code: x, max: lots }] } # here', 'plain number'],
  ['delimited', 'fields: [{ name: a }]\nzone: Mars/Olympus # here', 'Not an IANA time zone'],
  ['delimited', 'fields: [{ name: a }]\nencoding: ebcdic # here', 'encoding'],
  ['delimited', 'fields: [{ name: a }]\nextends: x.y # here', 'no format or template "x.y"'],
  ['delimited', 'fields: [{ name: a }]\notherColumns: text # here', '`header: true`'],
  ['delimited', 'fields: [{ name: a }]\nnames:\n  - "{a:colour}" # here', '"colour" is no kind'],
  ['delimited', 'fields: [{ name: a }]\nzone: UTC\ninterval:\n  minutes: 60\n  end: a # here', 'no datetime field "a"'],
  ['delimited', 'fields: [{ name: a }]\nfields: [] # here', 'unique'],
  [
    'delimited',
    'records:\n  - type: a\n    fields: [{ name: a }] # here\n  - { type: b, fields: [{ name: b }] }',
    '`constant`',
  ],
  ['fixed-width', 'fields:\n  - { name: a, width: 2 }\n  - name: b # here', 'needs a width'],
  ['fixed-width', 'fields:\n  - { name: a, width: 2 }\n  - { name: b, start: 2, width: 1 } # here', 'Overlaps'],
  ['fixed-width', 'fields:\n  - { name: a, width: 2, sum: b } # here', 'No data record has a field "b"'],
  ['xml', 'record: A/B\nfields:\n  - { name: a, path: "@x/y" } # here', 'A path looks like'],
  ['xml', 'record: A/B\nfields:\n  - name: a\n  - { name: b, path: A } # here', 'Two fields have this path'],
  ['xml', 'record: A/B\nfields:\n  - name: a\n    fields:\n      - { name: b, type: code } # here', 'A code needs'],
  [
    'xml',
    'record: A/B\nfields:\n  - { name: a, fields: [{ name: b }] }\n  - { name: c, path: a/c } # here',
    'inside the list',
  ],
  ['xml', 'record: A/B\nfields: [{ name: a }]\nrows: a # here', 'no list "a"'],
  ['xml', 'record: A\nfields: [{ name: a }]\nheaderFields: [{ name: b }] # here', 'no place for a header'],
];

test.each(MISTAKES)('a mistake in a %s layout is named with its line: %j', (codec, keys, message) => {
  const text = `id: a.b\ntitle: A\ncodec: ${codec}\n${keys}\n`;
  const line = text.split('\n').findIndex((written) => written.endsWith('# here')) + 1;
  expect(() => catalogOf(text)).toThrow(`0.yaml:${line}: `);
  expect(() => catalogOf(text)).toThrow(message);
});

test('a mistake after a `use` of several fields is still named at its own line', () => {
  const library = 'library: x\nfields:\n  pair: [{ name: a }, { name: b }]\n';
  const text =
    'id: a.b\ntitle: A\ncodec: delimited\nfields:\n  - use: x.pair\n  - { name: c, type: money }\n  - name: d\n';
  expect(() => catalogOf(library, text)).toThrow('1.yaml:6: fields.1.type');
});

test("a home's definitions add to the built-in ones, and replace or extend them by id", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'gridpost-own-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'ours'));
  writeFileSync(join(folder, 'ours/a.yml'), 'id: our.points\nextends: simel.CUPS\n');
  writeFileSync(join(folder, 'F1.yaml'), 'id: simel.F1\nextends: simel.F1\nlineEnd: crlf\n');
  const catalog = await loadCatalog(folder);
  expect(catalog.get('our.points').fields).toEqual(builtIn.get('simel.CUPS').fields);
  expect(catalog.get('our.points').names).toBeUndefined();
  expect(catalog.byFileName(F1_NAME)).toMatchObject({ id: 'simel.F1', lineEnd: 'crlf' });
});

test("a name's parts are read, and written again", () => {
  const f1 = builtIn.get('simel.F1');
  const header = { distributor: '0999', day: '2019-03-05', created: '2019-03-06', version: 0 };
  expect([readName(f1, F1_NAME), writeName(f1, header)]).toEqual([header, F1_NAME]);
  expect(properName(f1, F1_NAME.toLowerCase())).toBe(F1_NAME);
  expect(readName(f1, 'F1_0999_20190230_20190306.0')).toBeUndefined();
});

test('no header value puts a folder into a name', () => {
  const [definition] = catalogOf(
    '{ id: a, title: A, codec: delimited, names: ["{who}.txt"], fields: [{ name: a }] }',
  ).all;
  expect(['north', '../x', 'a\\b'].map((who) => writeName(definition, { who }))).toEqual([
    'north.txt',
    undefined,
    undefined,
  ]);
});

test.each(builtIn.all)('$id names its source, its status and a sample', (definition) => {
  expect(Object.keys(definition)).toEqual(expect.arrayContaining(['source', 'status', 'sample']));
});
