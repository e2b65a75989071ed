import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadCatalog } from '../../../src/formats/catalog.js';
import { packagePath } from '../../../src/model/package-files.js';
import { temporaryFolder, writeFile } from '../../home.js';
import { builtIn, codesOf, read, translate, validate } from '../reading.js';
import {
  e13,
  ean,
  GRID,
  heading,
  interchange,
  message,
  readEdi,
  request,
  requests,
  SUPPLIER,
  series,
  UTILMD,
  UTILTS,
} from './interchanges.js';

const REQUEST = interchange([requests(1, request('A'))]);
const SERIES = interchange([e13(1, series('S', ['0.250', '1.5', "2'STS+8+56", '0']))]);
const seriesWith = (change) => interchange([e13(1, change(series('S', [1, 2, 3, 4])), series('T', [5]))]);
const swapped =
  (from, ...to) =>
  (segments) =>
    segments.flatMap((segment) => (segment === from ? to : [segment]));
const json = (document) => JSON.stringify(document);

test('a request has named fields', async () => {
  const { format, header, records } = await readEdi(REQUEST);
  expect(format).toBe('umig.rectification-request');
  expect(header).toMatchObject({ sender: SUPPLIER, recipient: GRID, documentTime: '2020-11-09T08:00:00Z' });
  expect(records).toEqual([
    { id: 'A', validFrom: '2020-11-16', code: 'SR3', ean: ean(1), supplier: SUPPLIER, unmapped: null, envelope: null },
  ]);
});

test.each([
  ['202106302300', '+0100', '2021-07-01', []],
  ['202107010000', '+0200', '2021-07-01', []],
  ['202011152300', '+0000', '2020-11-16', []],
  ['202107010000', '+0100', '2021-07-01', ['edifact.midnight']],
  ['202011161200', '+0100', undefined, ['format.invalid-time']],
  ['202011160000', 'CET', undefined, ['format.invalid-value']],
])('the validity %s at %s is the Brussels day %s', async (time, offset, day, expected) => {
  const { records, codes } = await readEdi(
    REQUEST.replace('202011160000', time).replace('?+0100', offset.replace('+', '?+')),
  );
  expect([records[0]?.validFrom, codes]).toEqual([day, expected]);
});

test('as CSV, an E13 has a row for each quarter hour', async () => {
  const [titles, ...rows] = (await translate('a.edi', SERIES, 'csv')).text
    .trim()
    .split(/\r?\n/)
    .map((row) => row.split(','));
  expect(rows.map((row) => ['start', 'end', 'value'].map((title) => row[titles.indexOf(title)]))).toEqual([
    ['2020-11-08T23:00:00Z', '2020-11-08T23:15:00Z', '0.25'],
    ['2020-11-08T23:15:00Z', '2020-11-08T23:30:00Z', '1.5'],
    ['2020-11-08T23:30:00Z', '2020-11-08T23:45:00Z', '2'],
    ['2020-11-08T23:45:00Z', '2020-11-09T00:00:00Z', '0'],
  ]);
});

test('an estimate is marked on its own value', async () => {
  expect((await readEdi(SERIES)).records[0].values.map(({ estimated }) => estimated)).toEqual([
    false,
    false,
    true,
    false,
  ]);
});

