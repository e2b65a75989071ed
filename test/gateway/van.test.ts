import { expect, test } from 'vitest';
import { collect } from '../../src/gateway/collect.js';
import { concentrator, cups, cupsRow, F1, f1Day } from '../core/simel/concentrator.js';
import { errorCodes, lines, openHome } from '../home.js';
import { participant, statuses, unnamed } from './participant.js';

const NAME = 'CUPS_0063_20190306.0';
const REGISTRATION = lines(cupsRow('A;', cups(1), '0804', '2019/03/01'));
const onVan = (simel) => ({ ids: { simel }, via: 'van' });
const incoming = (home) => home.files({ format: 'simel.CUPS', direction: 'in' });

test('a file on a VAN is from the partner that it names, and is answered through the VAN, once', async () => {
  const home = await concentrator({ partners: { van: {}, north: onVan('0063'), south: onVan('0064') } });
  for (let time = 0; time < 2; time++) {
    home.drop('van', NAME, REGISTRATION);
    await home.run();
  }
  expect(await incoming(home)).toMatchObject([
    { partner: 'north', status: 'accepted' },
    { partner: 'north', status: 'duplicate' },
  ]);
  expect([home.list('van', 'outbox'), home.list('north', 'outbox')]).toEqual([[`${NAME}.ok`], []]);
});

test('a sender that is not on the VAN is refused without an answer, until it is allowed', async () => {
  const home = await concentrator({ partners: { van: {}, south: onVan('0064') } });
  home.drop('van', NAME, REGISTRATION);
  await home.run();
  const [file] = await incoming(home);
  expect([errorCodes(file), await home.files({ direction: 'out' })]).toEqual([['gateway.sender-not-on-van'], []]);
  await home.restart({ partners: { van: {}, north: onVan('0063') } });
  await home.replay(file.id);
  expect(await incoming(home)).toMatchObject([{ partner: 'north', status: 'accepted' }]);
});

test('an answer on a VAN that names no sender counts for the partners on it', async () => {
  const home = await participant({ partners: { van: {}, ree: { via: 'van' } } });
  home.drop('office', 'day.json', await unnamed());
  await home.run();
  home.drop('van', `${F1}.ok`, '');
  await home.run();
  expect([home.list('van', 'outbox'), await statuses(home, 'ree')]).toEqual([[F1], ['acknowledged']]);
});

test.each([
  ['operator', false],
  ['participant', true],
])('a file on a VAN that names another recipient than the %s is misdelivered: %s', async (role, misdelivered) => {
  const home = await participant({
    markets: { simel: { role, id: '0001' } },
    partners: { van: {}, north: onVan('0063') },
  });
  const rows = lines(`${cups(1)};2019/03/05 01:00;0;100;0;`);
  const report = await home.submit('P5D_0063_0804_20190306.0', rows, { from: 'van' });
  expect(errorCodes(report).includes('gateway.wrong-recipient')).toBe(misdelivered);
});

test("a file given by hand does not overtake its sender's file that waits as the VAN's", async () => {
  const home = await concentrator({ partners: { van: {}, north: onVan('0063') } });
  const { runtime, posts } = home.gateway;
  home.drop('van', NAME, REGISTRATION);
  for (const post of posts) await collect(runtime, post);
  expect((await home.submit(F1, lines(f1Day(cups(1))), { from: 'north' })).status).toBe('accepted');
});

const [US, GRID] = ['5499999000903', '5499999000002'];
const SERVER = { type: 'sftp', host: '127.0.0.1', user: 'us', privateKey: 'keys/van', hostKey: 'SHA256:...' };
const FROM_VAN = { from: 'van', format: 'umig.*', to: 'north', as: 'json' };

test.each([
  ['a route expects it', FROM_VAN, {}, true],
  ['no route names the VAN', { ...FROM_VAN, from: '*' }, {}, false],
  ['its sender is another partner', FROM_VAN, { grid: { ids: { umig: GRID } } }, false],
  ['the VAN lists others', FROM_VAN, { sun: onVan('0804') }, false],
])('an interchange of a party that is not listed on a VAN, where %s', async (_, route, others, taken) => {
  const van = { mailbox: { ...SERVER, inbox: '/out', outbox: '/in' } };
  const home = await openHome({
    markets: { umig: { role: 'participant', id: US } },
    partners: { north: {}, van, ...others },
    routes: [route],
  });
  const { bytes } = await home.cli('formats', 'umig.E11', '--sample');
  const { status } = await home.submit('readings.edi', bytes, { from: 'van' });
  expect([status, (await home.sent('north')).length]).toEqual(taken ? ['accepted', 1] : ['rejected', 0]);
});
