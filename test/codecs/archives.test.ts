import { createHash } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { gzipSync as gzipNamed, unzipSync, zipSync } from 'fflate';
import Bunzip from 'seek-bzip';
import { describe, expect, test } from 'vitest';
import { compressed } from '../../src/codecs/compress.js';
import { isArchive, membersOf } from '../../src/codecs/intake/archives.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { bytesOf, bytesSource } from '../../src/model/source.js';
import { all, codesOf, F1, F1_NAME, reportsOn, validate } from './reading.js';

const BYTES = Buffer.from(F1);
const KINDS = ['gzip', 'bzip2', 'zip'] as const;

const pack = (content, kind) => bytesOf(compressed(bytesSource(F1_NAME, content), kind).open());
const noise = (length) => createHash('shake128', { outputLength: length }).update('noise').digest();

async function unpack(name, bytes, limits = {}) {
  const members = await all(membersOf(bytesSource(name, bytes), { ...DEFAULT_LIMITS, ...limits }));
  return Promise.all(members.map(async (member) => [member.name, (await bytesOf(member.open())).toString()]));
}

describe.each(KINDS)('%s', (kind) => {
  test('is known by its bytes and gives its member, as often as that is opened', async () => {
    const archive = compressed(bytesSource(F1_NAME, F1), kind);
    const [member, ...others] = await all(membersOf(archive, DEFAULT_LIMITS));
    expect([await isArchive(archive), member.name, others]).toEqual([true, F1_NAME, []]);
    expect([await bytesOf(member.open()), await bytesOf(member.open())]).toEqual([BYTES, BYTES]);
  });

  test('is called truncated wherever it is cut', async () => {
    const whole = await pack(F1, kind);
    for (let length = 4; length < whole.length; length++) {
      const report = await validate(`${F1_NAME}.gz`, whole.subarray(0, length), { format: 'simel.F1' });
      expect([length, report.status]).toEqual([length, 'rejected']);
      expect(report.findings.map(({ message }) => message).join()).toMatch(/truncated/);
    }
  });

  test('never gives other records when a bit is flipped', async () => {
    const whole = await pack(F1, kind);
    for (let at = 10; at < whole.length; at++) {
      const bytes = Buffer.from(whole);
      bytes[at] ^= 4;
      const outcome = await unpack(F1_NAME, bytes).then(
        (members) => members[0][1],
        (error) => error.name,
      );
      expect([F1, 'Unreadable']).toContain(outcome);
    }
  });

  test('is refused when it unpacks past the limit', async () => {
    const limits = { ...DEFAULT_LIMITS, unpackedSize: 100_000 };
    const report = await validate(F1_NAME, await pack(F1.repeat(1000), kind), { limits });
    expect([report.status, codesOf(report)]).toEqual(['rejected', ['intake.limit']]);
  });

  test('has the same bytes each time it is written', async () => {
    expect(await pack(F1, kind)).toEqual(await pack(F1, kind));
  });
});

test('other programs read what we pack, and bzip2 is one stream however long', async () => {
  const long = Buffer.concat([noise(800_000), Buffer.from(F1.repeat(4000))]);
  expect(gunzipSync(await pack(long, 'gzip')).equals(long)).toBe(true);
  expect(long.equals(unzipSync(await pack(long, 'zip'))[F1_NAME])).toBe(true);
  expect(Bunzip.decode(await pack(long, 'bzip2')).equals(long)).toBe(true);
  expect(Bunzip.decode(await pack('', 'bzip2'))).toHaveLength(0);
});

test('a plain file is its own member, even if it starts like bzip2', async () => {
  expect(await unpack('a.txt', 'BZh9 is a postcode')).toEqual([['a.txt', 'BZh9 is a postcode']]);
});

test.each(['gzip', 'bzip2'])('%s streams in a row are one file, and other data after them is refused', async (kind) => {
  const one = await pack(F1, kind);
  expect(await unpack('a', Buffer.concat([one, one, Buffer.alloc(20)]))).toEqual([['a', F1 + F1]]);
  await expect(unpack('a', Buffer.concat([one, BYTES]))).rejects.toThrow(/damaged/);
  await expect(unpack('a', Buffer.concat([one, Buffer.alloc(4), BYTES]))).rejects.toThrow(/damaged/);
});

test("a gzip member has the name in the archive's header", async () => {
  expect(await unpack('upload.bin', gzipNamed(BYTES, { filename: `out/${F1_NAME}` }))).toEqual([[F1_NAME, F1]]);
});

test('a zip gives base names, skips folders and desktop clutter, and opens nested archives', async () => {
  const zip = zipSync({
    'march/': new Uint8Array(),
    'march/año.0': BYTES,
    '__MACOSX/march/._a.0': BYTES,
    '../../b.0.gz': gzipSync(F1),
    'inner.zip': zipSync({ 'c.0': BYTES }),
  });
  expect(await unpack('x', zip)).toEqual(['año.0', 'b.0', 'c.0'].map((name) => [name, F1]));
});

test('a zip too large to hold is read member by member', async () => {
  const big = noise(9_000_000);
  const zip = zipSync({ a: big, b: BYTES, c: big, d: BYTES }, { level: 0 });
  const members = await all(membersOf(bytesSource('x', zip), DEFAULT_LIMITS));
  for (const [index, content] of [big, BYTES, big, BYTES].entries()) {
    expect((await bytesOf(members[index].open())).equals(content)).toBe(true);
  }
});

test('a damaged member is refused under its own name, and the next is still read', async () => {
  const reports = await reportsOn('x.zip', zipSync({ 'a.zip': zipSync({ a: BYTES }).slice(0, 40), [F1_NAME]: BYTES }));
  expect(reports.map(({ name, status }) => [name, status])).toEqual([
    ['a.zip', 'rejected'],
    [F1_NAME, 'accepted'],
  ]);
});

test('an encrypted or empty zip says so', async () => {
  const zip = Buffer.from(zipSync({ [F1_NAME]: BYTES }));
  zip[zip.indexOf('PK\x01\x02') + 8] |= 1;
  expect((await validate('x.zip', zip)).findings[0].message).toMatch(/encrypted/);
  expect(codesOf(await validate('x.zip', zipSync({})))).toEqual(['intake.empty']);
});

test('members and nesting are limited', async () => {
  await expect(unpack('x', zipSync({ a: BYTES, b: BYTES }), { archiveMembers: 1 })).rejects.toThrow(/archiveMembers/);
  expect(await unpack('x', gzipSync(gzipSync(F1)), { archiveDepth: 2 })).toEqual([['x', F1]]);
  await expect(unpack('x', gzipSync(gzipSync(F1)), { archiveDepth: 1 })).rejects.toThrow(/archiveDepth/);
});

test('a workbook is no archive', async () => {
  const workbook = bytesSource('a.xlsx', zipSync({ '[Content_Types].xml': BYTES, 'xl/workbook.xml': BYTES }));
  expect(await isArchive(workbook)).toBe(false);
  expect(await all(membersOf(workbook, DEFAULT_LIMITS))).toEqual([workbook]);
});