test.each([
  ['a value short', (segments) => segments.slice(0, -2), 'edifact.broken-series'],
  ['a gap in the numbers', swapped('SEQ++3', 'SEQ++4'), 'edifact.broken-series'],
  ['a number without a value', swapped('QTY+136:3'), 'format.required'],
  ['a value of another kind', swapped('QTY+136:3', 'QTY+220:3'), 'format.required'],
  ['two values for one number', swapped('QTY+136:3', 'QTY+136:3', 'QTY+136:9'), 'edifact.repeated-segment'],
  ['a value with its own unit', swapped('QTY+136:3', 'QTY+136:3:MWH'), 'edifact.unmapped-element'],
  ['a value that is no number', swapped('QTY+136:3', 'QTY+136:3.1.4'), 'format.invalid-value'],
  ['a quality other than estimated', swapped('QTY+136:3', 'QTY+136:3', 'STS+8+46'), 'format.invalid-value'],
  ['another unit', swapped('MEA+AAZ++KWT', 'MEA+AAZ++KWH'), 'edifact.other-constant'],
  ['no unit', swapped('MEA+AAZ++KWT'), 'edifact.missing-segment'],
  ['steps of months', swapped('DTM+354:15:806', 'DTM+354:15:802'), 'edifact.other-constant'],
  ['a direction under another characteristic', swapped('CCI+++E12::260', 'CCI+++E14::260'), 'format.required'],
  ['two resolutions', swapped('DTM+354:15:806', 'DTM+354:15:806', 'DTM+354:15:806'), 'edifact.repeated-segment'],
  ['a wrong check digit', swapped(`LOC+172+${ean(1)}::9`, `LOC+172+${ean(1).slice(0, -2)}00::9`), 'umig.check-digit'],
  ['another kind of IDE', swapped('IDE+24+S', 'IDE+25+S'), 'edifact.other-constant'],
])('a series with %s is refused, and the next is not', async (_, change, code) => {
  const report = await validate('a', seriesWith(change));
  expect(report.records).toEqual({ accepted: 1, rejected: 1 });
  expect(report.findings).toContainEqual(expect.objectContaining({ code, record: 1, severity: 'error' }));
});

test("a fault in a message's header refuses each of its transactions", async () => {
  const report = await validate('a', seriesWith((segments) => segments).replace('+9+NA', '+1+NA'));
  expect([report.records, codesOf(report)]).toEqual([{ accepted: 0, rejected: 2 }, ['format.invalid-code']]);
});

test.each(['json', 'xml', 'csv'])(
  'segments that the profile does not map come back from %s in their places',
  async (form) => {
    const header = swapped('MKS+23', 'MKS+23', 'PRC+E43:BEL:260')(heading('E13'));
    const transaction = swapped(
      'CAV+E17::260',
      'CAV+E17::260',
      'CCI+++E14::260',
      'CAV+E18::260',
    )(series('S', [1, 2, "3'QTY+220:9'STS+8+56", 4]));
    const wire = interchange([message(1, UTILTS, [...header, ...transaction, 'CNT+1:4'])]);
    const { records, codes } = await readEdi(wire);
    expect(codes).toEqual(['edifact.unmapped-segment']);
    expect([records[0].direction, records[0].values[2].estimated]).toEqual(['E17', false]);
    const there = await translate('a.edi', wire, form);
    expect((await translate(there.name, there.bytes, 'wire')).text).toBe(wire);
  },
);

describe('a file with several kinds of transaction', () => {
  const answer = (id, ...status) => [
    `IDE+24+${id}`,
    'DTM+157:202011160000:203',
    ...status,
    `LOC+172+${ean(1)}::9`,
    'RFF+TN:A',
  ];
  const registration = answer('G1', 'STS+7++SR3:BEL:260');
  const closure = answer('G2', 'STS+E01::260+95+B94:BEL:260', "FTX+AAO+++No 15?' values");
  const answers = message(1, UTILMD, [...heading('414'), ...registration, ...closure]);
  const wire = interchange([answers, e13(2, series('S', [1, 2])), message(3, 'ORDERS:D:96A:UN', ['BGM+220'])]);

  test('gives each record its own format', async () => {
    const { format, records, codes } = await readEdi(wire);
    expect([format, codes]).toEqual(['umig.mixed', []]);
    expect(records).toMatchObject([
      { format: 'umig.rectification-registration', code: 'SR3' },
      { format: 'umig.rectification-closure', accepted: false, reason: "No 15' values" },
      { format: 'umig.E13', id: 'S' },
      { format: 'edifact', messageType: 'ORDERS' },
    ]);
  });

  test.each(['json', 'xml', 'csv'])('comes back from %s', async (form) => {
    const there = await translate('a.edi', wire, form);
    expect((await translate(there.name, there.bytes, 'wire')).text).toBe(wire);
  });

  test('read as one format, has the other messages refused', async () => {
    const report = await validate('a', wire, { format: 'umig.E13' });
    expect([report.records, codesOf(report)]).toEqual([
      { accepted: 1, rejected: 2 },
      ['edifact.other-message', 'edifact.other-message'],
    ]);
  });
});

