import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { writeDocument } from '../../src/codecs/write.js';
import { bytesOf } from '../../src/model/source.js';
import { catalog, latin1, ROLL } from './layouts.js';
import { builtIn, catalogOf, codesOf, F1, F1_NAME, f1Row, read, translate } from './reading.js';

test('wire is the clean file, under its proper name', async () => {
  const { name, text, report } = await translate(F1_NAME.toLowerCase(), F1.replaceAll('12.5', '12,5'), 'wire');
  expect([name, text, codesOf(report)]).toEqual([F1_NAME, F1, ['intake.letter-case', 'intake.decimal-comma']]);
});

test('a bad record leaves no wire at all, while the other forms keep the readable records', async () => {
  const text = f1Row(1) + f1Row(2, 'x') + f1Row(3, -4);
  expect((await translate(F1_NAME, text, 'wire')).text).toBe('');
  const { records, report } = await read(F1_NAME, text);
  expect(records.map(({ activeIn }) => activeIn)).toEqual(['12.5', '-4']);
  expect(report).toMatchObject({ status: 'partial', findings: [{ line: 2 }, { line: 3 }] });
});

test('a file too large to keep is written whole all the same', async () => {
  const text = `1,77,NETS\r\n${`4,${'x'.repeat(100_000)}\r\n`.repeat(180)}3,0,0.00\r\n`;
  expect((await translate('INV_77.csv', text, 'wire', { catalog })).text === text).toBe(true);
});

test('a record that would be written as an empty row is not lost without a word', async () => {
  const options = { catalog: catalogOf('{ id: a, title: A, codec: delimited, fields: [{ name: x }] }'), format: 'a' };
  const { text, report } = await translate('a.json', '[{"x":"1"},{"x":null}]', 'wire', options);
  expect([text, report.status, codesOf(report)]).toEqual([
    '',
    'rejected',
    ['intake.empty-rows', 'format.does-not-fit'],
  ]);
});

test('of an archive with several members, one must be named', async () => {
  const zip = zipSync({ [F1_NAME]: Buffer.from(F1), 'notes.txt': Buffer.from('hello') });
  await expect(translate('a.zip', zip, 'wire')).rejects.toThrow(/--member.*notes\.txt/);
  expect((await translate('a.zip', zip, 'wire', { member: F1_NAME })).text).toBe(F1);
  expect((await translate('a.zip', zip.slice(0, 50), 'wire')).report.status).toBe('rejected');
});

describe('another layout', () => {
  const toRoll = (owner, value) => {
    const text = JSON.stringify({
      format: 'test.values',
      records: [{ vgNumber: '1' }, { vgNumber: '2', owner, LV: value }],
    });
    return translate('a.json', text.replace('},{', '},\n{'), 'wire', { catalog, as: 'test.roll' });
  };

  test('takes values by field name, and warns of each that has no place', async () => {
    const options = { catalog, format: 'test.roll', as: 'test.values' };
    const { name, text, report } = await translate('roll.txt', latin1(ROLL), 'wire', options);
    expect([name, text]).toEqual([
      'roll.csv',
      'vgNumber,owner,effective,rent,LV\n001230,MUÑOZ,,,200000.5\n001231,,,,1\n',
    ]);
    expect(report.status).toBe('accepted');
    expect(report.findings.map(({ field }) => field)).toEqual(['council', 'made', 'zone']);
  });

  test('refuses a value that does not fit, at its line in the source', async () => {
    const { text, report } = await toRoll('ELEVEN LONG', '1.005');
    expect([text, report.status]).toEqual(['', 'rejected']);
    expect(report.findings.filter(({ code, record }) => code === 'format.does-not-fit' && record)).toMatchObject([
      { field: 'owner', line: 2, record: 2 },
      { field: 'LV', line: 2, record: 2 },
    ]);
  });
});

describe('a document of our own', async () => {
  const { format, header, records } = await read(F1_NAME, F1);
  const write = (changes, to = 'wire') =>
    writeDocument({ format, name: '', header, batches: [records].values(), ...changes }, { catalog: builtIn, to });

  test('is named by its header, and can be read more than once', async () => {
    const source = await write({});
    expect([source.name, (await write({}, 'csv')).name]).toEqual([F1_NAME, `${F1_NAME}.csv`]);
    expect([await bytesOf(source.open()), await bytesOf(source.open())].map(String)).toEqual([F1, F1]);
  });

  test('is not written with a value that does not fit, or without a name', async () => {
    await expect(write({ batches: [[{ ...records[0], activeIn: '0.0000001' }]] })).rejects.toThrow(
      /activeIn.*6 decimals/,
    );
    await expect(write({ header: {} })).rejects.toThrow(/lacks a part of the name/);
  });

  test('keeps a key of an open table that only a later record has', async () => {
    const batches = [[{ vgNumber: '1' }], [{ vgNumber: '2', LV: '5' }]];
    const source = await writeDocument(
      { format: 'test.values', name: '', header: {}, batches },
      { catalog, to: 'wire' },
    );
    expect(String(await bytesOf(source.open()))).toBe('vgNumber,owner,effective,rent,LV\n1,,,,\n2,,,,5\n');
  });
});
