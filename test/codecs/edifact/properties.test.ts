import Parser from 'edifact/parser.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { translateFile } from '../../../src/codecs/translate.js';
import { bytesOf } from '../../../src/model/source.js';
import { builtIn, translate, validate } from '../reading.js';
import { cutAt, e13, free, group, interchange, latin1, readEdi, request, requests, series } from './interchanges.js';

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 150) };

const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 6 });
const text = textOf("aZ0 _.,:+?'*~=\\éÃ©");
const composite = fc.oneof(text, fc.array(text, { minLength: 2, maxLength: 4 }));
const tag = fc.constantFrom('FTX', 'A1B', 'UNS');
const segmentsOf = (element) =>
  fc.array(
    fc.tuple(tag, fc.array(element, { maxLength: 4 })).map(([first, rest]) => [first, ...rest]),
    { maxLength: 6 },
  );

test('what is written reads back', async () => {
  const repeated = fc.record(
    { repeats: fc.array(composite, { minLength: 2, maxLength: 3 }) },
    { noNullPrototype: true },
  );
  const cases = fc.oneof(
    fc.tuple(fc.constant('3'), fc.constantFrom(null, ":+,? '", '=*.\\ ~'), segmentsOf(composite)),
    fc.tuple(fc.constant('4'), fc.constantFrom(null, "=+.?~'"), segmentsOf(fc.oneof(composite, repeated))),
  );
  const { header, records } = await readEdi(free([]));
  const readsBack = async ([syntaxVersion, una, segments], syntax) => {
    const document = {
      format: 'edifact',
      header: { ...header, syntax, syntaxVersion, una },
      records: [{ ...records[0], segments }],
    };
    const again = await readEdi((await translate('a.json', JSON.stringify(document), 'wire')).bytes);
    expect([again.header, again.records]).toEqual([document.header, document.records]);
  };
  await fc.assert(fc.asyncProperty(cases, fc.constantFrom('UNOA', 'UNOC', 'UNOW'), readsBack), RUNS);
});

const FILE = latin1(
  `\xef\xbb\xbf${interchange([group('G1', requests(1, request('é?+??'), request('B')))]).replaceAll("'", "'\r\n")}\n${interchange(
    [e13(1, series('S', ['0.250', '10', "2.5'STS+8+56", '3', '04', '5.0', '6']))],
    { reference: 'I2', una: '' },
  )}${free(['COM+a*b'], { reference: 'I3', syntax: 'UNOC:4', una: "UNA:+.?*'" })}`,
);

const change = fc.tuple(
  fc.nat(FILE.length),
  fc.nat(12),
  fc.oneof(textOf("':+?*\r\n\0\xff019.,-"), fc.constantFrom("UNA:+.? '", 'UNB+', "UNH+1'", "UNZ'", "UNT'", "SEQ++2'")),
);
const damaged = fc
  .array(change, { maxLength: 3 })
  .map((changes) =>
    changes.reduce(
      (bytes, [at, length, added]) =>
        Buffer.concat([bytes.subarray(0, at), latin1(added), bytes.subarray(at + length)]),
      FILE,
    ),
  );

async function readInPieces(bytes, cuts) {
  const translation = await translateFile(cutAt(bytes, cuts), { catalog: builtIn, to: 'json' });
  return [(await bytesOf(translation.chunks)).toString(), translation.report()];
}

test('any split into chunks reads the same, whatever is wrong with the file', async () => {
  const sameInPieces = async (bytes, cuts) => {
    const whole = await readInPieces(bytes, []);
    expect(await readInPieces(bytes, cuts)).toEqual(whole);
    // Only checking a file comes to the same as reading it.
    expect(await validate('file.edi', bytes)).toEqual(whole[1]);
  };
  await fc.assert(fc.asyncProperty(damaged, fc.array(fc.nat(FILE.length - 40), { maxLength: 60 }), sameInPieces), RUNS);
});

test('a file that comes byte by byte reads the same', async () => {
  const whole = await readInPieces(FILE, []);
  expect(whole[1].records).toEqual({ accepted: 4, rejected: 0 });
  expect(await readInPieces(FILE, [...FILE.keys()])).toEqual(whole);
});

test('a damaged file that is still accepted has lost no transaction, and is written back the same', async () => {
  const holds = async (bytes) => {
    const { records, report } = await readEdi(bytes);
    if (report.status !== 'accepted') return;
    expect(records).toHaveLength(4);
    expect((await readEdi((await translate('a', bytes, 'wire')).bytes)).records).toEqual(records);
  };
  await fc.assert(fc.asyncProperty(damaged, holds), RUNS);
});

test('values in a run read as they do one by one', async () => {
  const value = fc.oneof(
    textOf('0123456789.'),
    textOf('019.,- '),
    fc.constant('1'.repeat(36)),
    fc.constant("7'STS+8+56"),
  );
  const agree = async (values) => {
    const wire = interchange([e13(1, series('S', ['1', ...values]))]);
    // A space before a segment ends a run, and changes nothing but the columns.
    const [inRun, singly] = [await readEdi(wire), await readEdi(wire.replaceAll("'SEQ", "' SEQ"))];
    for (const finding of [...inRun.report.findings, ...singly.report.findings]) finding.column = undefined;
    expect(inRun).toEqual(singly);
  };
  await fc.assert(fc.asyncProperty(fc.array(value, { maxLength: 5 }), agree), RUNS);
});

/** The segments that the `edifact` package finds, unless it refuses the text. */
function peerSegments(wire) {
  const parser = new Parser();
  const segments = [];
  parser.encoding('UNOC');
  parser.on('opensegment', (name) => segments.push([name]));
  parser.on('element', () => segments.at(-1).push([]));
  parser.on('component', (data) => segments.at(-1).at(-1).push(data));
  try {
    parser.write(wire);
    parser.end();
  } catch {
    return undefined;
  }
  return segments.map(([name, ...elements]) => [
    name,
    ...elements.map((parts) => (parts.length > 1 ? parts : parts[0])),
  ]);
}

test('the scanner agrees with the edifact package wherever that accepts the input', async () => {
  const piece = fc.constantFrom(
    'A',
    'b',
    '1',
    ' ',
    '.',
    ':',
    '+',
    '??',
    "?'",
    '?+',
    '?:',
    '?A',
    "'FTX+",
    "'\r\nUNS'AAA+",
  );
  let compared = 0;
  const agree = async (pieces) => {
    const wire = free([`FTX+${pieces.join('')}`]);
    const theirs = peerSegments(wire);
    fc.pre(theirs !== undefined);
    compared += 1;
    expect((await readEdi(wire)).records[0].segments).toEqual(theirs.slice(2, -2));
  };
  await fc.assert(fc.asyncProperty(fc.array(piece, { maxLength: 25, size: 'max' }), agree), RUNS);
  expect(compared).toBe(RUNS.numRuns);
});
