import { expect, test } from 'vitest';
import { cups, cupsRow, F1, f1Day, f1Row } from '../core/simel/concentrator.js';
import { lines } from '../home.js';
import { served } from './served.js';

const A = cups(1);
const seventh = (kWh) => f1Row(A, '2019/03/05 07', kWh);

async function partlyRefused() {
  const home = await served();
  await home.register(A);
  const { id } = await home.submit(F1, lines(f1Day(A).with(6, seventh(-4))), { from: 'north' });
  const get = async (url) => (await home.admin('GET', url)).json();
  return Object.assign(home, { id, get, file: `/api/files/${id}` });
}

test.each([
  [`search=${A.toLowerCase()}&format=simel.F1`, [F1]],
  ['search=F1_0063', [`${F1}.bad2`, F1]],
  ['code=simel.negative-measure', [F1]],
  ['status=partial,rejected&partner=north', [F1]],
  ['attention=true', [F1]],
  ['since=2019-03-06&until=2019-03-06&status=partial', [F1]],
  ['since=2019-03-07', []],
  ["search=%25'%20or%201=1", []],
])('the search %s finds %j', async (query, names) => {
  const home = await partlyRefused();
  expect((await home.get(`/api/files?${query}`)).files.map(({ name }) => name)).toEqual(names);
});

test('pages follow each other without a gap or a repeat', async () => {
  const home = await partlyRefused();
  const first = await home.get('/api/files?limit=3');
  const second = await home.get(`/api/files?limit=3&before=${first.next}`);
  expect([...first.files, ...second.files].map(({ id }) => id)).toEqual(
    (await home.files()).map(({ id }) => id).reverse(),
  );
  expect(second.next).toBeUndefined();
});

test('the view of a long file opens at a line, with the records that stand there', async () => {
  const home = await served();
  const rows = Array.from({ length: 30 }, (_, index) => f1Day(cups(index + 1))).flat();
  const { id } = await home.submit(F1, lines(rows), { from: 'north' });
  const view = (await home.admin('GET', `/api/files/${id}/view?line=400`)).json();
  expect([view.page, view.more, view.rows[0].line, view.rows.at(-1).text]).toEqual([1, true, 201, rows[399]]);
  expect([view.records.length, view.records[0].number, view.records.at(-1).values.cups]).toEqual([200, 201, cups(17)]);
});

test('an edit is tried without effect, and then loads only the mended record', async () => {
  const home = await partlyRefused();
  const replay = async (query) =>
    (await home.admin('POST', `${home.file}/replay${query}`, { edits: [{ row: 6, text: seventh(4) }] })).json();
  expect([(await replay('?dryRun=true')).status, await home.energy()]).toEqual(['accepted', 2300]);
  expect([(await replay('')).records, await home.energy()]).toEqual([{ accepted: 24, rejected: 0, skipped: 23 }, 2304]);
});

test.each(['latin1', 'utf8'])('an edit leaves the rest of a %s file with CRLF as it was', async (encoding) => {
  const home = await served();
  const row = (point, retailer) => cupsRow('A;', point, retailer, '2019/03/01').replace('TALLER', 'CAÑÓN');
  const saved = (...rows) => Buffer.from(`${rows.join('\r\n')}\r\n`, encoding);
  const { id } = await home.submit('CUPS_0063_20190306.0', saved(row(A, '0804'), 'rubbish', row(cups(2), '0999')), {
    from: 'north',
  });
  await home.admin('POST', `/api/files/${id}/replay`, {
    edits: [
      { row: 1, text: null },
      { row: 2, text: row(cups(2), '0801') },
    ],
  });
  expect((await home.admin('GET', `/api/files/${id}/content?attempt=2`)).rawPayload).toEqual(
    saved(row(A, '0804'), row(cups(2), '0801')),
  );
});

test('the difference of an upload is the rows that changed', async () => {
  const home = await partlyRefused();
  expect((await home.admin('POST', `${home.file}/difference`, lines(f1Day(A)))).json().changes).toEqual([
    { kind: 'removed', line: 7, text: seventh(-4) },
    { kind: 'added', line: 7, text: seventh(100) },
  ]);
});

test('a dismissed file needs no attention until its verdict changes', async () => {
  const home = await partlyRefused();
  const attention = async () => (await home.get('/api/overview')).attention.total;
  expect((await home.admin('POST', `${home.file}/dismiss`, { reason: ' ' })).statusCode).toBe(400);
  await home.admin('POST', `${home.file}/dismiss`, { reason: 'Sent again by the partner' });
  expect([await attention(), await home.gateway.replayable({})]).toEqual([0, []]);
  expect((await home.get(home.file)).events).toMatchObject([
    { actor: 'administrator', action: 'dismiss', detail: 'Sent again by the partner' },
  ]);
  await home.replay(home.id);
  expect(await attention()).toBe(1);
});

test('a bulk action goes on past a file that it does not suit', async () => {
  const home = await partlyRefused();
  const result = (await home.admin('POST', '/api/files/bulk', { action: 'replay', ids: ['999', home.id] })).json();
  expect([result.done, result.problems.map(({ id }) => id)]).toEqual([[home.id], ['999']]);
});

test('a file is only ever a download, whatever its name and content', async () => {
  const home = await served();
  const { id } = await home.submit('a";\u20ac<b>.html', '<!doctype html><script>1</script>', { from: 'north' });
  const { headers } = await home.admin('GET', `/api/files/${id}/content`);
  expect(headers).toMatchObject({ 'content-type': 'application/octet-stream', 'x-content-type-options': 'nosniff' });
  expect(headers['content-disposition']).toMatch(/^attachment; filename="a____b_\.html"; filename\*=UTF-8''[%\w]+$/);
  expect((await home.admin('GET', `/api/files/${id}/printable`)).statusCode).toBe(404);
});

test('a dataset is paged, filtered and exported', async () => {
  const home = await partlyRefused();
  const page = await home.get(`/api/datasets/simel.measures?where=cups%3D${A}&offset=20&limit=2`);
  expect([page.rows.map(({ start }) => start), page.more]).toEqual([
    ['2019-03-05T20:00:00Z', '2019-03-05T21:00:00Z'],
    true,
  ]);
  expect((await home.admin('GET', '/api/datasets/simel.measures/export')).body.trim().split('\n')).toHaveLength(24);
});

test('the metrics count files by status', async () => {
  const home = await partlyRefused();
  const { body } = await home.admin('GET', '/metrics');
  for (const line of ['gridpost_files{status="partial"} 1', 'gridpost_files_needing_attention 1'])
    expect(body).toContain(line);
});
