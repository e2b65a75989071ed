import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { catalog } from './layouts.js';
import { F1, F1_NAME, read, translate } from './reading.js';
import { numeric, STYLE, workbook, zipped } from './workbooks.js';

const TITLES = ['VG No', 'owner', 'effective', 'rent'];
const readBook = (bytes, options = {}) => read('values.xlsx', bytes, { catalog, ...options });
const readRow = (row, options = {}) => readBook(workbook({ Roll: [TITLES, row] }, options));

test('a workbook is known by its titles, below a heading and between empty rows', async () => {
  const rows = [['Valuations, 2026'], [], TITLES, ['00123', 'Muñoz; "Sons"', '1 July 2026', 1250.5], [], ['00124']];
  expect(await readBook(workbook({ Roll: rows }))).toMatchObject({
    format: 'test.values',
    name: 'values.csv',
    codes: [],
    records: [
      { vgNumber: '00123', owner: 'Muñoz; "Sons"', effective: '2026-07-01', rent: '1250.5' },
      { vgNumber: '00124', owner: null, effective: null, rent: null },
    ],
  });
});

// 46204 days after 30 December 1899 is 1 July 2026; the 1904 system starts 1462 days later.
test.each([
  ['a built-in date format', numeric(46204, STYLE.date), {}],
  ['a date format of its own', numeric(46204, STYLE.ownDate), {}],
  ['the 1904 date system', numeric(46204 - 1462, STYLE.date), { date1904: true }],
  ['an ISO date', { attributes: 't="d"', content: '<v>2026-07-01T00:00:00.000Z</v>' }, {}],
])('a date is read from %s', async (_, cell, options) => {
  expect((await readRow(['1', null, cell], options)).records[0].effective).toBe('2026-07-01');
});

test.each([
  ['without the noise of binary arithmetic', numeric('0.30000000000000004'), '0.3'],
  ['whole, though the sheet shows it rounded', numeric('1250.555', STYLE.money), '1250.555'],
  ['from an exponent', numeric('1.5E-7'), '0.00000015'],
  ["from a formula's result", { attributes: '', content: '<f>1+1</f><v>2</v>' }, '2'],
])('a number is read %s', async (_, cell, rent) => {
  expect((await readRow(['1', null, null, cell])).records[0].rent).toBe(rent);
});

test("a numeric cell's point is decimal, whatever the text cells use", async () => {
  const { records } = await readBook(workbook({ Roll: [TITLES, ['1', null, null, 1.234], ['2', null, null, '1,5']] }));
  expect(records.map(({ rent }) => rent)).toEqual(['1.234', '1.5']);
});

test('an identifier keeps the zeros that the sheet shows, and all of fifteen digits', async () => {
  expect((await readRow([numeric(123, STYLE.zeros)])).records[0].vgNumber).toBe('00123');
  expect((await readRow([numeric('1.23456789012345E+14')])).records[0].vgNumber).toBe('123456789012345');
});

test('an identifier is read as its mask shows it', async () => {
  expect((await readRow(['1', numeric(12300400, STYLE.mask)])).records[0].owner).toBe('00123-00400');
});

test.each([
  ['08:30:00', numeric(8.5 / 24, STYLE.clock), {}],
  ['24:00:00', numeric(1, STYLE.clock), {}],
  ['24:00:00', numeric(1, STYLE.elapsed), {}],
  ['24:00:00', numeric(1, STYLE.elapsed), { date1904: true }],
  ['36:00:00', numeric(1.5, STYLE.elapsed), {}],
  ['2026-07-01T12:00:00', numeric(46204.5, STYLE.clock), {}],
])('a cell that shows only a time is read as %s', async (text, cell, options) => {
  expect((await readRow(['1', cell], options)).records[0].owner).toBe(text);
});

test('a cell that is merged with the one above refuses its row', async () => {
  const rows = [TITLES, ['1', 'Muñoz', null, 5], ['2', null, null, 6], ['3', null, null, 7]];
  const { records, report } = await readBook(workbook({ Roll: rows }, { merged: ['B2:B3'] }));
  expect(records.map(({ vgNumber }) => vgNumber)).toEqual(['1', '3']);
  expect(report.findings).toMatchObject([
    { code: 'intake.spreadsheet-error', line: 3, field: 'owner', message: expect.stringContaining('merged') },
  ]);
});

test('a merged heading, and a record that is merged over two rows, are no fault', async () => {
  const rows = [['Valuations'], [''], TITLES, ['1', 'Muñoz'], ['']];
  const book = workbook({ Roll: rows }, { merged: ['A1:D2', 'A4:A5', 'B4:B5'] });
  expect(await readBook(book)).toMatchObject({ records: [{ owner: 'Muñoz' }], codes: [] });
});

