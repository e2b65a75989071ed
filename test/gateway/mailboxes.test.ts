import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { bytesOf } from '../../src/model/source.js';
import { Settling } from '../../src/transports/settling.js';
import { errorCodes, lines, writeFile } from '../home.js';
import { tally } from './tally.js';

test('files are processed in order of arrival, whatever their names', async () => {
  const home = await tally();
  home.drop('north', 'entries-9', lines('a,1'));
  home.drop('south', 'entries-5', lines('b,2'));
  home.drop('north', 'entries-1', lines('c,3'));
  expect(await home.run()).toEqual({ collected: 3, processed: { accepted: 3 }, delivered: 3, problems: 0 });
  expect([await home.rows(), home.list('north', 'inbox')]).toEqual([['a,1', 'b,2', 'c,3'], []]);
  expect(home.list('north', 'outbox')).toEqual(['entries-1.accepted', 'entries-9.accepted']);
});

test('unfinished names, links, pipes and folders are left alone', async () => {
  const home = await tally();
  const left = ['.entries-1', 'entries-2.FILEPART', 'entries-3.part', 'entries-4.tmp'];
  for (const name of left) home.drop('north', name, lines('a,1'));
  const inbox = path.join(home.folder, 'north/inbox');
  fs.symlinkSync(writeFile(path.join(home.folder, 'elsewhere'), lines('a,1')), path.join(inbox, 'entries-5'));
  execFileSync('mkfifo', [path.join(inbox, 'entries-6')]);
  fs.mkdirSync(path.join(inbox, 'entries-7'));
  await home.run();
  expect([await home.files(), home.list('north', 'inbox').length]).toEqual([[], 7]);
});

test('a file is finished only when it has been seen unchanged for the settle period', () => {
  const settling = new Settling(2000);
  const seen = (stamp, now) => settling.sift([{ name: 'a', size: 1, modified: 0, stamp }], now);
  expect(seen('1', 5000)).toEqual({ finished: [], wait: 2000 });
  expect(seen('2', 7000)).toEqual({ finished: [], wait: 2000 });
  expect(seen('2', 8999)).toEqual({ finished: [], wait: 1 });
  expect(seen('2', 9000).finished).toHaveLength(1);
});

test('the original bytes come back exactly', async () => {
  const home = await tally();
  const bytes = randomBytes(3_500_000);
  home.drop('north', 'noise', bytes);
  await home.run();
  const [file] = await home.files({ direction: 'in' });
  expect((await bytesOf((await home.gateway.content(file.id)).open())).equals(bytes)).toBe(true);
});

test('a different file in the outbox is never overwritten, and holds up no other', async () => {
  const home = await tally();
  const theirs = writeFile(path.join(home.folder, 'north/outbox/entries-1.accepted'), 'theirs');
  home.drop('north', 'entries-1', lines('a,1'));
  home.drop('north', 'entries-2', lines('b,1'));
  await home.run();
  expect((await home.sent('north')).map(({ status }) => status)).toEqual(['pending', 'sent']);
  expect(fs.readFileSync(theirs, 'utf8')).toBe('theirs');
  fs.rmSync(theirs);
  await home.run();
  expect(home.read('north', 'entries-1.accepted')).toBe('accepted');
});

test('resend delivers the answers of a file again', async () => {
  const home = await tally();
  const { id } = await home.submit('entries-1', lines('a,1'), { from: 'north' });
  await home.gateway.deliver();
  fs.rmSync(path.join(home.folder, 'north/outbox'), { recursive: true });
  await home.gateway.resend(id);
  await home.gateway.deliver();
  expect(home.list('north', 'outbox')).toEqual(['entries-1.accepted']);
});

test('a file over the size limit is refused once and left where it is', async () => {
  const home = await tally({ limits: { fileSize: 5 } });
  home.drop('north', 'entries-1', lines('a,1', 'b,2'));
  await home.run();
  await home.run();
  expect([(await home.files()).map(errorCodes), home.list('north', 'inbox')]).toEqual([
    [['intake.limit']],
    ['entries-1'],
  ]);
});

test('a watching gateway answers a new file, and stops when told', async () => {
  const home = await tally({ settle: 0.05 });
  const watching = home.gateway.watch();
  home.drop('north', 'entries-1', lines('a,1'));
  await vi.waitFor(() => expect(home.list('north', 'outbox')).toEqual(['entries-1.accepted']), { timeout: 60_000 });
  home.gateway.stop();
  await watching;
});
