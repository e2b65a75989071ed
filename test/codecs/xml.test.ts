import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { catalog, latin1, READINGS } from './layouts.js';
import { catalogOf, read, translate } from './reading.js';

const readXml = (text, options = {}) => read('upload', latin1(text), { catalog, ...options });
const clean = await readXml(READINGS);

test('a document is known by its elements, and read into nested records', () => {
  expect([clean.format, clean.codes, clean.header]).toEqual(['test.readings', [], { sender: 'NET' }]);
  expect(clean.records[0]).toEqual({
    point: '0081',
    owner: 'Muñoz & Co €',
    status: 'OK',
    remarks: [{ text: 'first, "quoted"' }],
    meters: [
      {
        serial: 'A',
        intervals: [
          { start: '2026-01-01T00:00:00Z', status: 'V', value: '1.5' },
          { start: '2026-01-01T00:30:00Z', status: null, value: '2' },
        ],
      },
      { serial: 'A', intervals: [{ start: '2026-01-01T00:00:00Z', status: null, value: '1.234' }] },
      { serial: null, intervals: [] },
    ],
  });
  expect(clean.records[1]).toEqual({ point: '0082', owner: null, status: null, remarks: [], meters: [] });
});

test.each([
  ['prefixes', READINGS.replace(/<(\/?)(?=[A-Z])/g, '<$1m:').replace('xmlns=', 'xsi:schemaLocation="a b" xmlns:m=')],
  ['one line', READINGS.replace(/\n */g, '')],
  ['CDATA and comments', READINGS.replace('>OK<', '><!-- checked --><![CDATA[OK]]><')],
  ['an outside DTD, which is not fetched', READINGS.replace('<Message', '<!DOCTYPE Message SYSTEM "m.dtd"><Message')],
])('a document with %s gives the same records', async (_, text) => {
  expect(await readXml(text)).toMatchObject({ records: clean.records, codes: [] });
});

test('a bad value in a nested list refuses its record alone, with its own line', async () => {
  const { report } = await readXml(READINGS.replace('>2<', '>2x<'));
  expect(report).toMatchObject({ status: 'partial', records: { accepted: 2, rejected: 1 } });
  expect(report.findings).toMatchObject([
    { code: 'format.invalid-value', line: 13, record: 1, field: 'value', value: '2x' },
  ]);
});

test.each([
  ['an entity of its own', '<Message', '<!DOCTYPE Message [<!ENTITY a "b">]><Message', 'format.malformed'],
  ['an undefined entity', '>OK<', '>&a;<', 'format.malformed'],
  ['a wrong closing tag', '</Owner>', '</Owners>', 'format.malformed'],
  ['no end', '</Message>', '', 'intake.cut-off'],
  ['a second document', '</Message>', '</Message><Message/>', 'format.malformed'],
  ['a misspelt record', '<Point Id="0082"/>', '<Pont Id="0082"/>', 'format.unknown-record'],
  ['records in an unknown wrapper', '</Body>', '</Body><More><Point Id="1"/></More>', 'format.unknown-record'],
  ['a second header after the records', '</Body>', '</Body><Header Sender="X"/>', 'format.misplaced-record'],
  ['another constant', 'Type="341"', 'Type="342"', 'format.invalid-value'],
  ['an encoding that we do not read', 'ISO-8859-1', 'Shift_JIS', 'intake.bad-encoding'],
])('a document with %s is refused whole', async (_, from, to, code) => {
  const { report, codes } = await readXml(READINGS.replace(from, to), { format: 'test.readings' });
  expect([report.status, codes[0]]).toEqual(['rejected', code]);
});

test.each([
  ['a value given twice', '<Status>OK</Status>', '<Status>OK</Status><Status>EST</Status>', 'format.repeated-column'],
  ['a misspelt item of a list', '<Meter/>', '<Metre Serial="B"/>', 'format.unknown-record'],
])('%s refuses the record', async (_, from, to, code) => {
  const { report, codes } = await readXml(READINGS.replace(from, to));
  expect([report.records.rejected, codes]).toEqual([1, [code]]);
});

test('what the format does not have is one warning for each name', async () => {
  const text = READINGS.replaceAll('<Point ', '<Point Colour="red" ').replace('</Body>', '<Trailer/></Body>');
  const { report, records } = await readXml(text);
  expect(records).toEqual(clean.records);
  expect(report.findings).toMatchObject([
    { code: 'format.unknown-field', severity: 'warning', line: 5 },
    { code: 'format.unknown-field', severity: 'warning', line: 22 },
  ]);
});

test('depth and the size of a record are limited', async () => {
  const limited = (limits, text) => readXml(text, { limits: { ...DEFAULT_LIMITS, ...limits } });
  expect((await limited({ xmlDepth: 5 }, READINGS)).codes).toEqual([]);
  expect((await limited({ xmlDepth: 4 }, READINGS)).codes).toEqual(['intake.limit']);
  const long = READINGS.replace('first', 'x'.repeat(400_000));
  expect((await limited({ recordSize: 100_000 }, long)).codes).toEqual(['intake.limit']);
});

test('a document without records is refused', async () => {
  expect((await readXml('<Rentals/>')).codes).toEqual(['intake.empty']);
});

test('in XML that people type, a later date settles an earlier one', async () => {
  const rental = (from) => `<Rental><id>1</id><from>${from}</from><rent>$1,250.50</rent></Rental>`;
  const { records } = await readXml(`<Rentals>${rental('03/04/2026')}${rental('13/04/2026')}</Rentals>`);
  expect(records[0]).toEqual({ id: '1', from: '2026-04-03', rent: '1250.5' });
  expect((await readXml(`<Rentals>${rental('03/04/2026')}</Rentals>`)).codes).toEqual(['intake.ambiguous-date']);
});

test('the root element can be the one record', async () => {
  const options = { catalog: catalogOf('{ id: one, title: One, codec: xml, record: One, fields: [{ name: a }] }') };
  const json = (records) => JSON.stringify({ format: 'one', records });
  expect((await read('x', '<One><a>1</a></One>', options)).records).toEqual([{ a: '1' }]);
  expect((await translate('x', json([{ a: '1' }]), 'wire', options)).text).toMatch(
    /\?>\n<One>\n {2}<a>1<\/a>\n<\/One>\n$/,
  );
  expect((await translate('x', json([{ a: '1' }, { a: '2' }]), 'wire', options)).text).toBe('');
});
