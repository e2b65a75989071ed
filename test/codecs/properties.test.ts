import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { guarded, quotedCells, unguarded } from '../../src/codecs/delimited/cells.js';
import { joinQuoted } from '../../src/codecs/delimited/quoted-rows.js';
import { csvLine } from '../../src/codecs/forms/csv-line.js';
import { readXmlForm, writeXmlForm } from '../../src/codecs/forms/xml.js';
import { quietText } from '../../src/codecs/intake/text.js';
import { openOptions } from '../../src/codecs/read-options.js';
import { lineRows } from '../../src/codecs/tabular/line-rows.js';
import { cleanPatternOf } from '../../src/codecs/values/clean-pattern.js';
import { FieldReader } from '../../src/codecs/values/field-reader.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { bytesSource } from '../../src/model/source.js';
import { all, builtIn } from './reading.js';

const RUNS = { seed: 2026, numRuns: 500 };
const textOf = (characters: string, maxLength = 8) => fc.string({ unit: fc.constantFrom(...characters), maxLength });

async function ourCells(text: string, separator: string) {
  const lines = lineRows(bytesSource('a', text), quietText(DEFAULT_LIMITS));
  const rows = (await all(joinQuoted(lines, separator, DEFAULT_LIMITS))).flat();
  return rows.map((row) => quotedCells(row.text, separator));
}

test('CSV is split as csv-parse splits it', async () => {
  const cell = fc.oneof(
    textOf('añ1 ='),
    textOf('añ ,;\t"\n').map((text) => `"${text.replaceAll('"', '""')}"`),
  );
  const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 5 }), { maxLength: 6 });
  const property = fc.asyncProperty(
    table,
    fc.constantFrom(',', ';', '\t'),
    fc.constantFrom('\n', '\r\n'),
    async (rows, delimiter, end) => {
      const text = rows.map((cells) => cells.join(delimiter) + end).join('');
      expect(await ourCells(text, delimiter)).toEqual(parse(text, { delimiter, relax_column_count: true }));
    },
  );
  await fc.assert(property, RUNS);
});

test('a line for people starts no cell with a formula, and reads back unchanged', () => {
  const property = fc.property(fc.array(textOf('a1=+-@\'\t ,"\n'), { minLength: 2 }), (texts) => {
    const [cells] = parse(csvLine(texts));
    expect(cells.filter((cell) => /^\s*[=+@]|^\s*-(?!\d+$)|^\t/.test(cell))).toEqual([]);
    expect([cells, cells.map(unguarded)]).toEqual([texts.map(guarded), texts]);
  });
  fc.assert(property, RUNS);
});

test('the XML form gives back any nested value', async () => {
  const shape = { header: [], record: [{ name: 'value', type: 'json' }] };
  const value = fc.jsonValue({ stringUnit: 'binary', maxDepth: 3 }).map((json) => JSON.parse(JSON.stringify(json)));
  const property = fc.asyncProperty(value, async (json) => {
    const document = { format: 'a', name: 'a', header: {}, batches: [[{ value: json }]] };
    const text = (await all(writeXmlForm(document, shape))).join('');
    const reading = await readXmlForm(bytesSource('a', text), openOptions({ catalog: builtIn }));
    expect((await all(reading.records(true))).flat()[0].values).toEqual({ value: json });
  });
  await fc.assert(property, RUNS);
});

test('a number that the shortcut takes is read the same, and without a note, the long way', () => {
  const field = fc.record(
    {
      name: fc.constant('a'),
      type: fc.constantFrom('decimal', 'integer'),
      required: fc.boolean(),
      default: fc.constant('7'),
      digits: fc.integer({ min: 1, max: 4 }),
      maxDecimals: fc.nat(3),
      checks: fc.constant([{ code: 'a', severity: 'error', min: '0' }]),
    },
    { requiredKeys: ['name', 'type'] },
  );
  const property = fc.property(field, textOf('00019.-', 6), (field, text) => {
    const clean = cleanPatternOf(field, { separator: ';' });
    fc.pre(new RegExp(`^${clean.source}$`).test(text));
    const notes = [];
    expect([new FieldReader(field, {}).read(text, notes), notes]).toEqual([clean.read(text), []]);
  });
  fc.assert(property, RUNS);
});
