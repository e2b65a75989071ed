import { describe, expect, test } from 'vitest';
import { A, daily, ean, gridOperator, midnight, point, quarters, RIVAL } from './grid.js';

// Monday 16 November 2020. Its high hours are quarter hours 28 to 87.
const DAY = '2020-11-16';
const NEXT = '2020-11-17';
const EXPORT = '2020-11-17T22:00:00Z';

const repeated = (count, value) => Array(count).fill(value);
const powers = ({ values }) => values.map(({ value }) => Number(value));
const estimates = ({ values }) => values.flatMap(({ estimated }, at) => (estimated ? [at] : []));
const without = (rows, ...positions) => rows.filter((_, at) => !positions.includes(at));

async function exported(indexes, changes = {}, settings = {}) {
  const home = await gridOperator([point({ slp: 'R11', from: DAY, ...changes })], settings);
  await home.at('2020-11-17T03:00:00Z').table('indexes', indexes);
  await home.runAt(EXPORT);
  return [await home.told('E13'), home];
}

test('a day leaves once, at 23:00 on the next, in kW', async () => {
  const home = await gridOperator([point({ slp: 'R11', from: DAY })]);
  await home.at('2020-11-17T03:00:00Z').table(
    'indexes',
    quarters(midnight(DAY), 10, () => 0.123),
  );
  await home.runAt('2020-11-17T21:59:00Z');
  expect(await home.told('E13')).toEqual([]);
  await home.runAt(EXPORT);
  await home.runAt('2020-11-17T22:01:00Z');
  const series = await home.told('E13');
  expect(series).toMatchObject([{ ean: A, direction: 'E17', from: midnight(DAY), to: midnight(NEXT) }]);
  expect([powers(series[0]), estimates(series[0])]).toEqual([repeated(96, 0.492), []]);
});

test.each([
  ['2020-03-29', '2020-03-28T23:00:00Z', 92, '2020-03-30T21:00:00Z'],
  ['2020-10-25', '2020-10-24T22:00:00Z', 100, '2020-10-26T22:00:00Z'],
])('%s, from %s, has %i values, across a rollover', async (from, start, count, due) => {
  const home = await gridOperator([point({ slp: 'R11', from })]);
  await home.at(due).table(
    'indexes',
    quarters(start, 99_990, () => 0.25, { count }),
  );
  await home.runAt(due);
  expect((await home.told('E13')).map(powers)).toEqual([repeated(count, 1)]);
});

test('local production gives a series for each direction', async () => {
  const indexes = [
    ...quarters(midnight(DAY), 10, () => 0.1),
    ...quarters(midnight(DAY), 5, () => 0.3, { register: 'A-' }),
  ];
  const [series] = await exported(indexes, { production: 'yes' });
  expect(series.map((each) => [each.direction, powers(each)[0]])).toEqual([
    ['E17', 0.4],
    ['E18', 1.2],
  ]);
});

test('each of many access points goes to its own supplier', async () => {
  const eans = Array.from({ length: 260 }, (_, at) => ean(at + 1));
  const points = eans.map((each, at) =>
    point({ ean: each, slp: 'R11', from: DAY, ...(at % 2 && { supplier: RIVAL }) }),
  );
  const home = await gridOperator(points);
  const indexes = eans.flatMap((each) =>
    [...daily(DAY, 0, 0), ...daily(NEXT, 6, 9)].map((row) => ({ ...row, ean: each })),
  );
  await home.at(EXPORT).table('indexes', indexes);
  await home.runAt(EXPORT);
  expect((await home.told('E13', 'rival')).map((series) => series.ean)).toEqual(eans.filter((_, at) => at % 2));
  expect((await home.export('umig.allocation')).map(({ volume }) => volume)).toEqual(['1950', '1950']);
});

