import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { mailboxStates } from '../../src/gateway/journal/mailboxes.js';
import { bytesOf } from '../../src/model/source.js';
import { tally } from '../gateway/tally.js';
import { lines, openHome, temporaryFolder, writeFile } from '../home.js';
import { oddServer, PASSWORD } from './sftp-server.js';

const OTHER_KEY = `SHA256:${'A'.repeat(43)}`;

async function connected(quirks = {}, keys = {}, config = {}) {
  const server = await oddServer(quirks);
  writeFile(`${server.root}/up/entries-1`, lines('a,1'));
  const home = await tally({ partners: { north: { mailbox: { ...server.mailbox, ...keys } }, south: {} }, ...config });
  const problem = async () =>
    (await mailboxStates(home.gateway.runtime.store.reader)).find(({ partner }) => partner === 'north').problem;
  return { server, home, problem };
}

test.each([
  ['a password', {}],
  ['a password at a prompt', { prompts: true }],
])('a file is collected and answered with %s', async (_, quirks) => {
  const { server, home } = await connected(quirks);
  await home.run();
  expect([await home.rows(), server.list('up'), server.list('down')]).toEqual([['a,1'], [], ['entries-1.accepted']]);
});

test('a password may come from a file', async () => {
  const passwordFile = writeFile(`${temporaryFolder()}/password`, `${PASSWORD}\n`);
  const { home } = await connected({}, { password: undefined, passwordFile });
  expect((await home.run()).collected).toBe(1);
});

test('any of several pinned keys is trusted', async () => {
  const { server, home } = await connected();
  await home.restart({
    partners: { north: { mailbox: { ...server.mailbox, hostKey: [OTHER_KEY, server.mailbox.hostKey] } } },
  });
  expect((await home.run()).collected).toBe(1);
});

test('a server whose key is not pinned never sees the password, and the test shows its key', async () => {
  const server = await oddServer();
  const home = await openHome({ partners: { van: { mailbox: { ...server.mailbox, hostKey: [] } } } });
  const { status, json } = await home.cli('mailboxes', 'test', 'van', '--json');
  expect([status, server.logins]).toEqual([2, []]);
  expect(json()).toMatchObject([
    { ok: false, hostKey: server.mailbox.hostKey, problem: expect.stringMatching(/host key/) },
  ]);
});

test('a test of a good mailbox takes nothing and leaves nothing', async () => {
  const server = await oddServer();
  writeFile(`${server.root}/up/waiting`, 'x');
  const home = await openHome({ partners: { van: { mailbox: server.mailbox } } });
  const { status, json } = await home.cli('mailboxes', 'test', '--json');
  expect(json()).toMatchObject([
    { partner: 'staff', ok: true },
    { partner: 'van', ok: true, files: 1 },
  ]);
  expect([status, server.list('up'), server.list('down')]).toEqual([0, ['waiting'], []]);
});

test('a wrong password is reported, and shown nowhere', async () => {
  const server = await oddServer();
  const home = await openHome({ partners: { van: { mailbox: { ...server.mailbox, password: 'battery staple' } } } });
  const outputs = [await home.cli('run'), await home.cli('mailboxes'), await home.cli('mailboxes', 'test')];
  for (const { stdout, stderr } of outputs) {
    expect(stdout + stderr).toContain('authentication');
    expect(stdout + stderr).not.toContain('battery');
  }
});

test('a server that would overwrite in a rename is not let to', async () => {
  const { server, home } = await connected();
  const theirs = writeFile(`${server.root}/down/entries-1.accepted`, 'accepteD');
  await home.run();
  expect([fs.readFileSync(theirs, 'utf8'), server.list('down')]).toEqual(['accepteD', ['entries-1.accepted']]);
  expect(await home.sent('north')).toMatchObject([{ status: 'pending' }]);
  fs.writeFileSync(theirs, 'accepted');
  await home.run();
  expect(await home.sent('north')).toMatchObject([{ status: 'sent' }]);
});

test('a large file comes and goes exactly, through short reads', async () => {
  const { server, home } = await connected({}, {}, { routes: [{ from: 'north', status: 'rejected', to: 'north' }] });
  const bytes = randomBytes(5_000_001);
  writeFile(`${server.root}/up/noise`, bytes);
  await home.run();
  const { id } = (await home.files()).find(({ name }) => name === 'noise');
  expect((await bytesOf((await home.gateway.content(id)).open())).equals(bytes)).toBe(true);
  expect(fs.readFileSync(`${server.root}/down/noise`).equals(bytes)).toBe(true);
});

test('a download that is shorter than its listing is not taken', async () => {
  const { server, home, problem } = await connected({ readsStopAt: 0 });
  await home.run();
  expect([await home.files(), server.list('up')]).toEqual([[], ['entries-1']]);
  expect(await problem()).toContain('lists 4 bytes, but gives fewer');
});

test('an upload of which the server has kept less never gets its name', async () => {
  const { server, home, problem } = await connected({ losesBytes: 1 });
  await home.run();
  expect([server.list('down'), await problem()]).toEqual([[], expect.stringContaining('kept 7 of 8 bytes')]);
});

test('a listed name that leads out of the inbox is left alone', async () => {
  const { server, home } = await connected({ extraNames: ['x/../../entries-2'] });
  writeFile(`${server.root}/entries-2`, lines('b,2'));
  fs.mkdirSync(`${server.root}/up/x`);
  await home.run();
  expect([await home.rows(), fs.existsSync(`${server.root}/entries-2`)]).toEqual([['a,1'], true]);
});

test('a file that cannot be deleted comes in once, and goes when it can', async () => {
  const { server, home, problem } = await connected({ refusesDeletes: true });
  await home.run();
  await home.run();
  await home.restart();
  await home.run();
  expect(await problem()).toContain('Cannot remove entries-1');
  server.quirks.refusesDeletes = false;
  await home.run();
  expect([(await home.files({ direction: 'in' })).length, server.list('up'), await problem()]).toEqual([1, [], null]);
});

test('another file of the same name, size and time is not deleted in place of one that was collected', async () => {
  const { server, home } = await connected({ refusesDeletes: true });
  const path = `${server.root}/up/entries-1`;
  fs.utimesSync(path, 1e9, 1e9);
  await home.run();
  await home.restart();
  server.quirks.refusesDeletes = false;
  fs.utimesSync(writeFile(path, lines('b,2')), 1e9, 1e9);
  await home.run();
  expect(await home.rows()).toEqual(['a,1', 'b,2']);
});

test('a command calls no server but those that it has files for', async () => {
  const { server, home } = await connected();
  await home.submit('entries-5', lines('a,1'), { from: 'north' });
  await home.restart();
  await home.submit('entries-6', lines('a,1'), { from: 'south' });
  expect([await home.gateway.deliver(), server.logins]).toEqual([1, []]);
});
