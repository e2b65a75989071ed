import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { compressed } from '../../src/codecs/compress.js';
import { validateFile } from '../../src/codecs/validate.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { bytesOf, bytesSource } from '../../src/model/source.js';
import { free } from './edifact/interchanges.js';
import { catalog, READINGS, ROLL, VALUES } from './layouts.js';
import { all, builtIn, catalogOf, codesOf, F1, F1_NAME, read, translate, validate } from './reading.js';

const CUPS_NAME = 'CUPS_0999_20190302.0';
const CUPS =
  'A;;ES0999000000000001QQ0F;MUÑOZ;B00000000;0999;0871;2;E1;61;G0;A;S;750.5;2451;2019/03/01 00:00:00;3000/01/01 00:00:00;\n';
const XML = READINGS.replace(/^<\?xml.*\n/, '').replace(' &#8364;', '');

/** A file of each codec, with the ways of saving it that only its own syntax has, and the warning for each. */
const FILES = [
  {
    codec: 'delimited',
    name: CUPS_NAME,
    text: CUPS + CUPS,
    options: { catalog: builtIn },
    own: [
      ['rows of separators', (text) => `${text};;;;;\n`, 'intake.empty-rows'],
      ['padding', (text) => text.replaceAll(';', ' ; ').replaceAll(' \n', '\n'), 'intake.padding'],
      ['empty fields after the last', (text) => text.replaceAll(';\n', ';;;\n'), 'intake.padding'],
      ['no last separator', (text) => text.replaceAll(';\n', '\n'), 'intake.closing-separator'],
      ['quoted fields', (text) => text.replace(/([^;\n]*);/g, '"$1";'), 'intake.quoted-fields'],
      ['decimal commas', (text) => text.replaceAll('750.5', '750,5'), 'intake.decimal-comma'],
      ['lower-case codes', (text) => text.replaceAll(';E1;', ';e1;').replaceAll('ES0', 'es0'), 'intake.letter-case'],
    ],
  },
  {
    codec: 'fixed-width',
    name: 'roll.txt',
    text: ROLL,
    options: { catalog, format: 'test.roll' },
    own: [
      ['padding', (text) => text.replaceAll('\n', '    \n')],
      ['spaces for zeros', (text) => text.replace('C2000000100', 'C2      100')],
      ['decimal commas', (text) => text.replace('020000050', '200000,50'), 'intake.decimal-comma'],
      ['lower-case codes', (text) => text.replace('R1', 'r1').replace('\nT', '\nt'), 'intake.letter-case'],
      ['an end-of-file mark', (text) => `${text}\x1a`],
    ],
  },
  {
    codec: 'xml',
    name: 'readings.xml',
    text: XML,
    options: { catalog },
    own: [
      ['padding', (text) => text.replace('>1.5<', '>\n  1.5\n<').replace('"0081"', '" 0081 "')],
      ['single quotes', (text) => text.replaceAll('"', "'")],
      ['decimal commas', (text) => text.replace('1.5', '1,5').replace('1.234', '1,234'), 'intake.decimal-comma'],
      ['lower-case names', (text) => text.replaceAll('Point', 'point').replaceAll('Id=', 'ID='), 'intake.letter-case'],
      ['lower-case codes', (text) => text.replace('OK', 'ok'), 'intake.letter-case'],
    ],
  },
  {
    codec: 'EDIFACT',
    name: 'orders.edi',
    text: free(['FTX+Muñoz']) + free(['FTX+b'], { reference: 'I2' }),
    options: { catalog: builtIn },
    own: [
      ['a lower-case character set', (text) => text.replace('UNOC', 'unoc'), 'intake.letter-case'],
      ['no last terminator', (text) => text.slice(0, -1), 'intake.closing-separator'],
    ],
  },
  { codec: 'a typed table', name: 'values.csv', text: VALUES, options: { catalog }, own: [] },
];

const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAVED = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'UTF-16, big end first': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'CRLF line ends': (text) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1'),
  'CR line ends': (text) => Buffer.from(text.replaceAll('\n', '\r'), 'latin1'),
  'no last line end': (text) => Buffer.from(text.trimEnd(), 'latin1'),
  'empty rows': (text) => Buffer.from(`\n \n${text.replace('\n', '\n\n')}\n`, 'latin1'),
};

const [ENCODING, MARK, LINE_ENDS] = ['intake.encoding', 'intake.byte-order-mark', 'intake.line-ends'];
const TABULAR = {
  'UTF-8': [ENCODING],
  'UTF-8 with a byte-order mark': [MARK, ENCODING],
  'UTF-16': [ENCODING],
  'CRLF line ends': [LINE_ENDS],
};
const WARNINGS = {
  delimited: TABULAR,
  'fixed-width': TABULAR,
  EDIFACT: { ...TABULAR, 'CRLF line ends': [] },
  xml: { 'UTF-8': [ENCODING] },
};

