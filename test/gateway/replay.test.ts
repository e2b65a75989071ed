import { gzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { bytesOf, bytesSource } from '../../src/model/source.js';
import { all, errorCodes, lines, writeFile } from '../home.js';
import { KEYED_FORMAT, tally } from './tally.js';

const corrected = (...rows) => ({ correction: bytesSource('mended.txt', lines(rows)) });

test('a replay applies only what was refused', async () => {
  const home = await tally();
  home.state.closed.add('b');
  const { id } = await home.submit('entries-1', lines('a,1', 'b,2', 'a,1'));
  home.state.closed.clear();
  expect(await home.replay(id)).toMatchObject({
    status: 'accepted',
    records: { accepted: 3, rejected: 0, skipped: 2 },
  });
  await home.replay(id);
  expect(await home.rows()).toEqual(['a,1', 'a,1', 'b,2']);
  expect((await home.gateway.file(id)).attempts.map(({ status }) => status)).toEqual([
    'partial',
    'accepted',
    'accepted',
  ]);
  expect((await home.sent('staff')).map(({ name }) => name)).toEqual(['entries-1.partial', 'entries-1.accepted']);
});

test('loaded records are known in a corrected file wherever they have moved', async () => {
  const home = await tally();
  const original = lines('a,1', 'b,2x', 'c,3', 'a,1');
  const { id } = await home.submit('entries-1', original);
  expect((await home.replay(id, corrected('c,3', 'a,1', 'b,2', 'a,1', 'a,1'))).records).toMatchObject({
    accepted: 5,
    skipped: 3,
  });
  await home.replay(id);
  expect(await home.rows()).toEqual(['a,1', 'c,3', 'a,1', 'b,2', 'a,1']);
  expect(String(await bytesOf((await home.gateway.content(id)).open()))).toBe(original);
});

test('a correction that leaves out loaded records says that they stay', async () => {
  const home = await tally();
  const { id } = await home.submit('entries-1', lines('a,1', 'b,2x'));
  expect((await home.replay(id, corrected('b,2'))).findings.map(({ code }) => code)).toEqual([
    'gateway.loaded-record-missing',
  ]);
  await home.replay(id, corrected('a,1', 'b,2'));
  expect(await home.rows()).toEqual(['a,1', 'b,2']);
});

test('a value that a correction replaced can be corrected back', async () => {
  const home = await tally({}, KEYED_FORMAT);
  const { id } = await home.submit('entries-1', lines('a,1'));
  await home.replay(id, corrected('a,2'));
  await home.replay(id, corrected('a,1'));
  expect(await home.rows()).toEqual(['a,1', 'a,2', 'a,1']);
});

test('new settings ask for a new effect, and a changed configuration does not', async () => {
  const home = await tally();
  const { id } = await home.submit('entries-1', lines('a,1'), { from: 'north' });
  await home.restart({ partners: { north: { settings: { times: 5 } } } });
  await home.replay(id);
  await home.replay(id, { settings: { times: '10' } });
  await home.replay(id, { settings: { times: '10' } });
  expect(await home.rows()).toEqual(['a,1', 'a,10']);
  await expect(home.replay(id, { settings: { tims: '2' } })).rejects.toThrow(/no setting "tims"/);
});

test('a replay that loads nothing leaves the earlier verdict standing', async () => {
  const home = await tally();
  const { id } = await home.submit('entries-1', lines('a,1', 'b,x'));
  expect((await home.replay(id, corrected('nonsense'))).status).toBe('rejected');
  expect(await home.gateway.file(id)).toMatchObject({ status: 'partial', records: { accepted: 1 } });
});

test('a file that trips a bug is undone, blocks nothing and can be replayed', async () => {
  const home = await tally();
  home.state.broken = true;
  home.drop('north', 'entries-1', lines('a,1', 'bug,2'));
  home.drop('north', 'entries-2', lines('c,3'));
  await home.run();
  const [failed] = await home.files({ status: ['failed'] });
  expect([errorCodes(failed), await home.rows()]).toEqual([['gateway.failed'], ['c,3']]);
  home.state.broken = false;
  expect(await home.gateway.replayable({ partner: 'north' })).toEqual([failed.id]);
  await home.replay(failed.id);
  expect(await home.rows()).toEqual(['c,3', 'a,1', 'bug,2']);
});

test('a duplicate has no effect, no answer and no replay', async () => {
  const home = await tally();
  await home.submit('entries-1', lines('a,1'));
  const again = await home.submit('entries-1', lines('a,1'));
  const packed = await home.submit('entries-1.gz', gzipSync(lines('a,1')));
  expect([again.status, packed.status, await home.rows(), (await home.sent('staff')).length]).toEqual([
    'duplicate',
    'duplicate',
    ['a,1'],
    1,
  ]);
  await expect(home.replay(again.id)).rejects.toThrow(/duplicate/);
});

test('replaying an archive replays its members', async () => {
  const home = await tally();
  home.state.closed.add('b');
  const member = await home.submit('entries-1.gz', gzipSync(lines('a,1', 'b,2')));
  const { parent } = await home.gateway.file(member.id);
  home.state.closed.clear();
  await home.replay(parent);
  expect([await home.rows(), (await home.gateway.file(parent)).status]).toEqual([['a,1', 'b,2'], 'accepted']);
});

test('the same values are loaded when a replay gives them to other rules', async () => {
  const home = await tally();
  const other = { id: 'tally.other', apply: vi.fn(async (file) => all(file.batches())) };
  home.gateway.runtime.markets[0].handlers.push(other);
  const fields = '[{ name: account }, { name: amount, type: integer }]';
  writeFile(
    `${home.folder}/formats/other.yaml`,
    `{ id: tally.other, title: Other, codec: delimited, fields: ${fields} }`,
  );
  await home.restart();
  const { id } = await home.submit('entries-1', lines('a,1'));
  await home.replay(id, { format: 'tally.other' });
  await home.replay(id, { format: 'tally.entries' });
  expect(await other.apply.mock.results[0].value).toMatchObject([{ values: { account: 'a' } }]);
  expect(await home.rows()).toEqual(['a,1']);
});

test('a record that is still faulty does not have a loaded one of its key applied again', async () => {
  const home = await tally(
    {},
    KEYED_FORMAT.replace('type: integer', 'type: integer, checks: [{ code: tally.negative, min: 0 }]'),
  );
  const { id } = await home.submit('entries-1', lines('a,-1', 'a,2', 'b,x'));
  await home.replay(id, corrected('a,-1', 'a,2', 'b,3'));
  expect(await home.rows()).toEqual(['a,2', 'b,3']);
});

test('a refused record is not applied over a later one of its key, but is over an earlier one', async () => {
  const home = await tally({}, KEYED_FORMAT);
  home.state.closed.add('a,1').add('b,4');
  const { id } = await home.submit('entries-1', lines('a,1', 'a,2', 'b,3', 'b,4'));
  home.state.closed.clear();
  expect((await home.replay(id)).findings).toMatchObject([{ code: 'gateway.replaced-record', line: 1 }]);
  await home.replay(id);
  expect((await home.replay(id, corrected('a,2', 'b,3', 'b,4'))).status).toBe('accepted');
  expect((await home.rows()).filter((row) => row.startsWith('a'))).toEqual(['a,2']);
  expect((await home.rows()).at(-1)).toBe('b,4');
});
