import { describe, expect, test } from 'vitest';
import { csvLine } from '../../src/codecs/forms/csv-line.js';
import { openFile } from '../../src/codecs/open.js';
import { openOptions } from '../../src/codecs/read-options.js';
import { bytesOf, bytesSource } from '../../src/model/source.js';
import { catalog, INVOICE, latin1, READINGS, ROLL } from './layouts.js';
import { builtIn, codesOf, F1, F1_NAME, read, translate, validate } from './reading.js';

const { format, header, records } = await read(F1_NAME, F1);
const json = (document) => JSON.stringify({ format, ...document }, null, 1);
const open = (name, text) => openFile(bytesSource(name, text), openOptions({ catalog: builtIn }));

describe('JSON', () => {
  test('is known by its content, with its keys in any order, and is named by its header', async () => {
    const file = await open('upload', JSON.stringify({ records, header, format }));
    expect([file.form, file.name, file.wire.name]).toEqual(['json', F1_NAME, F1_NAME]);
    expect((await bytesOf(file.wire.open())).toString()).toBe(F1);
  });

  test('keeps the parts of a name that it gives, when it lacks others', async () => {
    const file = await open('march.json', json({ header: { distributor: '0999' }, records }));
    expect([file.wellNamed, file.name, file.header]).toEqual([false, 'march', { distributor: '0999' }]);
  });

  test('cannot name a file outside its folder', async () => {
    expect((await open('a.json', json({ name: '../../x', records }))).name).toBe('x');
  });

  test('warns when its header and its name disagree', async () => {
    const report = await validate('a', json({ name: F1_NAME, header: { version: 2 }, records }));
    expect(report.findings).toMatchObject([{ code: 'format.file-name', field: 'version' }]);
  });

  test.each(['123456789012345.678901', '0.000001', '1e-6'])('keeps the number %s exact', async (literal) => {
    const line = JSON.stringify(records[0]).replace('"12.5"', literal);
    const document = await read(`${F1_NAME}.ndjson`, `${line}\n`);
    expect(document.records[0].activeIn).toBe(literal.replace('1e-6', '0.000001'));
  });

  test("reports what cannot be written and what breaks a rule, each at its line in the user's file", async () => {
    const lines = [{ activeIn: 'lots' }, {}, { activeIn: '-4' }].map((change, index) => ({
      ...records[index],
      ...change,
    }));
    const text = `{"name":"${F1_NAME}","records":[\n${lines.map((line) => JSON.stringify(line)).join(',\n\n')}]}`;
    const report = await validate('a.json', text);
    expect(report).toMatchObject({ status: 'rejected', records: { accepted: 0, rejected: 3 } });
    expect(report.findings).toMatchObject([
      { code: 'format.invalid-value', line: 2, record: 1, field: 'activeIn', value: 'lots' },
      { code: 'simel.negative-measure', line: 6, record: 3, field: 'activeIn', value: '-4' },
    ]);
    expect((await open('a.json', text)).wire.name).toBe('a.json');
  });

  test('warns once of each unknown key, and reads a key in other letter case', async () => {
    const changed = records.map(({ cups, ...rest }) => ({ CUPS: cups, colour: 'red', ...rest }));
    const document = await read('a', json({ name: F1_NAME, header: { by: 'me' }, records: changed, note: 1 }));
    expect([document.records, document.codes]).toEqual([records, Array(3).fill('format.unknown-field')]);
  });

  test.each([
    ['is cut off', (text) => text.slice(0, -4), 'intake.cut-off'],
    ['starts with a comment', (text) => `// March\n${text}`, 'format.malformed'],
    ['lacks a comma', (text) => text.replace('},\n  {', '}\n  {'), 'format.malformed'],
    ['repeats a key', (text) => text.replace('"activeIn"', '"activeIn": 1, "activeIn"'), 'format.repeated-column'],
    ['has a second document', (text) => text + text, 'format.malformed'],
    ['has no records', (text) => text.replace('"records"', '"rows"'), 'format.malformed'],
    ['has a record that is none', (text) => text.replace('[', '[7,'), 'format.malformed'],
    ['nests without end', (text) => text.replace('[', '['.repeat(100_000)), 'intake.limit'],
    ['names no known format', (text) => text.replace('simel.F1', 'simel.F0'), 'format.unknown'],
  ])('that %s is refused', async (_, spoil, code) => {
    const report = await validate('a.json', spoil(json({ name: F1_NAME, records })));
    expect([report.status, codesOf(report)[0]]).toEqual(['rejected', code]);
  });

  test('gives an open table a column for each key of any record', async () => {
    const text = '{"format":"test.values","records":[{"vgNumber":"1","LV":5},{"vgNumber":"2","__proto__":6}]}';
    const wire = await translate('a.json', text, 'wire', { catalog });
    expect(wire.text).toBe('vgNumber,owner,effective,rent,LV,__proto__\n1,,,,5,\n2,,,,,6\n');
  });
});

test('NDJSON has a head line only where the header is on the wire', async () => {
  const linesOf = ({ text }) => text.trimEnd().split('\n').map(JSON.parse);
  expect(linesOf(await translate(F1_NAME, F1, 'ndjson'))).toEqual(records);
  const [head] = linesOf(await translate('roll.txt', latin1(ROLL), 'ndjson', { catalog, format: 'test.roll' }));
  expect(head).toEqual({ format: 'test.roll', name: 'roll.txt', header: { council: 'NORTH', made: '2026-07-01' } });
});

