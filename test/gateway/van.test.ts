import { expect, test } from 'vitest';
import { concentrator, cups, cupsRow, F1 } from '../core/simel/concentrator.js';
import { errorCodes, lines } from '../home.js';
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
