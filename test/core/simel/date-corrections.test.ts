import { expect, test } from 'vitest';
import { errorCodes } from '../../home.js';
import { columns, concentrator, cups, cupsRow, f1Day, lastAnswer } from './concentrator.js';

const A = cups(1);
const periods = (home) => columns(home, 'simel.supply-points', 'from', 'to');

/** A is 0804's from 1 March and 0801's from 10 March, and has measures on 5 March. */
async function measured() {
  const home = await concentrator();
  await home.register(A);
  await home.inventory(cupsRow('M;', A, '0801', '2019/03/10'));
  await home.send('north', 'F1_0063_20190305_20190306', f1Day(A));
  return home;
}

const ending = (day) => cupsRow('C;B', A, '0804', '2019/03/01', day);
const starting = (day) => cupsRow('C;A', A, '0801', day);

test.each([
  ['earlier, end first', '2019-03-02T23:00:00Z', [ending('2019/03/03'), starting('2019/03/03')]],
  ['earlier, start first', '2019-03-02T23:00:00Z', [starting('2019/03/03'), ending('2019/03/03')]],
  ['later, end first', '2019-03-19T23:00:00Z', [ending('2019/03/20'), starting('2019/03/20')]],
  ['later, start first', '2019-03-19T23:00:00Z', [starting('2019/03/20'), ending('2019/03/20')]],
])('the date between two periods moves %s, and the measures stay', async (_, boundary, [first, second]) => {
  const home = await measured();
  const report = await home.inventory(first, cupsRow('A;', cups(2), '0804', '2019/03/01'), second);
  expect([report.findings, await home.energy()]).toEqual([[], 2400]);
  expect((await periods(home)).slice(0, 2)).toEqual([
    ['2019-02-28T23:00:00Z', boundary],
    [boundary, null],
  ]);
});

test('when one of such a pair is refused so is the other, and no measure is annulled', async () => {
  const home = await measured();
  const before = await periods(home);
  await home.load('simel.participants', ['code,kind,from,to', '0801,retailer,2019-03-10,']);
  const report = await home.inventory(ending('2019/03/03'), starting('2019/03/03'));
  expect(errorCodes(report)).toEqual(['simel.pair-refused', 'simel.unknown-participant']);
  expect([await periods(home), await home.energy()]).toEqual([before, 2400]);
});

const FINAL = '2020-03-02T09:00:00Z';

test.each([
  ['Fecha con cierre definitivo (BDFXCIERREDEF)', FINAL, cupsRow('M;', A, '0804', '2019/03/20')],
  ['porque la antigua fecha de fin está en cierre definitivo', FINAL, starting('2020/02/01')],
  ['Periodo en cierre provisional', '2019-11-05T09:00:00Z', ending('2019/03/03')],
])('a closed month answers "%s"', async (text, now, row) => {
  const home = await measured();
  const before = await periods(home);
  await home.at(now).inventory(row);
  expect([await lastAnswer(home), await periods(home)]).toEqual([expect.stringContaining(text), before]);
});

test('a period that began in a closed month can still be changed from an open one', async () => {
  const home = (await measured()).at(FINAL);
  const report = await home.inventory(
    cupsRow('M;', A, '0804', '2020/02/01'),
    cupsRow('B;', A, '0804', '2020/02/01', '2020/03/01'),
  );
  expect(report.status).toBe('accepted');
});

test('measures of a finally closed month are refused in their own words', async () => {
  const home = (await measured()).at(FINAL);
  await home.send('north', 'F1_0063_20190305_20200302', f1Day(A, 5)[0]);
  expect([await lastAnswer(home), await home.energy()]).toEqual([
    expect.stringContaining('Medidas cerradas definitivamente'),
    2400,
  ]);
});
