import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { mailboxStates } from '../../src/gateway/journal/mailboxes.js';
import { bytesSource } from '../../src/model/source.js';
import { tally } from '../gateway/tally.js';
import { lines, writeFile } from '../home.js';
import { openSsh } from './servers/openssh.js';
import { eventually } from './servers/ports.js';
import { faultyWire } from './servers/wire.js';

const NOISE = randomBytes(6_000_000);
const ECHO = { routes: [{ from: ['north', 'staff'], status: 'rejected', to: 'north' }] };

const northOn = (mailbox, config) => tally({ partners: { north: { mailbox }, south: {} }, ...config });
const problemOf = async ({ gateway }) =>
  (await mailboxStates(gateway.runtime.store.reader)).find(({ partner }) => partner === 'north')?.problem;

async function behindWire(config, timeout = 5) {
  const server = await openSsh();
  const wire = await faultyWire(server.mailbox.port);
  return { server, wire, home: await northOn({ ...server.mailbox, port: wire.port, timeout }, config) };
}

test('with a locked key, a file is taken on its done-file, archived and answered; a link is not', async () => {
  const server = await openSsh({ passphrase: 'open sesame' });
  const home = await northOn({ ...server.mailbox, doneFile: '.done', after: 'move' });
  for (const name of ['entries-1', 'entries-1.done', 'entries-2', 'entries-3.done'])
    writeFile(`${server.inbox}/${name}`, lines('a,1'));
  fs.symlinkSync(`${server.inbox}/entries-2`, `${server.inbox}/entries-3`);
  await home.run();
  expect(await home.rows()).toEqual(['a,1']);
  expect(fs.readdirSync(server.inbox).sort()).toEqual(['collected', 'entries-2', 'entries-3', 'entries-3.done']);
  expect([fs.readdirSync(`${server.inbox}/collected`), fs.readdirSync(server.outbox)]).toEqual([
    ['entries-1'],
    ['entries-1.accepted'],
  ]);
});

test('a different file in the outbox stays, and the same one counts as delivered', async () => {
  const server = await openSsh();
  const home = await northOn(server.mailbox);
  for (const [number, text] of ['accepted', 'theirs'].entries()) {
    writeFile(`${server.outbox}/entries-${number}.accepted`, text);
    writeFile(`${server.inbox}/entries-${number}`, lines('a,1'));
  }
  await home.run();
  expect((await home.sent('north')).map(({ status }) => status)).toEqual(['sent', 'pending']);
  expect(fs.readdirSync(server.outbox).map((name) => fs.readFileSync(`${server.outbox}/${name}`, 'utf8'))).toEqual([
    'accepted',
    'theirs',
  ]);
});

test.each(['folder', 'sftp'])("a slow writer's file is taken only when it is whole, from %s", async (type) => {
  const server = await openSsh();
  const home = await northOn(type === 'sftp' ? server.mailbox : { inbox: server.inbox }, { settle: 0.2 });
  const { volume } = home.gateway.posts.find(({ partner }) => partner.name === 'north');
  const rows = ['a,1', 'b,2', 'c,3', 'd,4', 'e,5', 'f,6'];
  const unwritten = [...rows];
  const write = () => unwritten.length > 0 && fs.appendFileSync(`${server.inbox}/entries-1`, lines(unwritten.shift()));
  // The writer keeps pace with the gateway: a line before each of three listings, and then during each download.
  const [list, read] = [volume.list.bind(volume), volume.read.bind(volume)];
  volume.list = (...args) => {
    if (unwritten.length > 3) write();
    return list(...args);
  };
  volume.read = async function* (...args) {
    for await (const chunk of read(...args)) {
      write();
      yield chunk;
    }
  };
  for (let pass = 0; pass < 6; pass++) await home.run();
  expect([await home.rows(), (await home.files({ direction: 'in' })).length]).toEqual([rows, 1]);
});

test.each(['cut', 'stall'])(
  'after a %s in a download, nothing is kept or removed, and then all of it is',
  async (kind) => {
    const { server, wire, home } = await behindWire();
    writeFile(`${server.inbox}/noise`, NOISE);
    wire.fault = { kind, after: 3_000_000 };
    expect(await home.run()).toMatchObject({ collected: 0, problems: 1 });
    expect([await home.files(), fs.readdirSync(server.inbox)]).toEqual([[], ['noise']]);
    expect(await problemOf(home)).toMatch(kind === 'stall' ? /No answer for 5 s/ : /^SFTP to/);
    wire.fault = undefined;
    expect(await home.run()).toMatchObject({ collected: 1, problems: 0 });
    expect((await home.files())[0].size).toBe(NOISE.length);
  },
);

test.each(['cut', 'stall'])(
  'after a %s in an upload, no part has the name, and the leftover is cleared',
  async (kind) => {
    const { server, wire, home } = await behindWire(ECHO);
    await home.gateway.submit(bytesSource('noise', NOISE));
    wire.fault = { kind, after: 3_000_000 };
    expect(await home.gateway.deliver()).toBe(0);
    expect(fs.readdirSync(server.outbox)).toEqual([expect.stringMatching(/^\.gridpost-.*\.tmp$/)]);
    wire.fault = undefined;
    expect(await home.gateway.deliver()).toBe(1);
    expect(fs.readdirSync(server.outbox)).toEqual(['noise']);
    expect(fs.readFileSync(`${server.outbox}/noise`).equals(NOISE)).toBe(true);
  },
);

test.each(['run', 'watch'])('in a %s, a silent server delays no other partner, nor the stop', async (command) => {
  const { wire, home } = await behindWire({}, 3600);
  wire.fault = { kind: 'stall', after: 0 };
  home.drop('south', 'entries-1', lines('a,1'));
  const working = home.gateway[command]();
  await eventually(() => expect([home.list('south', 'outbox'), wire.connections]).toEqual([['entries-1.accepted'], 1]));
  home.gateway.stop();
  await working;
});

test('a watching gateway takes up a server again when it is back', async () => {
  const { server, wire, home } = await behindWire();
  writeFile(`${server.inbox}/entries-1`, lines('a,1'));
  wire.fault = { kind: 'cut', after: 0 };
  const watching = home.gateway.watch();
  await eventually(async () => expect(await problemOf(home)).toMatch(/^SFTP to/));
  wire.fault = undefined;
  await eventually(async () =>
    expect([fs.readdirSync(server.outbox), await problemOf(home)]).toEqual([['entries-1.accepted'], null]),
  );
  home.gateway.stop();
  await watching;
});

test('from a read-only server a file comes once, and its answer waits', async () => {
  const server = await openSsh({ readOnly: true });
  const home = await northOn(server.mailbox);
  writeFile(`${server.inbox}/entries-1`, lines('a,1'));
  await home.run();
  await home.restart();
  await home.run();
  expect(await home.files()).toMatchObject([
    { status: 'accepted' },
    { status: 'pending', problem: expect.stringContaining('Permission denied') },
  ]);
});
