import { expect, test } from 'vitest';
import { catalog } from './layouts.js';
import { read } from './reading.js';

const readTable = (...lines) => read('a.csv', `${lines.join('\n')}\n`, { catalog, format: 'test.values' });
const RECORD = { vgNumber: '00123', owner: 'Muñoz', effective: '2026-07-13', rent: '1250.5' };

test.each([
  ['semicolons and decimal commas', 'vgNumber;owner;effective;rent', '00123;Muñoz;13.07.2026;1.250,50'],
  ['tabs', 'vgNumber\towner\teffective\trent', '00123\tMuñoz\t2026/07/13\t1 250.5'],
  [
    'a title above the header',
    'Rents for 2026,,,',
    '',
    'vgNumber,owner,effective,rent',
    '00123,Muñoz,20260713,1250.50',
  ],
  ["a spreadsheet's separator hint", 'sep=;', 'vgNumber;owner;effective;rent', '00123;Muñoz;46216;1250,5 €'],
  ['columns in another order and spelling', 'RENT, Effective ,Owner,vg no.', '"$1,250.50",13-Jul-26,Muñoz,00123'],
  ['quotes and empty columns', '"vgNumber","owner","effective","rent",,', '"00123","Muñoz","July 13, 2026","1250.5",,'],
  ['a month-first date', 'vgNumber,owner,effective,rent', '00123,Muñoz,7/13/2026 12:00 AM,1250.5'],
])('a table with %s is read without a finding', async (_, ...lines) => {
  const { records, codes } = await readTable(...lines);
  expect([records, codes]).toEqual([[RECORD], []]);
});

test.each([
  ['03/04/2026', '13/04/2026', '2026-04-03'],
  ['03/04/2026', '04/13/2026', '2026-03-04'],
])('%s is settled by %s further down', async (first, second, day) => {
  expect((await readTable('vgNumber,effective', `1,${first}`, `2,${second}`)).records[0].effective).toBe(day);
});

test.each([
  ['1.234', '1,5', '1234'],
  ['1.234', '1.5', '1.234'],
  ['(1,234.50)', '0', '-1234.5'],
])('%s beside %s is %s', async (first, second, rent) => {
  expect((await readTable('vgNumber;rent', `1;${first}`, `2;${second}`)).records[0].rent).toBe(rent);
});

test.each([
  ['vgNumber,effective', '1,03/04/2026', 'intake.ambiguous-date'],
  ['vgNumber;rent', '1;1.234', 'intake.ambiguous-number'],
  ['vgNumber,rent', '5.41E+17,1', 'intake.spreadsheet-number'],
  ['vgNumber,owner', '1,#REF!', 'intake.spreadsheet-error'],
  ['vgNumber,rent', '1,1,250', 'format.field-count'],
  ['vgNumber,,rent', '1,200000,5', 'format.missing-column'],
  ['vgNumber,owner', '1,"never closed', 'format.malformed'],
  ['vgNumber,LV,lv', '1,2,3', 'format.repeated-column'],
  ['owner,rent', 'x,1', 'format.missing-column'],
])('under %s, the row %s is refused as %s', async (titles, row, code) => {
  const { records, codes } = await readTable(titles, row, ...(code === 'format.field-count' ? ['x,1'] : []));
  expect([records, codes[0]]).toEqual([[], code]);
});

test('a row that stops short is read, with a warning, since a field before may be missing', async () => {
  const { records, report } = await readTable('vgNumber,LV,CV', '1,450000');
  expect([records[0].CV, report.findings]).toMatchObject([null, [{ code: 'intake.short-row', line: 2 }]]);
});

test('columns that a closed table does not have are left out with a warning', async () => {
  const text = 'code,note,,kind,from\n999,new,x,Retailer,2026-01-01\n';
  expect(await read('a.csv', text)).toMatchObject({
    records: [{ code: '0999', kind: 'retailer', from: '2026-01-01', to: null }],
    codes: ['format.unknown-field', 'intake.untitled-column'],
  });
});

test('a quotation mark that is never closed swallows no other row', async () => {
  const { records, report } = await readTable('vgNumber,owner', '1,"open', '2,b', '3,"c"', '4,"d\ne"');
  expect([records.map(({ owner }) => owner), report.records]).toEqual([
    ['b', 'c', 'd\ne'],
    { accepted: 3, rejected: 1 },
  ]);
});

test.each([
  ['TOTAL,2,2501', ['intake.totals-row']],
  ['Total Energy,00123,1', []],
])('the row %s gives %j', async (row, codes) => {
  expect((await readTable('owner,vgNumber,rent', row)).codes).toEqual(codes);
});

test.each(['a": process.exit(1), "b', '__proto__', 'x\\'])('the title %s is only ever a key', async (title) => {
  const { records } = await readTable(`vgNumber,"${title.replaceAll('"', '""')}"`, '1,5');
  expect(Object.entries(records[0])).toContainEqual([title, '5']);
});
