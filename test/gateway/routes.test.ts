import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bytesSource } from '../../src/model/source.js';
import { errorCodes, lines, writeFile } from '../home.js';
import { tally } from './tally.js';

const NORTH = { from: 'north' };
const routed = (route) => tally({ routes: [{ from: 'north', format: 'tally.*', to: 'south', ...route }] });
const accounts = async (home) =>
  (await home.sent('south')).map(({ text }) => JSON.parse(text).records.map(({ account }) => account));

test.each([
  ['wire', 'entries-1', /^a,1\nb,2\n$/],
  ['json', 'entries-1.json', /"account": ?"b"/],
  ['ndjson', 'entries-1.ndjson', /"amount":2/],
  ['csv', 'entries-1.csv', /account,amount\r?\na,1\r?\nb,2/],
  ['xml', 'entries-1.xml', /<account>b<\/account>/],
])('a file is loaded, and passed on as %s', async (as, name, content) => {
  const home = await routed({ as });
  home.drop('north', 'entries-1', lines('a,1', 'b,2'));
  await home.run();
  expect(await home.rows()).toEqual(['a,1', 'b,2']);
  expect(home.read('south', name)).toMatch(content);
});

test('a route compresses if asked', async () => {
  const home = await routed({ compress: 'gzip' });
  await home.submit('entries-1', lines('a,1'), NORTH);
  const [{ name, text }] = await home.sent('south');
  expect([name, gunzipSync(Buffer.from(text, 'latin1')).toString()]).toEqual(['entries-1.gz', lines('a,1')]);
});

test("another sender's file, a duplicate and a rejected file are not routed", async () => {
  const home = await routed({ as: 'json' });
  await home.submit('entries-1', lines('a,1'));
  await home.submit('entries-2', lines('b,1'), NORTH);
  await home.submit('entries-2', lines('b,1'), NORTH);
  await home.submit('entries-3', lines('c,x'), NORTH);
  expect(await accounts(home)).toEqual([['b']]);
});

test('a route for rejected files passes on even one of no known format', async () => {
  const home = await tally({ routes: [{ status: 'rejected', to: 'south' }] });
  await home.submit('entries-1', lines('a,1'), NORTH);
  await home.submit('noise', 'what?', NORTH);
  expect(await home.sent('south')).toMatchObject([{ name: 'noise', text: 'what?' }]);
});

test('replays and corrections route each record once', async () => {
  const home = await routed({ as: 'json' });
  home.state.closed.add('b');
  const { id } = await home.submit('entries-1', lines('a,1', 'b,2', 'c,x'), NORTH);
  await home.replay(id);
  home.state.closed.clear();
  await home.replay(id);
  await home.replay(id, { correction: bytesSource('entries-1', lines('c,3', 'a,1', 'b,2')) });
  await home.replay(id, { settings: { times: 2 } });
  expect(await accounts(home)).toEqual([['a'], ['b'], ['c']]);
  expect((await home.sent('south')).map(({ name }) => name)).toEqual([
    'entries-1.json',
    'entries-1.2.json',
    'entries-1.3.json',
  ]);
});

test('a copy on the wire waits until the whole file is accepted', async () => {
  const home = await routed({});
  home.state.closed.add('b');
  const { id } = await home.submit('entries-1', lines('a,1', 'b,2'), NORTH);
  expect(await home.sent('south')).toEqual([]);
  home.state.closed.clear();
  await home.replay(id);
  await home.replay(id);
  expect(await home.sent('south')).toMatchObject([{ text: lines('a,1', 'b,2') }]);
});

test('a route that is added later takes a file when it is replayed', async () => {
  const home = await tally();
  const { id } = await home.submit('entries-1', lines('a,1'), NORTH);
  await home.restart({ routes: [{ to: 'south', as: 'json' }] });
  await home.replay(id);
  expect([await accounts(home), await home.rows()]).toEqual([[['a']], ['a,1']]);
});

test('a file that does not fit another layout is held, until that is widened', async () => {
  const layout = (width) =>
    `{ id: bank.list, title: List, codec: fixed-width, fields: [{ name: amount, type: integer, width: ${width} }, { name: account, width: 1 }] }`;
  const home = await tally();
  writeFile(`${home.folder}/formats/list.yaml`, layout(2));
  await home.restart({ routes: [{ to: 'south', layout: 'bank.list' }] });
  const { id, status } = await home.submit('entries-1', lines('a,100'), NORTH);
  const [held] = await home.sent('south');
  expect([status, held.status, errorCodes(held)]).toEqual(['accepted', 'held', ['format.does-not-fit']]);
  writeFile(`${home.folder}/formats/list.yaml`, layout(4));
  await home.restart();
  await home.replay(id);
  expect(await home.sent('south')).toMatchObject([{ id: held.id, status: 'pending', text: lines('0100a') }]);
});

test("a file that is routed outward is not taken by the market's rules", async () => {
  const home = await routed({ outward: true });
  await home.submit('entries-1', lines('a,1'), NORTH);
  expect([await home.rows(), await home.sent('north')]).toEqual([[], []]);
  expect(await home.sent('south')).toMatchObject([{ text: lines('a,1') }]);
});

test.each([
  [{ to: 'nobody' }, 'routes.0.to: There is no partner'],
  [{ to: 'south', from: 'nrth' }, 'routes.0.from: There is no partner'],
  [{ to: 'south', format: 'taly.*' }, 'routes.0.format: No format fits'],
  [{ to: 'south', as: 'json', preflight: true }, 'routes.0.as: A file leaves for a market as wire'],
])('the route %j is a mistake', async (route, message) => {
  await expect(tally({ routes: [route] })).rejects.toThrow(message);
});
