import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compressed } from '../../src/codecs/compress.js';
import { FORMS } from '../../src/codecs/forms/form.js';
import { bytesOf, bytesSource } from '../../src/model/source.js';
import { catalog, SAMPLES } from './layouts.js';
import { F1, F1_NAME, read, reportsOn, translate } from './reading.js';
import { numeric, STYLE, workbookParts, zipped } from './workbooks.js';

// Quick and always the same in CI. `npm run fuzz` runs longer, on a new seed unless FUZZ_SEED gives one.
const { FUZZ_RUNS, FUZZ_SEED = FUZZ_RUNS ? Date.now() : 2026 } = process.env;
const RUNS = { numRuns: Number(FUZZ_RUNS ?? 12), seed: Number(FUZZ_SEED) };

const SPLINTERS = [
  ...';,"\'\n\r\t :+?-.<>/&{}[]\\09\0\x1a\xff\xc3',
  ...['""', '9999', '0000', '1e999', '5.41E+17', 'null', '[]', '{}', '"__proto__":', '<a>', '</', '<!--', '&#0;'],
  ...['\xef\xbb\xbf', '9'.repeat(400), 'constructor'],
];

const at = fc.nat(1_000_000);
const mutation = fc.oneof(
  fc.record({ at, remove: fc.nat(3), insert: fc.constantFrom(...SPLINTERS) }),
  fc.record({ at, remove: fc.constant(1), insert: fc.nat(255).map((byte) => String.fromCharCode(byte)) }),
  fc.record({ at, remove: fc.constant(1), insert: fc.nat(9).map(String) }),
  fc.record({ at, remove: fc.constantFrom(1, 20, 200, 1e9), insert: fc.constant('') }),
  fc.record({ at, remove: fc.constant(0), copy: fc.tuple(at, fc.nat(300)) }),
);

function damaged(bytes: Uint8Array) {
  const apply = (text, { at, remove, insert, copy }) => {
    const position = at % (text.length + 1);
    const added = copy ? text.slice(copy[0] % (text.length + 1)).slice(0, copy[1]) : insert;
    return text.slice(0, position) + added + text.slice(position + remove);
  };
  const mutations = fc.array(fc.noBias(mutation), { minLength: 1, maxLength: 3 });
  return mutations.map((list) => Buffer.from(list.reduce(apply, Buffer.from(bytes).toString('latin1')), 'latin1'));
}

/** Any bytes get a verdict that its findings explain; and what we write of them holds the records that we read. */
async function survives(name: string, bytes: Uint8Array, options: object) {
  const reports = await reportsOn(name, bytes, options);
  expect(reports).not.toEqual([]);
  for (const { status, findings, records } of reports) {
    expect(findings.some(({ severity }) => severity === 'error')).toBe(status !== 'accepted');
    expect(Math.min(records.accepted, records.rejected)).toBeGreaterThanOrEqual(0);
  }
  if (reports.length > 1) return;
  const document = await read(name, bytes, options);
  const wire = await translate(name, bytes, 'wire', options);
  expect(document.report).toEqual(reports[0]);
  if (wire.report.status !== 'accepted') return expect(wire.text).toBe('');
  expect(document.records).toHaveLength(reports[0].records.accepted);
  const encoding = /^(delimited|fixed)/.test(options.catalog?.get(document.format).codec ?? '')
    ? options.catalog.get(document.format).encoding
    : undefined;
  expect((await read(wire.name, wire.bytes, { ...options, format: document.format, encoding })).records).toEqual(
    document.records,
  );
}

describe.each(SAMPLES)('$format', ({ name, bytes, ...options }) => {
  test.each(FORMS)('survives damage to its %s', async (form) => {
    const file = await translate(name, bytes, form, options);
    const property = fc.asyncProperty(damaged(file.bytes), fc.boolean(), async (content, told) => {
      await survives(file.name, content, told ? options : { catalog: options.catalog });
    });
    await fc.assert(property, RUNS);
  });
});

test.each(['gzip', 'bzip2', 'zip'])('%s survives damage', async (kind) => {
  const archive = await bytesOf(compressed(bytesSource(F1_NAME, F1), kind).open());
  await fc.assert(
    fc.asyncProperty(damaged(archive), async (bytes) => void (await survives(F1_NAME, bytes, {}))),
    { ...RUNS, numRuns: RUNS.numRuns * 5 },
  );
});

const BOOK = workbookParts({
  Roll: [
    ['vgNumber', 'owner', 'effective', 'rent'],
    [numeric(123, STYLE.zeros), 'Muñoz', numeric(46204, STYLE.date), 1250.5],
  ],
});

test.each(Object.keys(BOOK))('a workbook survives damage to %s', async (path) => {
  const property = fc.asyncProperty(damaged(Buffer.from(BOOK[path])), async (part) => {
    await survives('a.xlsx', zipped({ ...BOOK, [path]: part }), { catalog });
  });
  await fc.assert(property, RUNS);
});
