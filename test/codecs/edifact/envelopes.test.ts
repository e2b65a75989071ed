import { expect, test } from 'vitest';
import { translate, validate } from '../reading.js';
import {
  free,
  group,
  heading,
  interchange,
  message,
  RIVAL,
  readEdi,
  request,
  requests,
  UTILMD,
} from './interchanges.js';

const ONE = interchange([requests(1, request('A'))]);
const GROUPED = interchange([group('G1', requests(1, request('A')))]);
const withBody = (...body) => interchange([message(1, UTILMD, body)]);

test.each([
  [
    'a wrong segment count',
    ONE.replace('UNT+13', 'UNT+12'),
    { code: 'edifact.count-differs', tag: 'UNT', segment: 13, element: 2 },
  ],
  ['a wrong message count', ONE.replace('UNZ+1', 'UNZ+2'), { code: 'edifact.count-differs', tag: 'UNZ', element: 2 }],
  ['a wrong count in a group', GROUPED.replace('UNE+1', 'UNE+0'), { code: 'edifact.count-differs', tag: 'UNE' }],
  ['another reference in UNT', ONE.replace('UNT+13+1', 'UNT+13+2'), { code: 'edifact.reference-differs', element: 3 }],
  [
    'another reference in UNE',
    GROUPED.replace('UNE+1+G1', 'UNE+1+G2'),
    { code: 'edifact.reference-differs', tag: 'UNE' },
  ],
  ['another reference in UNZ', ONE.replace('UNZ+1+I1', 'UNZ+1+I2'), { code: 'edifact.reference-differs', tag: 'UNZ' }],
  ['no UNT', ONE.replace("UNT+13+1'", ''), { code: 'edifact.missing', tag: 'UNT', segment: 12 }],
  ['no UNE', GROUPED.replace("UNE+1+G1'", ''), { code: 'edifact.missing', tag: 'UNE' }],
  ['no UNZ', ONE.replace("UNZ+1+I1'", ''), { code: 'edifact.missing', tag: 'UNZ' }],
  ['no UNB', ONE.replace(/^.*?'UNH/, 'UNH'), { code: 'edifact.outside-message' }],
  ['no message', interchange([]), { code: 'edifact.empty', tag: 'UNZ' }],
  ['no transaction', withBody(...heading('392')), { code: 'edifact.empty', tag: 'UNH' }],
  ['a segment between messages', ONE.replace('UNZ', "IDE+24+B'UNZ"), { code: 'edifact.outside-message', tag: 'IDE' }],
  ['text after the interchange', `${ONE}IDE+24+B'`, { code: 'edifact.outside-message' }],
  [
    'a message beside a group',
    GROUPED.replace('UNZ', `${requests(2, request('B')).join("'")}'UNZ`),
    { code: 'edifact.groups-mixed' },
  ],
  ['a separator given twice', ONE.replace('UNA:+', 'UNA++'), { code: 'edifact.service-characters' }],
  [
    'an unknown syntax version',
    ONE.replace('UNOC:3', 'UNOC:7'),
    { code: 'edifact.syntax-version', element: 2, component: 2 },
  ],
  [
    'an impossible date',
    ONE.replace('201109:', '201309:'),
    { code: 'edifact.invalid-value', element: 5, component: 1 },
  ],
  ['a letter in the time', ONE.replace(':0900+', ':09h0+'), { code: 'edifact.not-numeric', element: 5, component: 2 }],
  ['a control character', free(['FTX+a\x01']), { code: 'edifact.invalid-character', segment: 2 }],
  ['an unreleased terminator', free(['FTX+it', 's here']), { code: 'edifact.invalid-value', segment: 3, element: 1 }],
  [
    'a long code',
    ONE.replace('SR3', 'SR33'),
    { code: 'edifact.too-long', tag: 'STS', segment: 10, element: 4, component: 1 },
  ],
  [
    'a fourth component',
    ONE.replace("0000:203'STS", "0000:203:X'STS"),
    { code: 'edifact.too-many-elements', element: 2, component: 4 },
  ],
  [
    'a surplus element',
    ONE.replace('MKS+23', 'MKS+23+++X'),
    { code: 'edifact.too-many-elements', segment: 5, element: 5 },
  ],
  [
    'no mandatory component',
    ONE.replace(/DDQ\+\d+/, 'DDQ+'),
    { code: 'edifact.missing', segment: 12, element: 3, component: 1 },
  ],
  [
    'no BGM',
    withBody(...heading('392').slice(1), ...request('A')),
    { code: 'edifact.missing', tag: 'BGM', segment: 1 },
  ],
  [
    'a segment out of order',
    withBody(...heading('392'), ...request('A'), 'MKS+23'),
    { code: 'edifact.misplaced-segment', segment: 13 },
  ],
  [
    'a second BGM',
    withBody('BGM+392::260+D', ...heading('392'), ...request('A')),
    { code: 'edifact.too-many-repeats', segment: 3 },
  ],
  [
    'ten groups where nine may be',
    withBody('BGM+X', 'DTM+137', ...Array(10).fill('RFF+A')),
    { code: 'edifact.too-many-groups', segment: 13 },
  ],
])('an interchange with %s is refused, and told where', async (_, wire, expected) => {
  const { status, findings } = await validate('a', wire);
  expect(findings).toContainEqual(
    expect.objectContaining({ severity: 'error', line: 1, excerpt: expect.anything(), ...expected }),
  );
  expect(status).toBe('rejected');
});

test('a finding marks its component in the segment as it was written', async () => {
  const { findings } = await validate('a', ONE.replace('STS+7++SR3', 'STS+7++S?+33'));
  const { excerpt, ...place } = findings.find(({ code }) => code === 'edifact.too-long');
  expect(place).toMatchObject({ interchange: 'I1', messageReference: '1' });
  expect([excerpt.text, excerpt.text.slice(excerpt.from, excerpt.to)]).toEqual(["STS+7++S?+33:BEL:260'", 'S?+33']);
});

const TWO = [requests(1, request('A'), request('B')), requests(2, request('C'))];

test.each([
  ['message', interchange(TWO).replace('UNT+18', 'UNT+17'), { accepted: 1, rejected: 2 }],
  [
    'group',
    interchange([group('G1', TWO[0]), group('G2', TWO[1])]).replace('UNE+1+G2', 'UNE+2+G2'),
    { accepted: 2, rejected: 1 },
  ],
  [
    'interchange',
    interchange(TWO).replace('UNZ+2', 'UNZ+3') + ONE.replaceAll('I1', 'I2'),
    { accepted: 1, rejected: 3 },
  ],
  ['repeated interchange', ONE + ONE, { accepted: 1, rejected: 1 }],
  ['repeated message', interchange([TWO[0], TWO[0]]), { accepted: 2, rejected: 2 }],
])('a fault of one %s refuses its records and no others', async (_, wire, records) => {
  expect(await validate('a', wire)).toMatchObject({ status: 'partial', records });
});

test('a late fault in a message too large to hold back refuses the whole file', async () => {
  const many = Array.from({ length: 12_000 }, (_, index) => request(`R${index}`));
  const wire = interchange([TWO[1], requests(1, many.flat())]);
  expect((await validate('a', wire)).records).toEqual({ accepted: 12_001, rejected: 0 });
  expect((await validate('a', wire.replace('UNT+60008', 'UNT+60007'))).records).toEqual({
    accepted: 0,
    rejected: 12_001,
  });
});

test('a fault late in a large interchange still refuses only its own message', async () => {
  const messages = Array.from({ length: 5000 }, (_, index) => requests(index + 1, request(`R${index}`)));
  const wire = interchange(messages).replace('UNT+13+4990', 'UNT+14+4990');
  expect((await validate('a', wire)).records).toEqual({ accepted: 4999, rejected: 1 });
});

test('the records of a message with a wrong count can still be read', async () => {
  const { records } = await readEdi(ONE.replace('UNT+13', 'UNT+2'));
  expect(records).toMatchObject([{ id: 'A' }]);
});

test('each record says whose it is, even when those before it are taken away', async () => {
  const rival = message(7, UTILMD, [...heading('392', { from: RIVAL }), ...request('B'), ...request('C')]);
  const { format, header, records } = await readEdi(ONE + interchange([rival], { reference: 'I2', from: RIVAL }));
  const theirs = { sender: RIVAL, reference: 'I2', messageReference: '7', issuer: RIVAL };
  expect(records.map(({ envelope }) => envelope)).toEqual([null, theirs, theirs]);
  const back = await translate('a.json', JSON.stringify({ format, header, records: [records[2]] }), 'wire');
  expect((await readEdi(back.bytes)).header).toMatchObject(theirs);
});

test.each(['json', 'ndjson', 'xml', 'csv'])('every value of the envelopes comes back from %s', async (form) => {
  const rich = { syntax: 'UNOC:4:1', rest: '+secret:AA+APP+A+1+AGREED+1' };
  const wire =
    interchange([group('G1', message(1, 'ORDERS:D:96A:UN:X:1+ACCESS+1:C', ['AAA+ a ']))], rich) +
    ONE.replaceAll('I1', 'I2');
  const there = await translate('a.edi', wire, form);
  expect((await translate(there.name, there.bytes, 'wire')).text).toBe(wire);
});
