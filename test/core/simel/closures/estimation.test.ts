import { expect, test } from 'vitest';
import { estimatorFrom } from '../../../../src/core/simel/closures/estimates.js';
import { columns, concentrator, cupsRow, f1Row, magclRow } from '../concentrator.js';
import { A, KEY, march, PROVISIONAL, withPublications } from './month.js';

// 5, 12 and 19 March 2019 are Tuesdays.
const RECEIVED = [
  ['2019-03-05T08:00:00Z', '10'],
  ['2019-03-12T08:00:00Z', '21'],
  ['2019-03-13T08:00:00Z', '59'],
  ['2019-03-13T20:00:00Z', '2'],
];

test.each([
  ['the same hour of the same weekday, rounded', '2019-03-19T08:00:00Z', '16'],
  ['the same local hour in summer time', '2019-04-02T07:00:00Z', '16'],
  ['else the same hour of any day', '2019-03-14T08:00:00Z', '30'],
  ['else any hour', '2019-03-14T03:00:00Z', '23'],
])('an estimate is the mean of %s', (_, start, expected) => {
  expect(estimatorFrom(RECEIVED)(start)).toBe(expected);
});

test('only the missing hours are estimated, and not before the provisional closure', async () => {
  const home = await march();
  await home.reach('2019-10-30T06:59:59Z');
  expect(await home.energy()).toBe(2400);
  await home.reach(PROVISIONAL);
  const measures = await columns(home, 'simel.measures', 'day', 'activeIn', 'origin', 'estimated', 'firm');
  expect(measures).toEqual([
    ...Array(24).fill(['2019-03-05', '100', 'link', false, true]),
    ...Array(24).fill(['2019-03-06', '100', 'operator', true, false]),
  ]);
  expect(await columns(home, 'simel.aggregation-measures', 'energy')).toEqual(Array(24).fill(['50']));
});

test('a point with no history is estimated at 33% of its power, for each hour of a short day', async () => {
  const home = withPublications(await concentrator());
  await home.inventory(cupsRow('A;', A, '0804', '2019/03/31', undefined, { power: 1000 }));
  await home.reach(PROVISIONAL);
  expect(await columns(home, 'simel.measures', 'activeIn', 'method')).toEqual(Array(23).fill(['330', '11']));
});

test("after a self-objection a measure replaces an estimate, and an aggregation's hour is not counted twice", async () => {
  const home = await march();
  await home.reach(PROVISIONAL);
  home.at('2019-11-05T09:00:00Z');
  await home.send(
    'north',
    'AUTOBJE_0063_0801_9999_201903_20191105',
    `${A};20190301 01;20190401 00;100;2400;2301;Real;`,
  );
  await home.send('north', 'F1_0063_20190306_20191105', f1Row(A, '2019/03/06 01', 1, { firm: 0 }));
  expect(await home.energy()).toBe(4701);

  await home.send(
    'north',
    'AUTOBJEAGCL_0063_0804_9999_201903_20191105',
    `${KEY};2019/03/01 01;2019/04/01 00;100;1200;1157;Real;`,
  );
  await home.send('north', 'MAGCL_0063_201903_20191105', magclRow(KEY, '2019/03/05 02', 7, { demandType: 41 }));
  const hours = await home.export('simel.aggregation-measures', { end: '2019-03-05T01:00:00Z' });
  expect(hours).toMatchObject([{ demandType: '41', energy: '7' }]);
});
