import { describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../../src/model/limits.js';
import { translate, validate } from '../reading.js';
import { e13, free, group, interchange, latin1, message, readEdi, request, requests, series } from './interchanges.js';

const segmentsIn = async (content) => (await readEdi(content)).records[0].segments;
const wireOf = async (document) =>
  (await translate('a.json', JSON.stringify(document), 'wire')).bytes.toString('latin1');
const documentIn = async (content) => {
  const { format, name, header, records } = await readEdi(content);
  return { format, name, header, records };
};

describe('inputs that have broken other parsers', () => {
  test('each release character takes exactly one character', async () => {
    expect(await segmentsIn(free(['FTX+a??', "FTX+b???'c", 'FTX+d????']))).toEqual([
      ['FTX', 'a?'],
      ['FTX', "b?'c"],
      ['FTX', 'd??'],
    ]);
  });

  test('only the terminator ends a segment', async () => {
    expect(await segmentsIn(free(['FTX+one \r\ntwo']))).toEqual([['FTX', 'one two']]);
  });

  test.each([
    ['UNOC', [0x4c, 0x69, 0xe8, 0x67, 0x65], 'Liège'],
    ['UNOD', [0xa3, 0xf3, 0x64, 0xbc], 'Łódź'],
    ['UNOE', [0xba, 0xd8, 0xf7, 0xd2], 'Київ'],
    ['UNOW', [0xe2, 0x82, 0xac], '€'],
  ])('letters are read and written in the character set %s', async (set, bytes, text) => {
    const wire = free([`FTX+${String.fromCharCode(...bytes)}`], { syntax: `${set}:3` });
    const { records, codes } = await readEdi(latin1(wire));
    expect([records[0].segments, codes]).toEqual([[['FTX', text]], []]);
    expect(await wireOf(await documentIn(latin1(wire)))).toBe(wire);
  });

  test('groups nest four deep', async () => {
    const deep = [
      'IDE+24+1',
      'SEQ++1',
      'QTY+1:1',
      'CCI+++A',
      'CAV+B',
      'SEQ++2',
      'QTY+1:2',
      'PRI+A',
      'CUX+B',
      'IDE+24+2',
    ];
    const { codes } = await readEdi(interchange([message(1, 'UTILTS:D:07B:UN', ['BGM+E66', 'DTM+137', ...deep])]));
    expect(codes).toEqual([]);
  });

  test('an underscore is text under UNOC', async () => {
    expect((await readEdi(free(['FTX+a_b']))).codes).toEqual([]);
  });

  test('empty places and a release at the start of an element are kept, both ways', async () => {
    const wire = free(['IMD+?+1++:::x:']);
    const document = await documentIn(wire);
    expect(document.records[0].segments).toEqual([['IMD', '+1', '', ['', '', '', 'x', '']]]);
    expect(await wireOf(document)).toBe(wire);
  });

  test('UNT gives the count first, with UNH and UNT in it, and UNZ counts messages', async () => {
    const document = await documentIn(free(['AAA']));
    document.records = ['A', 'B'].map((messageReference) => ({ ...document.records[0], messageReference }));
    expect(await wireOf(document)).toMatch(/'AAA'UNT\+3\+A'UNH\+B\+ORDERS:D:96A:UN'AAA'UNT\+3\+B'UNZ\+2\+I1'$/);
  });

  test('UNZ counts groups when there are any', async () => {
    const wire = interchange([
      group('G1', requests(1, request('A')), requests(2, request('B')), requests(3, request('C'))),
    ]);
    expect(wire).toMatch(/UNE\+3\+G1'UNZ\+1\+I1'$/);
    expect(await wireOf(await documentIn(wire))).toBe(wire);
  });

  test('each interchange of a file has its own separators', async () => {
    const other = free(['FTX+b:c'], { reference: 'I2' }).replace(
      /[:+']/g,
      (mark) => ({ ':': '=', '+': '*', "'": '~' })[mark],
    );
    const wire = free(['FTX+a*']) + other + free(['FTX+d='], { reference: 'I3', una: '' });
    const document = await documentIn(wire);
    expect(document.records.map(({ segments }) => segments[0])).toEqual([
      ['FTX', 'a*'],
      ['FTX', ['b', 'c']],
      ['FTX', 'd='],
    ]);
    expect(await wireOf(document)).toBe(wire);
  });

  test.each([
    ['without UNA', { una: '' }, []],
    ['in syntax 4', { syntax: 'UNOC:4' }, []],
    ['when UNA says so', { una: "UNA:+,? '" }, []],
    ['against UNA, as mended', {}, ['intake.decimal-comma']],
  ])('a decimal comma is read %s', async (_, options, expected) => {
    const { records, codes } = await readEdi(interchange([e13(1, series('S', ['1,250', '2,5', '3,0']))], options));
    expect([records[0].values.map(({ value }) => value), codes]).toEqual([['1.25', '2.5', '3'], expected]);
  });

  test.each([1, 2, 3, 5, 7, 80])('a file that is wrapped at %i columns reads as the whole one', async (width) => {
    const wire = interchange([requests(1, request('A?+B'))]);
    const { header, records, codes } = await readEdi(wire.replace(new RegExp(`.{${width}}`, 'g'), '$&\r\n'));
    const whole = await readEdi(wire);
    expect([header, records, codes]).toEqual([whole.header, whole.records, ['edifact.wrapped']]);
  });

  test('a space in UNA means that nothing repeats', async () => {
    expect(await segmentsIn(free(['FTX+a b*c'], { syntax: 'UNOC:4' }))).toEqual([['FTX', 'a b*c']]);
  });
});

test('syntax 4 repeats elements, and syntax 3 does not', async () => {
  const wire = free(['COM+a:b*c?*+d'], { syntax: 'UNOC:4', una: '' });
  expect(await segmentsIn(wire)).toEqual([['COM', { repeats: [['a', 'b'], 'c*'] }, 'd']]);
  expect(await wireOf(await documentIn(wire))).toBe(wire);
  expect(await segmentsIn(free(['COM+a*b'], { una: "UNA:+.?*'" }))).toEqual([['COM', 'a*b']]);
});

test('a line feed may be the terminator', async () => {
  const { records, codes } = await readEdi(free(['FTX+a', 'FTX+b']).replaceAll("'", '\r\n'));
  expect([records[0].segments, codes]).toEqual([
    [
      ['FTX', 'a'],
      ['FTX', 'b'],
    ],
    [],
  ]);
});

test('a point that may group thousands is not guessed at where UNA gives a comma', async () => {
  const { records, codes } = await readEdi(interchange([e13(1, series('S', ['1', '1.250']))], { una: "UNA:+,? '" }));
  expect([records, codes]).toEqual([[], ['intake.ambiguous-number']]);
});

describe('a file as people save it', () => {
  const clean = interchange([e13(1, series('Liège', ['0.5', "1'STS+8+56", '2']))]);
  const lines = (end) => latin1(clean.replaceAll("'", `'${end}`));

  test.each([
    ['UTF-8', Buffer.from(clean), ['intake.encoding']],
    ['a byte-order mark', Buffer.from(`\ufeff${clean}`), ['intake.byte-order-mark', 'intake.encoding']],
    ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le'), ['intake.encoding']],
    ['big-endian UTF-16', Buffer.from(clean, 'utf16le').swap16(), ['intake.encoding']],
    ['line feeds', lines('\n'), []],
    ['Windows line ends', lines('\r\n'), []],
    ['carriage returns', lines('\r'), []],
    ['empty rows and padding', lines('  \n\n\t'), []],
    ['an end-of-file mark', latin1(`${clean}\r\n\x1a\0\0`), []],
    ['no last terminator', latin1(`${clean.slice(0, -1)}\n`), ['intake.closing-separator']],
    [
      'small letters',
      latin1(clean.replace(/UN[ABHTZ]|QTY|UTILTS|E17|KWT|AAZ|E13/g, (word) => word.toLowerCase())),
      ['intake.letter-case'],
    ],
    ['a padded value', latin1(clean.replace('136:0.5', '136: 0.5 ')), ['intake.padding']],
  ])('with %s gives the same records', async (_, content, expected) => {
    const { format, records, codes } = await readEdi(content);
    expect([format, records, codes]).toEqual(['umig.E13', (await readEdi(latin1(clean))).records, expected]);
    expect((await translate('a', content, 'wire')).bytes.toString('latin1')).toBe(clean);
    expect((await validate('a', content, { strict: true })).status).toBe(expected.length > 0 ? 'rejected' : 'accepted');
  });

  test.each([
    ['Windows-1252', '\x80'],
    ['Latin-9', '\xa4'],
  ])('keeps the euro sign of %s', async (_, byte) => {
    const { records, codes } = await readEdi(latin1(free([`FTX+5 ${byte}`])));
    expect([records[0].segments, codes]).toEqual([[['FTX', '5 €']], ['intake.encoding']]);
  });

  test.each(['F1_0999_20190305_20190306.0', 'umig.E11.edi', 'series.csv', 'x'])(
    'is known under the name %s',
    async (name) => {
      expect((await validate(name, latin1(clean))).format).toBe('umig.E13');
    },
  );

  test.each([['\n'], ['\r\n'], ['\r']])('has its lines counted when they end in %j', async (end) => {
    const { findings } = await validate('a', latin1(lines(end).toString('latin1').replace('136:2', '136:x')));
    // UNA and UNB stand before the message's 21 segments.
    expect(findings).toMatchObject([{ segment: 21, line: 23 }]);
  });
});

test('a segment past the limit is refused', async () => {
  const limits = { ...DEFAULT_LIMITS, segmentLength: 100 };
  const sized = (length) => validate('a', free([`FTX+${'x'.repeat(length - 4)}`]), { limits });
  expect((await sized(100)).status).toBe('accepted');
  const { status, findings } = await sized(101);
  expect([status, findings[0].code]).toEqual(['rejected', 'intake.limit']);
  expect(findings[0].message).toContain('limits.segmentLength');
});

test('a file that is cut off anywhere is refused', async () => {
  const wire = interchange([requests(1, request('A'))]);
  for (let length = 0; length < wire.length - 1; length++) {
    expect(
      (await validate('a', wire.slice(0, length), { format: 'umig.rectification-request' })).status,
      String(length),
    ).toBe('rejected');
  }
});

test('a segment of thousands of surplus elements gets a report of a readable size', async () => {
  const { status, findings } = await validate('a', interchange([requests(1, request(`A${'+B'.repeat(30_000)}`))]));
  expect(status).toBe('rejected');
  expect(findings.filter(({ code }) => code === 'edifact.too-many-elements')).toHaveLength(1);
  expect(findings.length).toBeLessThan(250);
});