describe('CSV', () => {
  test('carries the header on each row, and guards formulas but not negative numbers', async () => {
    expect((await translate('INV_77.csv', INVOICE, 'csv', { catalog })).text).toBe(
      'header.invoice,header.issuer,recordType,point,net,text\n' +
        '77,"NETS, LTD",charge,0081,12.5,\n' +
        `77,"NETS, LTD",remark,,,"'=1+1 ""said"""\n` +
        '77,"NETS, LTD",charge,0082,-2,\n',
    );
    expect(csvLine(['@x', '+1', "'-a", null, true, [1]])).toBe("'@x,'+1,''-a,,true,[1]\n");
  });

  test('has a row for each item of the list that the format names', async () => {
    const rows = (await translate('a', latin1(READINGS), 'csv', { catalog })).text.split('\n');
    expect(rows[0]).toBe(
      'header.sender,record#,point,owner,status,remarks,meters#,serial,intervals#,start,intervals.status,value',
    );
    expect(rows[3]).toMatch(/^NET,1,0081,.*,2,A,1,2026-01-01T00:00:00Z,,1.234$/);
    expect(rows.slice(5)).toEqual(['NET,2,0082,,,[],,,,,,', 'NET,3,0082,,,[],,,,,,', '']);
  });

  test('without numbering puts rows together for as long as their cells repeat', async () => {
    const rows = [
      '1,A,2026-01-01T00:00Z,1',
      '1,A,2026-01-01T00:00Z,1',
      '1,B,2026-01-01T00:00Z,2',
      '2,B,2026-01-01T00:00Z,3',
    ];
    const text = `header.sender,point,serial,start,value\n${rows.map((row) => `NET,${row}\n`).join('')}`;
    const document = await read('a.csv', text, { catalog });
    const values = document.records.map(({ meters }) =>
      meters.map(({ intervals }) => intervals.map(({ value }) => value)),
    );
    expect(values).toEqual([[['1', '1'], ['2']], [['3']]]);
  });

  test('keeps the header of a document without records', async () => {
    const wire = '1,77,NETS\r\n3,0,0.00\r\n';
    const csv = await translate('INV_77.csv', wire, 'csv', { catalog });
    expect((await translate(csv.name, csv.bytes, 'wire', { catalog })).text).toBe(wire);
  });

  test('is refused when rows disagree on the header', async () => {
    const text = 'header.invoice,recordType,point\n77,charge,1\n78,charge,2\n';
    const report = await validate('INV_77.csv.csv', text, { catalog });
    expect(report).toMatchObject({ status: 'rejected', findings: [{ code: 'format.header-differs', line: 3 }] });
  });

  test('is read as a spreadsheet saved it again, and never misread', async () => {
    const { text } = await translate(F1_NAME, F1, 'csv');
    const saved = text.replaceAll(',', ';').replaceAll('true', 'TRUE');
    const readAs = (energy) => read(`${F1_NAME}.csv`, saved.replaceAll('12.5', energy));
    expect((await readAs('12,5')).records).toEqual(records);
    expect((await readAs('1.234')).codes[0]).toBe('intake.ambiguous-number');
    expect((await readAs('1,23E+14')).codes[0]).toBe('intake.spreadsheet-number');
  });

  test.each([
    ['an identifier', '0082'],
    ['a free text', `"'=1+1 ""said"""`],
  ])('names the cause when a spreadsheet has rounded %s', async (_, cell) => {
    const { text } = await translate('INV_77.csv', INVOICE, 'csv', { catalog });
    const { codes } = await read('INV_77.csv.csv', text.replace(cell, '5.41E+17'), { catalog });
    expect(codes).toEqual(['intake.spreadsheet-number']);
  });

  test.each(['1E+5', "'1E+5"])('brings back the text %s, which only looks rounded', async (remark) => {
    const { text } = await translate('INV_77.csv', INVOICE, 'csv', { catalog });
    const cell = csvLine([remark]).trim();
    expect(cell).toBe(`'${remark}`);
    const { records } = await read('INV_77.csv.csv', text.replace(`"'=1+1 ""said"""`, cell), { catalog });
    expect(records[1].text).toBe(remark);
  });

  test('may have a heading above its titles, which is a warning', async () => {
    const { text } = await translate(F1_NAME, F1, 'csv');
    expect(await read(`${F1_NAME}.csv`, `March,,\n\n${text}`)).toMatchObject({
      records,
      codes: ['intake.lines-skipped'],
    });
  });

  test('with a row too long or too short is refused at that row', async () => {
    const rows = (await translate(F1_NAME, F1, 'csv')).text.split('\n');
    const report = await validate(
      `${F1_NAME}.csv`,
      [rows[0], `${rows[1]},7`, rows[2].slice(0, 50), rows[3], ''].join('\n'),
    );
    expect(report.records).toEqual({ accepted: 0, rejected: 3 });
    expect(report.findings).toMatchObject([2, 3].map((line) => ({ code: 'format.field-count', line })));
  });
});

describe('XML', () => {
  test('says which values are lists, and leaves out those that are null', async () => {
    const { text } = await translate('a', latin1(READINGS), 'xml', { catalog });
    expect(text).toContain('<gridpost format="test.readings" name="a">\n  <header><sender>NET</sender></header>');
    expect(text).toContain('<record><point>0082</point><remarks type="list"/><meters type="list"/></record>');
  });

  test.each([
    ['a value given twice', '<cups>', '<cups>x</cups><cups>', 'format.repeated-column'],
    ['a value in an attribute', '<record>', '<record activeOut="5">', 'format.malformed'],
    ['a record outside the records', '</records>', '</records><record/>', 'format.malformed'],
  ])('with %s is refused', async (_, from, to, code) => {
    const { text } = await translate(F1_NAME, F1, 'xml');
    expect(codesOf(await validate('a.xml', text.replace(from, to)))).toEqual([code]);
  });
});