test.each([
  ['another document', SERIES.replace('BGM+E13', 'BGM+E26')],
  ["another country's profile", SERIES.replace('E5BE05', 'E5SE5A')],
  ['another directory', SERIES.replace('D:07B', 'D:02B')],
])('%s is read as edifact', async (_, wire) => {
  expect(await validate('a', wire)).toMatchObject({ format: 'edifact', status: 'accepted' });
});

describe("a back office's document", () => {
  const header = {
    sender: SUPPLIER,
    recipient: GRID,
    reference: 'R7',
    date: '210601',
    time: '0800',
    documentTime: '2021-06-01T08:00:00Z',
  };
  const wanted = { ean: ean(1), code: 'SR3', validFrom: '2021-07-01' };
  const requestOf = (record) => json({ format: 'umig.rectification-request', header, records: [record] });
  const seriesOf = (values, rest) =>
    json({ format: 'umig.E13', header, records: [{ ean: ean(1), direction: 'E18', values, ...rest }] });
  const at = (minutes) => `2021-06-01T00:${minutes}:00Z`;

  test('is written with its ids and parties filled in, and its day at +0100', async () => {
    const { text } = await translate('a.json', requestOf(wanted), 'wire');
    expect(text.split("'").slice(1, -1)).toEqual([
      `UNB+UNOC:3+${SUPPLIER}+${GRID}+210601:0800+R7`,
      `UNH+1+${UTILMD}`,
      ...['BGM+392::260+R7-1+9+NA', 'DTM+137:202106010900:203', 'DTM+735:?+0100:406', 'MKS+23'],
      ...[`NAD+MS+${SUPPLIER}::9`, `NAD+MR+${GRID}::9`, 'IDE+24+R7-1', 'DTM+157:202106302300:203'],
      ...['STS+7++SR3:BEL:260', `LOC+172+${ean(1)}::9`, `NAD+DDQ+${SUPPLIER}::9`, 'UNT+13+1', 'UNZ+1+R7'],
    ]);
  });

  test.each([
    ['a.csv', `ean;code;validFrom\n${ean(1)};sr3;31/07/2021\n`],
    ['a.json', json([{ ...wanted, validFrom: '2021-07-31' }])],
  ])('%s needs no header to be read', async (name, content) => {
    const { format, records, report } = await read(name, content, { format: 'umig.rectification-request' });
    expect([format, report.status]).toEqual(['umig.rectification-request', 'accepted']);
    expect(codesOf(report)).toContain('edifact.unaddressed');
    expect(records).toMatchObject([{ ...wanted, validFrom: '2021-07-31' }]);
  });

  test('may leave out the period of a series, or the times of its values', async () => {
    const timed = await translate(
      'a.json',
      seriesOf([
        { start: at('00'), end: at(15), value: 1 },
        { start: at(15), end: at(30), value: 2 },
      ]),
      'wire',
    );
    const bare = await translate(
      'a.json',
      seriesOf([{ value: 1 }, { value: 2 }], { from: at('00'), to: at(30) }),
      'wire',
    );
    expect(timed.text).toContain("DTM+324:202106010100202106010130:719'DTM+354:15:806'");
    expect(bare.text).toBe(timed.text);
  });

  test.each([
    [
      'a gap',
      seriesOf(
        [
          { start: at('00'), value: 1 },
          { start: at(30), value: 2 },
        ],
        { to: at(30) },
      ),
      'start',
    ],
    ['too few values', seriesOf([{ value: 1 }], { from: at('00'), to: at(30) }), 'values'],
    ['seconds', seriesOf([{ value: 1 }], { from: '2021-06-01T00:00:30Z', to: '2021-06-01T00:15:30Z' }), 'from'],
    ['no access point', requestOf({ ...wanted, ean: null }), 'ean'],
    ['an access point as a number', requestOf({ ...wanted, ean: Number(ean(1)) }), 'ean'],
    ['a line break', requestOf({ ...wanted, id: 'a\nb' }), 'id'],
    ['a letter that UNOC lacks', requestOf({ ...wanted, id: 'Łódź' }), 'id'],
    [
      'a trailer among its unmapped segments',
      requestOf({ ...wanted, unmapped: [{ position: 2, segment: ['UNT', '1'] }] }),
      'unmapped',
    ],
  ])('with %s is not written', async (_, content, field) => {
    const { text, report } = await translate('a.json', content, 'wire');
    expect(report.findings).toContainEqual(expect.objectContaining({ severity: 'error', record: 1, field }));
    expect(text).toBe('');
  });

  test('keeps separators in a value as text', async () => {
    const { bytes } = await translate('a.json', requestOf({ ...wanted, id: "x'UNT+1:?" }), 'wire');
    expect((await readEdi(bytes)).records).toMatchObject([{ id: "x'UNT+1:?" }]);
  });
});

