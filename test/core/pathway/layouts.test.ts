import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { pathwayConfig } from '../../../src/core/pathway/config.js';
import { suppliedNumber, unitOf } from '../../../src/core/pathway/register/vg-number.js';
import { valueColumns } from '../../../src/core/pathway/valuations/columns.js';
import { lines, writeFile } from '../../home.js';
import { A, B, council, found, pick, Y2026 } from './council.js';

const sample = (name) => fs.readFileSync(path.join('formats/pathway/samples', name));
const fenced = (start) => {
  const blocks = fs.readFileSync('docs/pathway-layouts.md', 'utf8').split(/^```\w*\n/m);
  return blocks.find((block) => block.startsWith(start));
};
const STRUCTURE = { structure: { roll: 3, assessment: 5, suffix: 2 } };

test("the manual's layout reads New South Wales sales, and holds them to the trailer's counts", async () => {
  const home = await council({ files: { 'formats/sales.yaml': fenced('id: nsw.sales') } });
  const sales = fenced('A;RTSALEDATA');
  const run = (content, ...args) =>
    home.cli(...args, writeFile(path.join(home.folder, 'sales.DAT'), content), '--format', 'nsw.sales', '--json');

  const { header, records } = JSON.parse((await run(sales, 'translate', '--to', 'json')).stdout);
  expect(header).toMatchObject({ district: '099', submitter: 'VALNET' });
  expect(pick(records, 'recordType')).toEqual(['sale', 'description', 'party', 'party', 'sale', 'description']);
  expect(records[0]).toMatchObject({ propertyId: '9000001', price: '815000', area: '612.5', contracted: '2026-05-14' });
  expect(found((await run(sales, 'validate')).json()[0])).toEqual([]);

  const short = (await run(sales.replace(/^D;.*\n/m, ''), 'validate')).json()[0];
  expect([short.status, pick(short.findings, 'code', 'field')]).toEqual([
    'rejected',
    ['format.count-differs records', 'format.count-differs parties'],
  ]);
});

test("the manual's tape layout loads by tape sequence, with implied decimals and a control total", async () => {
  const home = await council({ files: { 'formats/tape.yaml': fenced('id: council.tape') } });
  const tape = fenced('H099');
  const wrong = await home.send('council.tape', [tape.replace('000020000050', '000020000051').trimEnd()], Y2026);
  expect([wrong.status, await home.values()]).toEqual(['rejected', []]);
  const report = await home.send('council.tape', [tape.trimEnd()], Y2026);
  expect(found(report)).toEqual([]);
  expect(await home.values()).toEqual([
    `${A} 0 LV 200000.5`,
    `${A} 0 CV 450000`,
    `${B} 0 LV 300000`,
    `${B} 0 CV 600000`,
  ]);
});

test("a council's XML layout loads, and a text column named after a type must hold a number", async () => {
  const layout = lines(
    'id: council.xml',
    'title: XML',
    'codec: xml',
    'handler: pathway.valuations',
    'record: Roll/Property',
    'fields:',
    '  - { name: vgNumber, path: "@id" }',
    '  - { name: LV, path: Land }',
  );
  const home = await council({ files: { 'formats/xml.yaml': layout } });
  const xml = [
    '<Roll>',
    `<Property id="${A}"><Land>000120</Land></Property>`,
    `<Property id="${B}"><Land>12e3</Land></Property>`,
    '</Roll>',
  ];
  expect(found(await home.send('council.xml', xml, Y2026))).toEqual(['invalid-value 3']);
  expect(await home.values()).toEqual([`${A} 0 LV 120`]);
});

test('the New South Wales land values are known by their name, and the newest is loaded', async () => {
  const home = await council({ properties: ['9000001', '9000002'] });
  const name = '999_LAND_VALUE_DATA_20260701.csv';
  expect(found(await home.submit(name, sample(name), { settings: Y2026 }))).toEqual([]);
  expect(await home.values()).toEqual(['9000001 0 LV 520000', '9000002 0 LV 1310000']);
});

test.each([
  ['pathway.nz-roll', 'nz-roll.txt'],
  ['pathway.nz-roll-linz', 'nz-roll-linz.csv'],
])('%s loads values, improvements and mass appraisal data under structured numbers', async (format, name) => {
  const home = await council({ pathway: STRUCTURE, properties: ['221-04050-12', '221-04060'] });
  await home.load('pathway.valuation-types', ['code', 'IV']);
  expect(
    found(await home.submit(name, sample(name), { format, settings: { ...Y2026, massAppraisal: 'update' } })),
  ).toEqual([]);
  const where = { vgNumber: '221-04050-12' };
  expect(pick(await home.export('pathway.valuations', where), 'type', 'value', 'description')).toEqual([
    'CV 450000 DWG GGE',
    'LV 200000 DWG GGE',
    'IV 250000 DWG GGE',
  ]);
  expect(pick(await home.export('pathway.mass-appraisal', where), 'field', 'value')).toEqual(
    expect.arrayContaining(['category RD198B', 'bedrooms 3', 'deck true']),
  );
});

test('one layout translates into another by field name, and a value too wide for it is refused', async () => {
  const home = await council();
  const translate = (land) => {
    const file = writeFile(path.join(home.folder, 'roll.csv'), lines('vgNumber,LV', `${A},${land}`));
    return home.cli(
      'translate',
      file,
      '--format',
      'pathway.valuations',
      '--to',
      'wire',
      '--as',
      'pathway.valuations-fixed',
    );
  };
  expect((await translate(120)).stdout.slice(0, 53)).toBe(`V${A.padEnd(39)}0000000012000`);
  expect(await translate(100_000_000_000)).toMatchObject({ status: 1, stdout: '' });
});

test.each([
  [
    ['CV', 'LV'],
    ['CV', 'LV'],
  ],
  [
    ['value2', 'value1', 'value9'],
    ['CV', 'LV', undefined],
  ],
  [
    ['site', 'capital', 'more'],
    ['LV', 'CV', undefined],
  ],
  [
    ['LV', 'area', 'capital', 'capitalAdjusted'],
    ['LV', 'CV', 'CV'],
  ],
])('the columns %j carry the types %j', (names, expected) => {
  const types = [
    { code: 'CV', sequence: 2 },
    { code: 'LV', sequence: 1 },
  ];
  const columns = names.map((name) => ({ name, type: 'decimal' }));
  expect(valueColumns(columns, { types, ignored: [], ordered: true }).map(({ type }) => type)).toEqual(expected);
});

test.each([
  [{ matchWith: 'property-id' }, '0012300'],
  [{ matchWith: 'property-id', removeLeadingZeros: true }, '12300'],
  [{ matchWith: 'property-id', removeTrailingZeros: true }, '00123'],
  [{ matchWith: 'walk-the-road' }, '45-6'],
  [{ matchWith: 'walk-the-road', majorDigits: 5, minorDigits: 4 }, '00045-0006'],
])("Queensland's rules %j give the number %s", (queensland, expected) => {
  const record = { propertyId: '0012300', majorWalk: '45', minorWalk: '6' };
  expect(suppliedNumber(record, pathwayConfig.parse({ queensland }))).toBe(expected);
});

test('a Queensland record without its walk number is not matched by its property id', () => {
  const config = pathwayConfig.parse({ queensland: { matchWith: 'walk-the-road' } });
  expect(suppliedNumber({ propertyId: '45', majorWalk: null, minorWalk: null }, config)).toBeNull();
});

test.each([
  ['221-04050-12', '-', true],
  ['221-04050', '-', true],
  ['221-04050-a', '-', true],
  ['2210405012', '', true],
  ['221-04050-', '-', false],
  ['221-4050', '-', false],
  ['221/04050', '-', false],
  ['221-04050-123', '-', false],
])('%s with the separator "%s" fits a 3, 5 and 2 structure: %s', (number, separator, fits) => {
  expect('vgNumber' in unitOf(number, null, pathwayConfig.parse({ ...STRUCTURE, separator }))).toBe(fits);
});

test('rolls have the configured digits, and a number must be on an active one', async () => {
  const home = await council({ pathway: STRUCTURE, properties: [] });
  expect(found(await home.send('pathway.rolls', ['roll,active', '221,yes', '22,yes', '300,no']))).toEqual([
    'invalid-roll 3',
  ]);
  expect(found(await home.send('pathway.properties', ['vgNumber', '221-04050', '300-04050', '221-450']))).toEqual([
    'invalid-roll 3',
    'invalid-vg-number 4',
  ]);
});

test('two types cannot share a tape sequence, but one file can swap theirs', async () => {
  const home = await council();
  expect(found(await home.send('pathway.valuation-types', ['code,sequence', 'NAV,2']))).toEqual(['sequence-taken 2']);
  expect(found(await home.send('pathway.valuation-types', ['code,sequence', 'LV,2', 'CV,1']))).toEqual([]);
});

test('a typed table of valuations may have a column of words, but an amount with a letter in it is refused', async () => {
  const home = await council();
  const rows = ['VG Number;Address;Land Value;AVG', `${A};4 Example Street;$200,000;190000`, `${B};;1;19OOOO`];
  expect(found(await home.send('pathway.valuations', rows, Y2026))).toEqual([
    'format.unknown-field 1',
    'format.invalid-value 3',
  ]);
  expect(await home.values()).toEqual([`${A} 0 LV 200000`, `${A} 0 AVG 190000`]);
});

test('an identifier that a spreadsheet has dressed as a number is refused', async () => {
  const home = await council();
  const report = await home.send('pathway.assessments', [
    'assessment,ward',
    '"1,001",North',
    '1002.0,North',
    '01003,North',
  ]);
  expect(found(report)).toEqual(['format.invalid-value 2', 'format.invalid-value 3']);
  expect(pick(await home.export('pathway.assessments'), 'assessment')).toEqual(['01003']);
});
