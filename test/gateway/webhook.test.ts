import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { F1 } from '../core/simel/concentrator.js';
import { lines, writeFile } from '../home.js';
import { participant, unnamed } from './participant.js';
import { tally } from './tally.js';

async function listener() {
  const hook = { status: 200, requests: [], events: () => hook.requests.map(({ body }) => JSON.parse(body)) };
  const server = createServer(async (request, response) => {
    hook.requests.push({ headers: request.headers, body: await text(request) });
    if (hook.status) response.writeHead(hook.status).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return Object.assign(hook, { url: `http://127.0.0.1:${server.address().port}/s3cret` });
}

test('a refusal is reported once, signed, and an accepted file or a dry run not at all', async () => {
  const hook = await listener();
  const home = await tally({ webhook: { url: hook.url, secret: 'key', headers: { authorization: 'Bearer t' } } });
  await home.submit('entries-0', lines('a,x'), { dryRun: true });
  home.drop('north', 'entries-1', lines('a,1'));
  home.drop('north', 'entries-2', lines('a,x'));
  await home.run();
  await home.run();
  expect(hook.events()).toMatchObject([
    {
      event: 'file.refused',
      partner: 'north',
      code: 'format.invalid-value',
      file: { name: 'entries-2', status: 'rejected' },
    },
  ]);
  const [{ headers, body }] = hook.requests;
  const signature = `sha256=${createHmac('sha256', 'key').update(body).digest('hex')}`;
  expect(headers).toMatchObject({ authorization: 'Bearer t', 'gridpost-signature': signature });
});

test.each([
  ['fails', 503],
  ['stays silent', 0],
])('a webhook that %s gets the same alert again, and its address is not logged', async (_, status) => {
  const hook = Object.assign(await listener(), { status });
  const home = await participant({ webhook: { url: hook.url, timeout: status ? 60 : 2 } });
  home.drop('office', 'noise', 'what?');
  const { stderr } = await home.cli('run');
  expect(stderr).toContain('The webhook');
  expect(stderr).not.toContain('s3cret');
  hook.status = 204;
  await home.run();
  const [first, ...again] = hook.events();
  expect(again).toEqual([first]);
});

test("an overdue answer is listed and reported once, and so is the market's refusal", async () => {
  const hook = await listener();
  const home = await participant({ webhook: { url: hook.url } });
  home.drop('office', 'day.json', await unnamed());
  await home.run();
  await home.at('2019-03-08T06:00:00Z').run();
  await home.run();
  expect((await home.cli('overdue', '--json')).json()).toMatchObject([{ name: F1, partner: 'ree' }]);
  home.drop('ree', `${F1}.bad`, '');
  await home.run();
  expect(hook.events().map(({ event, file }) => [event, file.status])).toEqual([
    ['answer.overdue', 'sent'],
    ['file.refused', 'refused'],
  ]);
  expect((await home.cli('overdue', '--json')).json()).toEqual([]);
});

test.each([
  [0, ['mailbox.dead']],
  [3600, []],
])('with deadAfter %i, a mailbox that has just begun to fail gives %j', async (deadAfter, events) => {
  const hook = await listener();
  const home = await tally({ webhook: { url: hook.url, deadAfter } });
  writeFile(`${home.folder}/north/inbox`, 'a file, where the folder should be');
  await home.run();
  await home.run();
  expect(hook.events().map(({ event }) => event)).toEqual(events);
});
