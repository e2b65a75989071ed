import fs from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { bytesOf, bytesSource, CHUNK_SIZE } from '../../src/model/source.js';
import { callsFor, DIRECT, POOLED } from '../../src/transports/file-calls.js';
import { LocalVolume } from '../../src/transports/local.js';
import { FileChanged } from '../../src/transports/volume.js';
import { temporaryFolder } from '../home.js';

describe.each([
  ['a local disk', DIRECT],
  ['any other mount', POOLED],
])('on %s', (_, calls) => {
  async function folderOf(files = {}) {
    const folder = temporaryFolder();
    const at = (name) => path.join(folder, name);
    for (const [name, content] of Object.entries(files)) fs.writeFileSync(at(name), content);
    const volume = new LocalVolume(async () => calls);
    const listed = await volume.list(folder, () => true);
    return { volume, at, listed, left: () => fs.readdirSync(folder).sort() };
  }

  test.each([0, 1, CHUNK_SIZE, CHUNK_SIZE + 1, 3_000_000])('a file of %i bytes comes back as written', async (size) => {
    const { volume, at } = await folderOf();
    const bytes = Buffer.alloc(size, 'abcdefg');
    await volume.create(at('new'), bytesSource('new', bytes));
    const read = await bytesOf(volume.read(at('new'), await volume.stat(at('new'))));
    expect([read.equals(bytes), fs.readFileSync(at('new')).equals(bytes)]).toEqual([true, true]);
  });

  test.each([
    ['has grown', (file) => fs.appendFileSync(file, 'more')],
    ['has shrunk', (file) => fs.truncateSync(file, 1)],
    ['is gone', (file) => fs.rmSync(file)],
  ])('a file that %s since its listing is not read', async (_change, change) => {
    const { volume, at, listed } = await folderOf({ a: 'text' });
    change(at('a'));
    await expect(bytesOf(volume.read(at('a'), listed[0]))).rejects.toThrow(FileChanged);
  });

  test('nothing is overwritten', async () => {
    const { volume, at, left } = await folderOf({ a: 'first', b: 'second' });
    await expect(volume.create(at('a'), bytesSource('a', 'third'))).rejects.toThrow('EEXIST');
    expect([await volume.rename(at('a'), at('b')), await volume.rename(at('a'), at('c'))]).toEqual([false, true]);
    expect(left().map((name) => [name, fs.readFileSync(at(name), 'utf8')])).toEqual([
      ['b', 'second'],
      ['c', 'first'],
    ]);
  });

  test('deleting takes a link and not its target, and a file that is not there counts as deleted', async () => {
    const { volume, at, left } = await folderOf({ a: 'text', target: 'text' });
    fs.symlinkSync(at('target'), at('link'));
    for (const name of ['a', 'link', 'absent']) await volume.delete(at(name));
    expect(left()).toEqual(['target']);
  });

  test('what cannot be deleted is an error', async () => {
    const { volume, at } = await folderOf();
    fs.mkdirSync(at('folder'));
    await expect(volume.delete(at('folder'))).rejects.toThrow(/EISDIR|EPERM/);
  });
});

test('a folder whose file system cannot be told is not called directly', async () => {
  expect(await callsFor(path.join(temporaryFolder(), 'absent'))).toBe(POOLED);
});

test('all folders together hold no more than 200 files open', async () => {
  let [open, most] = [0, 0];
  const step = async () => {
    most = Math.max(most, ++open);
    await setImmediate();
    open -= 1;
  };
  const volumes = Array.from({ length: 30 }, () => new LocalVolume());
  await Promise.all(volumes.flatMap((volume) => Array.from({ length: volume.width }, () => volume.inTurn(step))));
  expect(most).toBe(200);
});
