import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { prune } from '../../src/gateway/retention.js';
import { bytesSource } from '../../src/model/source.js';
import { lines } from '../home.js';
import { tally } from './tally.js';

const ENTRIES = { format: 'tally.entries' };

test('a refused file that came again in its right format is not loaded a second time', async () => {
  const home = await tally();
  const first = await home.submit('list', lines('a,1'));
  const second = await home.submit('list', lines('a,1'), ENTRIES);
  expect([first.status, second.status]).toEqual(['rejected', 'accepted']);
  const correction = bytesSource('list', lines('a,1', 'b,2'));
  await expect(home.replay(first.id, { ...ENTRIES, correction })).rejects.toThrow(`as file ${second.id}`);
  expect((await home.replay(first.id, ENTRIES)).status).toBe('duplicate');
  expect(await home.rows()).toEqual(['a,1']);
});

test('of two refused copies, only the first to be replayed takes effect', async () => {
  const home = await tally();
  home.state.closed.add('a');
  const first = await home.submit('list', lines('a,1'));
  const second = await home.submit('list', lines('a,1'), ENTRIES);
  home.state.closed.clear();
  await home.replay(first.id, ENTRIES);
  await home.replay(second.id);
  expect(await home.rows()).toEqual(['a,1']);
});

test('a refused file that is pruned can be sent again, and a loaded one cannot', async () => {
  const home = await tally();
  home.state.closed.add('b');
  const send = async () => [
    (await home.submit('entries-1', lines('a,1'))).status,
    (await home.submit('entries-2', lines('b,2'))).status,
  ];
  await send();
  home.state.closed.clear();
  await prune(home.at('2019-04-06T06:00:00Z').gateway.runtime, 10);
  expect([await send(), await home.rows()]).toEqual([
    ['duplicate', 'accepted'],
    ['a,1', 'b,2'],
  ]);
});

test('a fresh duplicate keeps its original from being pruned', async () => {
  const home = await tally();
  home.state.closed.add('a');
  const { id } = await home.submit('entries-1', lines('a,1'));
  await home.at('2019-04-06T06:00:00Z').submit('entries-1', lines('a,1'));
  await prune(home.gateway.runtime, 10);
  home.state.closed.clear();
  expect((await home.replay(id)).status).toBe('accepted');
});

test('an archive that holds only a refused file again is a duplicate, not accepted', async () => {
  const home = await tally();
  await home.submit('entries-1', lines('a,x'));
  await home.submit('entries-1.gz', gzipSync(lines('a,x')));
  expect((await home.files({ direction: 'in' })).map(({ status }) => status)).toEqual([
    'rejected',
    'duplicate',
    'duplicate',
  ]);
});

test('a broken archive that was mended as plain text is not loaded again from a packed correction', async () => {
  const home = await tally();
  const packed = gzipSync(lines('a,1', 'b,2'));
  const { id } = await home.submit('entries-1.gz', packed.subarray(0, 15));
  await home.replay(id, { correction: bytesSource('entries-1.gz', lines('a,1')) });
  await home.replay(id, { correction: bytesSource('entries-1.gz', packed) });
  expect(await home.rows()).toEqual(['a,1', 'b,2']);
});

test("resending an archive sends its members' answers", async () => {
  const home = await tally();
  const { id } = await home.submit('entries-1.gz', gzipSync(lines('a,1')));
  const [answer] = await home.sent('staff');
  expect(await home.gateway.resend((await home.gateway.file(id)).parent)).toEqual([Number(answer.id)]);
});