test('a workbook in a zip is read, with its columns in any order and one to spare', async () => {
  const book = workbook({
    Prices: [
      ['fee', 'colour', 'ITEM'],
      [12.5, 'red', 'a'],
    ],
  });
  expect(await read('a.zip', zipped({ 'a.xlsx': book }), { catalog, format: 'test.prices' })).toMatchObject({
    records: [{ item: 'a', fee: '12.5' }],
    codes: ['format.unknown-field'],
  });
});

test('text in runs is joined', async () => {
  const cell = {
    attributes: 't="inlineStr"',
    content: '<is><r><t>Mu</t></r><r><t>ñoz</t></r><rPh><t>x</t></rPh></is>',
  };
  expect((await readRow(['1', cell])).records[0].owner).toBe('Muñoz');
});

test.each([
  ['a long identifier that was stored as a number', [numeric('541448800000000000')], 'intake.spreadsheet-number'],
  ['an error', ['1', { attributes: 't="e"', content: '<v>#N/A</v>' }], 'intake.spreadsheet-error'],
  [
    'a formula with no result',
    ['1', null, null, { attributes: '', content: '<f>1+1</f><v/>' }],
    'intake.spreadsheet-error',
  ],
  ['a percentage', ['1', null, null, numeric(0.05, STYLE.percent)], 'format.invalid-value'],
  ['a date in place of an amount', ['1', null, null, numeric(46204, STYLE.date)], 'format.invalid-value'],
  ['a time of day in a date', ['1', null, numeric(46204.5, STYLE.date)], 'format.invalid-value'],
])('%s is refused', async (_, row, code) => {
  expect(await readRow(row)).toMatchObject({ records: [], codes: [code] });
});

test('the zero that a program puts for a formula it cannot calculate is not taken for its result', async () => {
  const row = ['1', null, null, { attributes: '', content: '<f>1+1</f><v>0</v>' }];
  expect(await readRow(row, { fullCalcOnLoad: true })).toMatchObject({
    records: [],
    codes: ['intake.spreadsheet-error'],
  });
});

test("a finding's line is the sheet's row, also after a cell with line breaks", async () => {
  const { report, records } = await readBook(workbook({ Roll: [TITLES, ['1', 'a\nb\nc'], [], ['x']] }));
  expect([records[0].owner, report.findings[0].line]).toEqual(['a\nb\nc', 4]);
});

test('the sheet with the titles is read, and the others are named', async () => {
  const { records, report } = await readBook(workbook({ Notes: [['Read me']], Blank: [], Roll: [TITLES, ['1']] }));
  expect(records).toHaveLength(1);
  expect(report.findings).toMatchObject([
    { code: 'intake.other-sheets', message: expect.stringMatching(/"Roll".*not "Notes"\./) },
  ]);
});

test('two sheets of records refuse the workbook', async () => {
  const { report, codes } = await readBook(workbook({ North: [TITLES, ['1']], South: [TITLES, ['2']] }));
  expect([report.status, codes]).toEqual(['rejected', ['intake.several-tables']]);
});

test("a market file is read from a sheet with our CSV's columns, and from no other", async () => {
  const cellsOf = (text, separator) => text.split('\n').map((line) => line.split(separator));
  const csv = workbook({ Hours: cellsOf((await translate(F1_NAME, F1, 'csv')).text, ',') });
  expect(await translate(`${F1_NAME}.xlsx`, csv, 'wire')).toMatchObject({ name: F1_NAME, text: F1 });
  expect((await read(`${F1_NAME}.xlsx`, workbook({ Hours: cellsOf(F1, ';') }))).codes).toEqual(['intake.foreign-file']);
});

test('a workbook that is empty, too large or no workbook says so', async () => {
  const limits = { ...DEFAULT_LIMITS, workbookSize: 500 };
  expect((await readBook(workbook({ Blank: [] }))).codes).toEqual(['intake.empty']);
  expect((await readBook(workbook({ Roll: [TITLES] }), { limits })).codes).toEqual(['intake.limit']);
  expect((await readBook(zipped({ '[Content_Types].xml': '', 'word/document.xml': '' }))).codes).toEqual([
    'intake.foreign-file',
  ]);
  expect((await readBook(Buffer.from('d0cf11e0a1b11ae1', 'hex'))).report.findings[0].message).toMatch(
    /Save it as xlsx/,
  );
});
