import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { RefusedError, read, UsageError, validate, write } from '../../src/index.js';
import { spool } from '../../src/library/spool.js';
import { bytesOf } from '../../src/model/source.js';
import { all, F1, F1_NAME, f1Row } from '../codecs/reading.js';

const folder = mkdtempSync(join(tmpdir(), 'gridpost-library-'));
const path = join(folder, F1_NAME);
writeFileSync(path, F1);
afterAll(() => rmSync(folder, { recursive: true }));

const named = { name: F1_NAME };

test.each([
  ['a path', () => path, {}],
  ['a URL', () => pathToFileURL(path), {}],
  ['a buffer', () => Buffer.from(F1), named],
  ["a file's stream", () => createReadStream(path), {}],
  ['a web stream of gzip', () => new Blob([gzipSync(F1)]).stream(), named],
])('%s is validated, read and written again', async (_, input, options) => {
  expect(await validate(input(), options)).toMatchObject([{ name: F1_NAME, format: 'simel.F1', status: 'accepted' }]);
  const file = await write(await read(input(), options));
  expect([file.name, await text(file.stream)]).toEqual([F1_NAME, F1]);
});

test('a missing file or folder and an unknown format are usage errors', async () => {
  await expect(validate(join(folder, 'none'))).rejects.toThrow(UsageError);
  await expect(validate(path, { formats: join(folder, 'none') })).rejects.toThrow(UsageError);
  await expect(read(path, { format: 'simel.F0' })).rejects.toThrow(UsageError);
});

test('a stream without end is refused at the limit', async () => {
  function* endless() {
    for (;;) yield F1;
  }
  const [report] = await validate(Readable.from(endless()), { ...named, limits: { fileSize: 10_000 } });
  expect(report.findings).toMatchObject([{ code: 'intake.limit' }]);
});

test('a stream too large for memory is kept whole, and can be read twice', async () => {
  const chunks = Array.from({ length: 18 }, (_, index) => Buffer.alloc(1024 * 1024 + 1, index));
  const source = await spool('a', Readable.from(chunks), Number.POSITIVE_INFINITY);
  for (const _ of [1, 2]) expect((await bytesOf(source.open())).equals(Buffer.concat(chunks))).toBe(true);
  source.release();
  await expect(bytesOf(source.open())).rejects.toThrow(/already been read/);
});

describe('read', () => {
  const partly = Buffer.from(f1Row(1) + f1Row(2, -4) + f1Row(3, 7));

  test('refuses a file with an error before it gives any record', async () => {
    const error = await read(partly, named).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(RefusedError);
    expect([error.message, error.report.records]).toEqual([
      expect.stringMatching(/\.0:2: activeIn/),
      { accepted: 2, rejected: 1 },
    ]);
  });

  test('gives the good records when asked to, but none of a file that is refused whole', async () => {
    const { records } = await read(partly, { ...named, partial: true });
    expect((await all(records)).map(({ activeIn }) => activeIn)).toEqual(['12.5', '7']);
    await expect(read(gzipSync(F1).subarray(0, -4), { ...named, partial: true })).rejects.toThrow(/truncated/);
  });

  test('notices a file that changes after it was checked', async () => {
    const changing = join(folder, 'changing');
    writeFileSync(changing, F1);
    const { records } = await read(changing, named);
    writeFileSync(changing, f1Row(1));
    await expect(all(records)).rejects.toThrow(/changed while it was read/);
  });
});

describe('write', async () => {
  const { format, header, records } = await read(Buffer.from(F1), named);
  const [record] = await all(records);

  test.each([
    ['a broken rule', { activeIn: '-4' }, /record 2: activeIn "-4" is negative/],
    ['a number that is none', { activeOut: Number.NaN }, /record 2: activeOut "NaN"/],
    ['a number that is not exact', { activeOut: 0.1 + 0.2 }, /more than 6 decimals/],
    ['a misspelt key', { activOut: '5' }, /activOut/],
  ])('refuses %s', async (_, change, message) => {
    await expect(write({ format, header, records: [record, { ...record, ...change }] })).rejects.toThrow(message);
  });

  test('refuses a header that cannot name the file', async () => {
    await expect(write({ format, header: { day: '2019-03-05' }, records: [record] })).rejects.toThrow(
      /name should have/,
    );
  });

  test('uses the definitions in a folder of your own', async () => {
    writeFileSync(join(folder, 'own.yaml'), '{ id: our.list, title: Ours, codec: delimited, fields: [{ name: a }] }');
    const file = await write({ format: 'our.list', records: [{ a: 2n ** 64n }] }, { formats: folder });
    expect([file.name, await text(file.stream)]).toEqual(['our.list.csv', '18446744073709551616\n']);
  });
});