describe("a user's own profile", () => {
  const ours = readFileSync(packagePath('formats/umig/wire/rectification-request.yaml'), 'utf8').replace(
    /^sample.*\n/m,
    '',
  );
  const catalogWith = (from, to) => {
    const folder = temporaryFolder();
    writeFile(join(folder, 'request.yaml'), ours.replace(from, to));
    return loadCatalog(folder);
  };

  test('replaces ours, in mixed files too', async () => {
    const catalog = await catalogWith('LOC+172', 'LOC+Z16');
    const wire = interchange([requests(1, request('A')), e13(2, series('S', [1]))]).replace('LOC+172', 'LOC+Z16');
    const { records, codes } = await readEdi(wire, { catalog });
    expect([records.map((record) => record.ean), codes]).toEqual([[ean(1), ean(1)], []]);
  });

  test.each([
    ['{ean}', '{point}', 'There is no field "point"'],
    ['{ean}', 'X', '"ean" must have one place'],
    ['LOC+172', 'QTY+172', 'The message has no QTY after STS'],
    ['UTILMD:D:07B', 'UTILMD:D:02B', 'no table for UTILMD:D:02B'],
    ['transaction:', 'structures: { UTILMD: "UNH! (BGM UNT!" }\ntransaction:', 'A bracket is not closed'],
  ])('with %s as %s is refused', async (from, to, expected) => {
    await expect(catalogWith(from, to)).rejects.toThrow(expected);
  });
});

test('a register in lower case is read in upper case, with a warning', async () => {
  const sample = readFileSync(builtIn.get('umig.E11').sample, 'latin1');
  const { records, codes } = await readEdi(sample.replaceAll('A?+HI', 'a?+hi'));
  expect([records[0].readings[0].register, codes]).toEqual(['A+HI', ['intake.letter-case']]);
});

test("a finding on a list item takes nothing from the place of the record's field of that name", async () => {
  const body = [`UCI+101+${SUPPLIER}:14+${GRID}:14+7:x`, `UCM+1+${UTILMD}`];
  const { report } = await readEdi(interchange([message(1, 'CONTRL:D:3:UN', body)]));
  const missing = report.findings.find(({ code }) => code === 'format.required');
  expect([missing.tag, missing.field, missing.component]).toEqual(['UCM', 'action', undefined]);
});
