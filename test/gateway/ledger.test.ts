import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { concentrator, cups, F1, f1Day } from '../core/simel/concentrator.js';
import { lines, openHome, temporaryFolder, writeFile } from '../home.js';
import { participant, unnamed } from './participant.js';
import { tally } from './tally.js';

const DAY = lines(f1Day(cups(1)));

async function backedUp() {
  const home = await concentrator();
  await home.register(cups(1));
  await home.submit(F1, DAY, { from: 'north' });
  const noise = randomBytes(2_500_000);
  const { id } = await home.submit('noise', noise);
  const backup = `${temporaryFolder()}/backup.sqlite`;
  expect((await home.cli('ledger', 'backup', backup)).status).toBe(0);
  return { home, backup, noise, id };
}

const emptyHome = () =>
  openHome({ markets: { simel: { role: 'operator' } }, partners: { north: { ids: { simel: '0063' } } } });

test('a restored backup has the same history, state and bytes, and goes on from there', async () => {
  const { home, backup, noise, id } = await backedUp();
  const restored = await emptyHome();
  expect((await restored.cli('ledger', 'restore', backup)).status).toBe(0);
  expect(await restored.files()).toEqual(await home.files());
  expect(await restored.export('simel.measures')).toEqual(await home.export('simel.measures'));
  expect((await restored.cli('files', id, '--content')).bytes.equals(noise)).toBe(true);
  expect(await restored.submit(F1, DAY, { from: 'north' })).toMatchObject({
    status: 'duplicate',
    id: String(Number(id) + 1),
  });
});

test('neither a file nor a ledger is ever overwritten', async () => {
  const { home, backup } = await backedUp();
  expect(await home.cli('ledger', 'backup', backup)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists'),
  });
  expect(await home.cli('ledger', 'restore', backup)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not empty'),
  });
  expect(fs.readdirSync(dirname(backup))).toEqual(['backup.sqlite']);
});

test('what is no backup, or one of a newer version, is refused and left untouched', async () => {
  const { backup } = await backedUp();
  new Database(backup).exec("insert into migrations values ('gateway', 999, 'later')").close();
  const before = fs.readFileSync(backup);
  const home = await emptyHome();
  expect((await home.cli('ledger', 'restore', backup)).stderr).toContain('newer gridpost');
  expect((await home.cli('ledger', 'restore', writeFile(`${home.folder}/empty`, ''))).stderr).toContain('not a backup');
  expect([fs.readFileSync(backup).equals(before), await home.files()]).toEqual([true, []]);
});

test('old content is pruned, but its history and effect stay, and it is still known as a duplicate', async () => {
  const home = await tally({ retention: 30 });
  const old = await home.at('2019-03-01T00:00:00Z').submit('entries-1', lines('a,1', 'b,x'), { from: 'north' });
  const young = await home.at('2019-03-03T00:00:00Z').submit('entries-2', lines('c,3'), { from: 'north' });
  await home.at('2019-04-01T00:00:00Z').run();
  await expect(home.gateway.content(old.id)).rejects.toThrow('pruned');
  await expect(home.replay(old.id)).rejects.toThrow('pruned');
  expect([(await home.gateway.content(young.id)).size, await home.gateway.replayable({})]).toEqual([4, []]);
  expect((await home.gateway.file(old.id)).findings).toHaveLength(1);
  expect((await home.submit('entries-1', lines('a,1', 'b,x'), { from: 'north' })).status).toBe('duplicate');
  expect(await home.rows()).toEqual(['a,1', 'c,3']);
});

test('a long pass over a large file in the journal lets other work run', async () => {
  const home = await tally();
  const { id } = await home.submit('unknown', Buffer.alloc(3 * 1024 * 1024, 'line\n'), { from: 'north' });
  const source = await home.gateway.content(id);
  let milliseconds = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (milliseconds += 1000));
  onTestFinished(() => clock.mockRestore());
  const events = [];
  setImmediate(() => events.push('other work'));
  for await (const _ of source.open()) events.push('chunk');
  expect(events.slice(0, -1)).toContain('other work');
});

test('a file that awaits its answer, one that is held and its cause are not pruned', async () => {
  const home = await participant();
  home.drop('office', 'good.json', await unnamed());
  home.drop('office', 'bad.json', await unnamed((records) => [{ ...records[0], activeIn: '-1' }]));
  await home.run();
  expect((await home.at('2021-01-01T00:00:00Z').cli('ledger', 'prune', '--days', '1', '--json')).json()).toEqual([
    { pruned: 1 },
  ]);
  const [good] = await home.files();
  await expect(home.gateway.content(good.id)).rejects.toThrow('good.json has been pruned');
});

test('a clock that is set ahead prunes nothing early', async () => {
  const home = await tally({ retention: 30 });
  const { id } = await home.at(`${new Date().toISOString().slice(0, 19)}Z`).submit('entries-1', lines('a,1'));
  await home.at('2999-01-01T00:00:00Z').run();
  expect((await home.gateway.content(id)).size).toBe(4);
});
