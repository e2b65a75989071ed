import { expect, test } from 'vitest';
import { errorCodes, lines } from '../../home.js';
import { concentrator, cups, F1, f1Day } from './concentrator.js';

test('reference data that comes between two files of one commit holds for the second', async () => {
  const home = await concentrator({ partners: { north: { ids: { simel: '0063' }, reference: ['simel.*'] } } });
  await home.register(cups(1), cups(2), cups(3));
  const retailerUntil = (to) => lines('code,kind,from,to', `0804,retailer,2000-01-01,${to}`);
  const day = (point) => home.drop('north', F1.replace(/0$/, point), lines(f1Day(cups(point))));
  day(1);
  home.drop('north', 'simel.participants-1.csv', retailerUntil('2019-03-04'));
  day(2);
  home.drop('north', 'simel.participants-2.csv', retailerUntil(''));
  day(3);
  await home.run();
  const days = await home.files({ format: 'simel.F1' });
  expect(days.map((file) => [file.status, errorCodes(file)[0]])).toEqual([
    ['accepted', undefined],
    ['rejected', 'simel.retailer-not-valid'],
    ['accepted', undefined],
  ]);
});
