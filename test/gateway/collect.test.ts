import fs from 'node:fs';
import { expect, test } from 'vitest';
import { collect } from '../../src/gateway/collect.js';
import { lines, writeFile } from '../home.js';
import { tally } from './tally.js';

const withMailbox = (mailbox) => tally({ partners: { north: { mailbox } } });

test('a file waits for its done-file, which goes with it', async () => {
  const home = await withMailbox({ doneFile: '.done' });
  home.drop('north', 'entries-1', lines('a,1'));
  home.drop('north', 'entries-2', lines('b,2'));
  home.drop('north', 'entries-2.done', '');
  await home.run();
  expect([await home.rows(), home.list('north', 'inbox')]).toEqual([['b,2'], ['entries-1']]);
});

test('a file that is moved never overwrites an earlier one', async () => {
  const home = await withMailbox({ after: 'move' });
  for (const row of ['a,1', 'b,2']) {
    home.drop('north', 'entries-1', lines(row));
    await home.run();
  }
  expect(home.list('north', 'inbox')).toEqual(['collected']);
  const kept = (name) => fs.readFileSync(`${home.folder}/north/inbox/collected/${name}`, 'utf8');
  expect([kept('entries-1'), kept('entries-1~2')]).toEqual([lines('a,1'), lines('b,2')]);
});

test('a file that is left in place comes again only when it has changed, even after a restart', async () => {
  const home = await withMailbox({ after: 'keep' });
  home.drop('north', 'entries-1', lines('a,1'));
  await home.run();
  await home.restart();
  expect((await home.run()).collected).toBe(0);
  home.drop('north', 'entries-1', lines('b,2'));
  await home.run();
  expect([await home.rows(), home.list('north', 'inbox')]).toEqual([['a,1', 'b,2'], ['entries-1']]);
});

test('a name in Latin-1 is collected', async () => {
  const home = await tally();
  await home.run();
  fs.writeFileSync(Buffer.from(`${home.folder}/north/inbox/entries-ñ`, 'latin1'), lines('a,1'));
  await home.run();
  expect([home.list('north', 'inbox'), home.list('north', 'outbox')]).toEqual([[], ['entries-ñ.accepted']]);
});

test('the files of a partner that has left the configuration wait for its return', async () => {
  const home = await tally();
  home.drop('north', 'entries-1', lines('a,1'));
  await collect(
    home.gateway.runtime,
    home.gateway.posts.find(({ partner }) => partner.name === 'north'),
  );
  await home.restart({ partners: { south: {} } });
  home.drop('south', 'entries-2', lines('b,2'));
  expect(await home.run()).toMatchObject({ processed: { accepted: 1 }, problems: 1 });
  await home.restart({ partners: { north: {} } });
  await home.run();
  expect(await home.rows()).toEqual(['b,2', 'a,1']);
});

test("our leftovers in an outbox are cleared, and no one else's", async () => {
  const home = await tally();
  const { outbox } = home.gateway.posts.find(({ partner }) => partner.name === 'north');
  writeFile(`${home.folder}/north/outbox/.theirs.tmp`, '');
  await outbox.stage({ name: 'abandoned', open: () => [Buffer.from('x')] });
  home.drop('north', 'entries-1', lines('a,1'));
  await home.run();
  expect(home.list('north', 'outbox')).toEqual(['.theirs.tmp', 'entries-1.accepted']);
});

test('a file that the outbox refuses again and again is passed in the end, but not at once', async () => {
  const home = await tally();
  const { volume } = home.gateway.posts.find(({ partner }) => partner.name === 'north');
  const rename = volume.rename.bind(volume);
  volume.rename = (from, to) => (to.includes('entries-1') ? Promise.reject(new Error('Refused.')) : rename(from, to));
  home.drop('north', 'entries-1', lines('a,1'));
  home.drop('north', 'entries-2', lines('b,2'));
  const delivered = [];
  for (let round = 0; round < 4; round++) delivered.push((await home.run()).delivered);
  expect([delivered, home.list('north', 'outbox')]).toEqual([[0, 0, 0, 1], ['entries-2.accepted']]);
});

test.each([
  [{ north: { mailbox: { inbox: 'x', outbox: 'x' } } }, 'north.mailbox.outbox: This folder is the inbox of north'],
  [
    { north: {}, south: { mailbox: { inbox: 'north/inbox' } } },
    'south.mailbox.inbox: This folder is the inbox of north',
  ],
  [{ north: { via: 'nobody' } }, 'north.via: Name a partner'],
  [
    { north: { mailbox: { type: 'sftp', host: 'h', user: 'u', password: 'p', inbox: 'a', outbox: 'b' } } },
    'hostKey: Pin',
  ],
])('the partners %j are a mistake', async (partners, message) => {
  await expect(tally({ partners })).rejects.toThrow(message);
});