describe('a gap', () => {
  test('is spread evenly over each time of use where there is no history', async () => {
    const [[series]] = await exported([...daily(DAY, 100, 50), ...daily(NEXT, 130, 59)]);
    expect(powers(series)).toEqual([...repeated(28, 1), ...repeated(60, 2), ...repeated(8, 1)]);
    expect(estimates(series)).toHaveLength(96);
  });

  test("follows the high hours of the access point's region", async () => {
    const regions = { coast: { from: '06:00', to: '21:00' } };
    const [[series]] = await exported(
      [...daily(DAY, 100, 50), ...daily(NEXT, 130, 59)],
      { region: 'coast' },
      { regions },
    );
    expect(powers(series)).toEqual([...repeated(24, 1), ...repeated(60, 2), ...repeated(12, 1)]);
  });

  const gappy = without(
    quarters(midnight(DAY), 500, (at) => (at === 40 || at === 41 ? 2 : 0.25)),
    41,
  );
  const past = (day, first, a, b) => quarters(midnight(day), first, (at) => ({ 40: a, 41: b })[at] ?? 0.1);

  test.each([
    [
      'the mean of earlier Mondays',
      [past('2020-11-02', 100, 0.1, 0.5), past('2020-11-09', 200, 0.3, 0.7), past('2020-11-12', 300, 9, 1)],
      [4, 12],
    ],
    ['weekdays, without a Monday', [past('2020-11-12', 300, 0.3, 0.1), past('2020-11-14', 400, 0, 5)], [12, 4]],
    ['nothing, with only a weekend', [past('2020-11-14', 400, 0, 5)], [8, 8]],
  ])('takes its shape from %s', async (_, history, expected) => {
    const [[series]] = await exported([...history.flat(), ...gappy]);
    expect([powers(series).slice(39, 43), estimates(series)]).toEqual([
      [1, ...expected, 1],
      [40, 41],
    ]);
  });

  test('across the start of the high hours is divided as the daily indexes say', async () => {
    const indexes = without(
      quarters(midnight(DAY), 150, (at) => (at === 28 ? 1.25 : 0.25)),
      28,
    );
    const [[series], home] = await exported([...indexes, ...daily(DAY, 100, 50), ...daily(NEXT, 116, 59)]);
    expect(powers(series).slice(26, 30)).toEqual([1, 1, 5, 1]);
    expect(await home.export('umig.differences')).toEqual([]);
  });

  test('at the end of the day takes what the daily index leaves, to the watt-hour', async () => {
    const indexes = quarters(midnight(DAY), 150, () => 0.25, { count: 93 });
    const [[series]] = await exported([...indexes, ...daily(DAY, 100, 50), ...daily(NEXT, 115, 59.25)]);
    expect(powers(series).slice(92)).toEqual([1, 1.332, 1.336, 1.332]);
  });

  test('is not invented from nothing', async () => {
    const [series, home] = await exported(daily(DAY, 100, 50));
    expect(series).toEqual([]);
    expect(await home.export('umig.incomplete-slices')).toMatchObject([{ ean: A, missingDays: 1, firstMissing: DAY }]);
  });
});

test('a wrong check digit that the configuration lets through does not hold up the night', async () => {
  const odd = `${A.slice(0, -1)}0`;
  const home = await gridOperator([point({ slp: 'R11', from: DAY })]);
  await home.restart({ severity: { 'umig.check-digit': 'warning' } });
  await home.table('access-points', [point({ ean: odd, slp: 'R11', from: DAY })]);
  const indexes = [A, odd].flatMap((each) => quarters(midnight(DAY), 10, () => 0.25, { point: each }));
  await home.at(EXPORT).table('indexes', indexes);
  await home.runAt(EXPORT);
  expect((await home.sent('supplier')).map(({ text }) => text.match(/LOC\+172/g).length)).toEqual([2]);
});

test('missed nights are made up once each', async () => {
  const [, home] = await exported(quarters(midnight(DAY), 10, () => 0.25));
  await home.runAt('2020-11-20T22:00:00Z');
  const series = await home.told('E13');
  expect(series.map(({ to }) => to.slice(8, 10))).toEqual(['16', '17', '18', '19']);
  expect([powers(series[3]), estimates(series[3]).length]).toEqual([repeated(96, 1), 96]);
});

test('late indexes replace the estimate, and the same indexes again send nothing', async () => {
  const all = quarters(midnight(DAY), 10, (at) => ({ 10: 0.1, 11: 0.4 })[at] ?? 0.25);
  const [, home] = await exported(without(all, 11));
  for (const rows of [[all[11]], all]) {
    await home.table('indexes', rows);
    await home.runAt('2020-11-18T08:00:00Z');
  }
  expect((await home.told('E13')).map((series) => [powers(series).slice(10, 12), estimates(series)])).toEqual([
    [
      [1, 1],
      [10, 11],
    ],
    [[0.4, 1.6], []],
  ]);
});

test('quarter hours that disagree with the daily indexes are sent as measured, and listed', async () => {
  const indexes = [...quarters(midnight(DAY), 150, () => 0.25), ...daily(DAY, 100, 50), ...daily(NEXT, 117, 59)];
  const [[series], home] = await exported(indexes);
  expect(powers(series)).toEqual(repeated(96, 1));
  expect(await home.export('umig.differences')).toMatchObject([
    { register: 'A+HI', daily: '17', quarterHours: '15', difference: '-2' },
  ]);
});
