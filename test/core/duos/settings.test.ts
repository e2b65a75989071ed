import { expect, test } from 'vitest';
import { domestic, network, POINTS, pence, READINGS, reading } from './network.js';

test('a change of the timeslots is billed anew on the next bill', async () => {
  const nie = await network({
    'meter-points': [POINTS, domestic('2026-11-01', '2026-12-01')],
    readings: [READINGS, reading('2026-11-01', 0), reading('2026-11-30', 100)],
  });
  const units = async () => pence(await nie.charges('amount', { charge: 'unit' }));
  await nie.bill('2026-11', '2026-12');
  expect(await units()).toBe(100 * 5);
  await nie.restart({ markets: { duos: { role: 'operator', id: 'NIE', timeslots: { '24H': 'D01' } } } });
  await nie.bill('2027-01');
  expect(await units()).toBe(100 * 6);
});
