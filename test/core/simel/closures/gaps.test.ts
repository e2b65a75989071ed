import { expect, test } from 'vitest';
import {
  aggregation,
  columns,
  concentrator,
  cups,
  cupsRow,
  f1Day,
  f1Row,
  inmeclRow,
  monthlyRow,
} from '../concentrator.js';
import { A, INTERMEDIATE, KEY, march, withPublications } from './month.js';

test('the first report goes to distributors alone, and the next to retailers too, each with its own gaps', async () => {
  const home = await march();
  const missing = `missing;${A};0063;0801;2019-03-05T23:00:00Z;2019-03-06T23:00:00Z;24;;`;
  expect(await home.reach('2019-04-04T06:00:00Z')).toEqual({
    north: ['GAPS_0063_P1_201903_20190404.0'],
    sun: [],
    wind: [],
  });
  expect(home.rows('north', 'GAPS_0063_P1_201903_20190404.0')).toEqual([missing]);

  await home.reach('2019-06-13T06:00:00Z');
  expect(home.rows('wind', 'GAPS_0801_P2_201903_20190613.0')).toEqual([missing]);
  expect(home.rows('sun', 'GAPS_0804_P2_201903_20190613.0')).toEqual([
    `missing;"${KEY}";0063;0804;2019-03-05T00:00:00Z;2019-03-05T23:00:00Z;23;;`,
  ]);
});

test('the report finds provisional hours, and monthly lists that disagree with each other or with the curves', async () => {
  const home = (await march()).at('2019-04-02T09:00:00Z');
  await home.send('north', 'F1_0063_20190306_20190402', f1Row(A, '2019/03/06 02', 1, { firm: 0 }));
  await home.send('north', 'CUPS5_0063_0804_201903_20190402', monthlyRow(cups(6), '0804', '2019/03/01', '2019/04/01'));
  await home.send(
    'north',
    'INMECL_0063_201903_20190402',
    inmeclRow(cups(5), KEY, 52),
    inmeclRow(cups(7), aggregation('0801'), 9),
  );
  const rows = (await home.cli('simel', 'gaps', '2019-03', '--json')).json();
  expect(rows.map(({ finding, subject, hours }) => [finding, subject, hours])).toEqual([
    ['missing', A, 1],
    ['provisional', A, 1],
    ['missing', A, 22],
    ['missing', KEY, 23],
    ['no-monthly-energy', cups(6), null],
    ['totals-differ', KEY, null],
    ['no-aggregation', aggregation('0801'), null],
  ]);
});

async function leaving(row) {
  const home = withPublications(await concentrator());
  await home.register(A);
  await home.inventory(cupsRow('A;', cups(2), '0804', '2019/03/10'));
  await home.send('north', 'F1_0063_20190305_20190306', f1Day(A));
  await home.send('north', 'F1_0063_20190304_20190306', f1Row(A, '2019/03/05 00', 7));
  await home.load('simel.participants', ['code,kind,from,to', row]);
  return home;
}

const ENDED = [[A, '2019-03-04T23:00:00Z']];

test("the intermediate closure ends a departed retailer's points, annuls their later measures and says so", async () => {
  const home = await leaving('0804,retailer,2000-01-01,2019-03-05');
  await home.reach('2019-06-14T06:00:00Z');
  expect(home.read('north', 'GAPS_0063_P1_201903_20190614.0')).toContain(`participant-left;${A};`);
  expect(await home.energy()).toBe(2407);

  await home.reach(INTERMEDIATE);
  expect([await columns(home, 'simel.supply-points', 'cups', 'to'), await home.energy()]).toEqual([ENDED, 7]);
  expect(home.rows('north', 'GAPS_0063_P1_201903_20190617.0')[0]).toBe(
    `ended;${A};0063;0804;2019-03-04T23:00:00Z;;24;The retailer 0804 has left the market;`,
  );
});

test("a departed distributor's points are ended too, but their measures wait for its successor", async () => {
  const home = await leaving('0063,distributor,2000-01-01,2019-03-05');
  await home.reach(INTERMEDIATE);
  expect([await columns(home, 'simel.supply-points', 'cups', 'to'), await home.energy()]).toEqual([ENDED, 2407]);
});
