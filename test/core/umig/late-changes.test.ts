import { expect, test } from 'vitest';
import { A, daily, gridOperator, midnight, point, RIVAL } from './grid.js';

const [START, MIDDLE, TARIFF] = ['2020-11-02', '2020-11-05', '2020-11-08'];
const INDEXES = [...daily(START, 100, 50), ...daily(MIDDLE, 130, 60), ...daily(TARIFF, 170, 80)];
const WHOLE = 'B95 170 (70) 80 (30)';
const NOTHING = 'B95 170 (0) 80 (0)';

/** An access point that has passed a tariff change. `change` loads a table and does the work that it brings. */
async function pastTheTariffChange({ points = [point({ from: START })], switches, indexes = [] } = {}) {
  const home = await gridOperator(points);
  home.change = async (format, records) => {
    await home.table(format, records);
    await home.runAt('2020-11-09T09:00:00Z');
  };
  if (switches) await home.table('switches', switches);
  await home.table('indexes', [...INDEXES, ...indexes]);
  await home.change('tariff-changes', [{ date: TARIFF, tariff: 'new' }]);
  return home;
}

test("a late switch takes a volume back from the old supplier, and gives the new one its contract's part", async () => {
  const home = await pastTheTariffChange();
  await home.change('switches', [{ ean: A, date: MIDDLE, supplier: RIVAL }]);
  expect([await home.notices(), await home.notices('rival')]).toEqual([[WHOLE, NOTHING], ['B95 170 (40) 80 (20)']]);
  const [first, second] = await home.told('E11');
  expect(second).toMatchObject({ replaces: first.id, from: midnight(TARIFF), to: midnight(TARIFF) });
  expect(await home.told('E11', 'rival')).toMatchObject([{ replaces: null, from: midnight(MIDDLE) }]);
});

test('a corrected supplier gets the whole volume', async () => {
  const home = await pastTheTariffChange();
  await home.change('access-points', [point({ from: START, supplier: RIVAL })]);
  expect([await home.notices(), await home.notices('rival')]).toEqual([[WHOLE, NOTHING], [WHOLE]]);
});

test('a late move out takes a volume back once, and its cancellation restores it', async () => {
  const home = await pastTheTariffChange();
  const moveOut = { ean: A, date: MIDDLE, kind: 'move-out' };
  await home.change('switches', [moveOut]);
  await home.change('indexes', daily('2020-11-06', 140, 65));
  await home.change('switches', [{ ...moveOut, status: 'cancelled' }]);
  expect(await home.notices()).toEqual([WHOLE, NOTHING, WHOLE]);
});

test('a tariff change is read after all when the switch on its day is cancelled', async () => {
  const onTheDay = { ean: A, date: TARIFF, supplier: RIVAL };
  const home = await pastTheTariffChange({ switches: [onTheDay] });
  expect(await home.notices()).toEqual([]);
  await home.change('switches', [{ ...onTheDay, status: 'cancelled' }]);
  expect(await home.notices()).toEqual([WHOLE]);
});

test('the injection of local production that ended within a period is in its reading', async () => {
  const home = await pastTheTariffChange({
    points: [point({ from: START, production: 'yes' }), point({ from: MIDDLE })],
    indexes: [...daily(START, 10, 5, 'A-'), ...daily(MIDDLE, 22, 8, 'A-')],
  });
  expect(await home.notices()).toEqual([`${WHOLE} 22 (12) 8 (3)`]);
});