describe.each(FILES)('$codec', async ({ codec, name, text, options, own }) => {
  const bytes = Buffer.from(text, 'latin1');
  const clean = await read(name, bytes, options);
  const wire = (await translate(name, bytes, 'wire', options)).bytes;

  test('has no findings when it is clean', () => {
    expect([clean.codes, clean.records.length > 1]).toEqual([[], true]);
  });

  test.each(Object.keys(SAVED))('saved with %s gives the clean records and the clean file', async (way) => {
    const saved = SAVED[way](text);
    expect(await read(name, saved, options)).toMatchObject({ records: clean.records, report: { status: 'accepted' } });
    expect((await translate(name, saved, 'wire', options)).bytes).toEqual(wire);
  });

  test.each(Object.keys(TABULAR))(
    'saved with %s has a warning for each departure, an error when strict',
    async (way) => {
      const codes = WARNINGS[codec]?.[way] ?? [];
      const saved = SAVED[way](text);
      expect(codesOf(await validate(name, saved, options))).toEqual(codes);
      expect((await validate(name, saved, { ...options, strict: true })).status).toBe(
        codes[0] ? 'rejected' : 'accepted',
      );
    },
  );

  test.each([
    ['latin1', 'É'],
    ['latin9', '€'],
    ['windows-1252', '’'],
  ])('in %s keeps its %s', async (encoding, character) => {
    const { records } = await read(name, iconv.encode(text.replace(/ñ/i, character), encoding), options);
    expect(JSON.stringify(records[0])).toBe(JSON.stringify(clean.records[0]).replace(/ñ/i, character));
  });

  test.each(['gzip', 'bzip2', 'zip'])('as UTF-16 in %s gives the clean records', async (kind) => {
    const archive = compressed(bytesSource(name, SAVED['UTF-16'](text)), kind);
    expect(await read(archive.name, await bytesOf(archive.open()), options)).toMatchObject({
      name,
      records: clean.records,
    });
  });

  test('gives the same report when its bytes arrive one at a time', async () => {
    const saved = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`);
    async function* open() {
      for (const byte of saved) yield Buffer.of(byte);
    }
    const [report] = await all(validateFile({ name, open }, options));
    expect([report.records, codesOf(report).sort()]).toEqual([
      clean.report.records,
      codesOf(await validate(name, saved, options)).sort(),
    ]);
  });

  for (const [way, change, code] of own) {
    test(`with ${way} gives the clean records${code ? ', one warning, and an error when strict' : ''}`, async () => {
      const saved = Buffer.from(change(text), 'latin1');
      expect(await read(name, saved, options)).toMatchObject({ records: clean.records, codes: code ? [code] : [] });
      expect((await validate(name, saved, { ...options, strict: true })).status).toBe(code ? 'rejected' : 'accepted');
    });
  }

  test('is refused when empty, or past the limit on size', async () => {
    const limits = { ...DEFAULT_LIMITS, fileSize: 50 };
    expect(codesOf(await validate(name, '', options))).toEqual(['intake.empty']);
    expect(codesOf(await validate(name, bytes, { ...options, limits }))).toEqual(['intake.limit']);
  });
});

describe('what could be misread', () => {
  const readRoll = (text) => read('roll.txt', Buffer.from(text, 'latin1'), { catalog, format: 'test.roll' });

  test('a point may group thousands in a market file with decimal commas', async () => {
    const report = await validate(F1_NAME, F1.replace('12.5', '1.234').replaceAll('12.5', '12,5'));
    expect([report.status, codesOf(report)]).toEqual(['rejected', ['intake.decimal-comma', 'intake.ambiguous-number']]);
  });

  test('a byte on which Latin-1 and Latin-9 differ is named, and --encoding settles it', async () => {
    const bytes = Buffer.from(CUPS.replace('Ñ', '½'), 'latin1');
    expect((await read(CUPS_NAME, bytes)).codes).toEqual(['intake.ambiguous-encoding']);
    expect(await read(CUPS_NAME, bytes, { encoding: 'latin1' })).toMatchObject({
      codes: [],
      records: [{ name: 'MU½OZ' }],
    });
  });

  test('a line that mixes encodings, or looks like another script, is not read without a word', async () => {
    const withName = (bytes) => read('a.csv', Buffer.from(`vgNumber,owner\n1,${bytes}\n`, 'latin1'), { catalog });
    const codes = ['intake.ambiguous-encoding'];
    expect(await withName('Zo\xeb Mu\xc3\xb1oz')).toMatchObject({ codes, records: [{ owner: 'Zoë Muñoz' }] });
    expect(await withName('\xcc\xee\xf1\xea\xe2\xe0')).toMatchObject({ codes });
  });

  test('Windows-1252 that happens to be valid UTF-8 is not read without a word', async () => {
    const bytes = iconv.encode('vgNumber,owner\n1,JOSÉ’S\n', 'windows-1252');
    expect((await read('a.csv', bytes, { catalog })).codes).toEqual(['intake.ambiguous-encoding']);
  });

  test('the byte-order mark of a file that was joined to another is skipped', async () => {
    expect(await validate(F1_NAME, F1.replace('\n', '\n\ufeff'))).toMatchObject({
      records: { accepted: 3 },
      findings: [{ code: MARK }],
    });
  });

  test('UTF-16 without a mark is known though it starts with a euro sign, and UTF-32 is named', async () => {
    expect((await read('a.csv', utf16(`€ amounts\n${VALUES}`), { catalog })).records).toHaveLength(2);
    expect((await validate(F1_NAME, iconv.encode(`\ufeff${F1}`, 'utf-32le'))).findings[0].message).toMatch(/UTF-32/);
  });

  describe('fixed widths that a program counted in bytes of UTF-8', () => {
    const names = catalogOf(
      'id: test.names\ntitle: Names\ncodec: fixed-width\nfields: [{ name: name, width: 8 }, { name: town, width: 6 }]',
    );
    const readNames = (text) => read('names.txt', text, { catalog: names, format: 'test.names' });

    test('are read by bytes when the line ends in its padding', async () => {
      expect(await readNames('Muñoz  Lugo  \n')).toMatchObject({
        records: [{ name: 'Muñoz', town: 'Lugo' }],
        codes: expect.arrayContaining(['intake.padding']),
      });
    });

    test('are in doubt when the line could have been trimmed', async () => {
      expect((await readNames('Muñoz  Madrid\n')).codes).toContain('intake.ambiguous-encoding');
    });
  });

  test.each(['C2     10', 'C20000001'])('a fixed-width number that stops early is refused: %s', async (end) => {
    expect((await readRoll(ROLL.replace('C2000000100', end))).codes[0]).toBe('format.record-length');
  });

  test.each([
    ['a lost record', ROLL.replace(/P001231.*\n/, ''), ['format.count-differs', 'format.total-differs']],
    ['no trailer', ROLL.replace(/T002.*\n/, ''), ['format.missing-record']],
  ])('a file with %s is refused whole', async (_, text, codes) => {
    expect(await readRoll(text)).toMatchObject({ codes, report: { status: 'rejected' } });
  });

  test('a label that was right in one file is still held to the name of the next', async () => {
    expect((await validate(F1_NAME, F1)).status).toBe('accepted');
    expect(codesOf(await validate('F1_0999_20190306_20190307.0', F1))).toEqual(Array(3).fill('simel.wrong-day'));
  });

  test('a file that stops in its last record says that it is cut off', async () => {
    expect(await validate(F1_NAME, F1.slice(0, -20))).toMatchObject({
      findings: [{ code: 'intake.cut-off', line: 3 }],
    });
  });
});

test('a line past the limit is refused, and findings past the cap are counted', async () => {
  const long = await validate(F1_NAME, F1 + 'x'.repeat(300_000), {
    limits: { ...DEFAULT_LIMITS, lineLength: 100_000 },
  });
  expect(long).toMatchObject({ status: 'rejected', findings: [{ code: 'intake.limit', line: 4 }] });
  const many = await validate(F1_NAME, F1.replaceAll('12.5', 'x'), { limits: { ...DEFAULT_LIMITS, findings: 1 } });
  expect(many).toMatchObject({ records: { rejected: 3 }, findings: [{ line: 1 }], findingsOmitted: 2 });
});

test.each([
  ['lineLength', 'roll.txt', ROLL, { catalog, format: 'test.roll' }],
  ['recordSize', 'readings.xml', XML, { catalog }],
  ['recordSize', 'orders.edi', free(['FTX+a long enough text']), {}],
  ['recordSize', 'a.ndjson', '{"vgNumber":"1","owner":"a long enough text"}\n', { catalog, format: 'test.values' }],
  ['recordSize', 'a.json', '[{"vgNumber":"1","owner":"a long enough text"}]', { catalog, format: 'test.values' }],
])('%s holds for %s, however small the file', async (limit, name, text, options) => {
  const report = await validate(name, text, { ...options, limits: { ...DEFAULT_LIMITS, [limit]: 20 } });
  expect([report.status, codesOf(report)]).toEqual(['rejected', expect.arrayContaining(['intake.limit'])]);
});
