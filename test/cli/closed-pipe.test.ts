import { Writable } from 'node:stream';
import { expect, test } from 'vitest';
import { runCommandLine } from '../../src/cli/program.js';
import { openHome, writeFile } from '../home.js';

function unread(home, ...args) {
  const closed = Object.assign(new Error('write EPIPE'), { code: 'EPIPE' });
  const stdout = new Writable({ write: (_chunk, _encoding, done) => done(closed) }).on('error', () => undefined);
  const stderr = new Writable({ write: (_chunk, _encoding, done) => done() });
  return runCommandLine([...args, '--home', home.folder], { stdout, stderr });
}

test('when nobody reads the output, every file is still submitted and a listing just ends', async () => {
  const home = await openHome({});
  const paths = ['one', 'two', 'three'].map((name) => writeFile(`${home.folder}/${name}`, 'noise'));
  expect(await unread(home, 'submit', ...paths)).toBe(1);
  expect((await home.files()).map(({ name }) => name)).toEqual(['one', 'two', 'three']);
  expect(await unread(home, 'files', '--json')).toBe(0);
});
