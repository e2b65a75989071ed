import { expect, test } from 'vitest';
import { A, daily, ean, gridOperator, midnight, point, quarters, RIVAL, SUPPLIER } from './grid.js';

const [B, C, D] = [ean(2), ean(3), ean(4)];
const START = '2020-11-29';

/** Two days of November and one of December. A quarter hour at 0.25 kWh makes 24 kWh a day. */
async function acrossTheEndOfNovember() {
  const home = await gridOperator([
    point({ slp: 'R11', from: START }),
    point({ ean: B, slp: 'R11', from: START, production: 'yes', annualVolume: 900 }),
    point({ ean: C, slp: 'R22', from: START, production: 'yes', supplier: RIVAL }),
    point({ ean: D, slp: 'S21' }),
  ]);
  await home.table('switches', [{ ean: A, date: '2020-11-30', supplier: RIVAL }]);
  const three = (point, register, usage) => quarters(midnight(START), 10, () => usage, { point, register, count: 288 });
  await home.at('2020-12-02T03:00:00Z');
  await home.table('indexes', [
    ...three(A, 'A+', 0.25),
    ...three(B, 'A+', 0.5),
    ...three(B, 'A-', 0.125),
    ...three(C, 'A+', 1),
  ]);
  await home.runAt('2020-12-02T22:00:00Z');
  return home;
}

const values = (rows) => rows.map(Object.values);

test('a month is allocated by supplier, R code and direction, for the active slices alone', async () => {
  const home = await acrossTheEndOfNovember();
  expect(values(await home.export('umig.allocation'))).toEqual([
    ['2020-11', SUPPLIER, 'R11', 'E17', 2, '120', '0'],
    ['2020-11', SUPPLIER, 'R11', 'E18', 1, '24', '24'],
    ['2020-12', SUPPLIER, 'R11', 'E17', 1, '48', '0'],
    ['2020-12', SUPPLIER, 'R11', 'E18', 1, '12', '12'],
  ]);
  const curve = await home.export('umig.allocation-curves', { month: '2020-11', direction: 'E17' });
  expect(curve.map(({ volume }) => volume)).toEqual([...Array(96).fill('0.75'), ...Array(96).fill('0.5')]);
});

test('a slice that lacks one direction is on the C21 list', async () => {
  const home = await acrossTheEndOfNovember();
  expect(values(await home.export('umig.incomplete-slices', { month: '2020-11' }))).toEqual([
    ['2020-11', C, RIVAL, 'R22', START, '2020-12-01', 2, START],
  ]);
});

test('what is kept out of the allocation history is the delta of the reconciliation', async () => {
  const home = await acrossTheEndOfNovember();
  const november = async (dataset) => values(await home.export(dataset, { month: '2020-11', direction: 'E17' }));
  expect(await november('umig.allocation-history-exclusions')).toEqual([['2020-11', SUPPLIER, 'R11', 'E17', '120']]);
  expect(await november('umig.reconciliation-delta')).toEqual([['2020-11', SUPPLIER, 'E17', '120']]);
});

test('the snapshot and the pre-allocation go by the moment of asking', async () => {
  const home = await acrossTheEndOfNovember();
  expect(values(await home.export('umig.snapshot'))).toEqual([
    [RIVAL, A, 'S11', 'E17', null, 'offtake'],
    [SUPPLIER, B, 'R11', 'E17', '900', 'compensated offtake'],
    [RIVAL, C, 'R22', 'E17', null, 'compensated offtake'],
    [SUPPLIER, D, 'S21', 'E17', null, 'offtake'],
  ]);
  const excluded = async () => (await home.export('umig.pre-allocation-exclusions')).map((row) => row.ean);
  expect(await excluded()).toEqual([B, C]);
  home.at('2020-11-29T12:00:00Z');
  expect(await excluded()).toEqual([A, B, C]);
});

test('a tariff change is read as a B95, and splits the volumes so that none is billed twice', async () => {
  const home = await gridOperator([point({ from: '2020-11-02', production: 'yes' })]);
  await home.table('tariff-changes', [
    { date: '2020-01-01', tariff: 'old' },
    { date: '2020-11-12', tariff: 'new' },
    { date: '2020-11-20', tariff: 'social', ean: A },
  ]);
  await home.request('R1', 'SR3', '2020-11-20');
  await home.at('2020-11-21T03:00:00Z');
  await home.table('indexes', [
    ...daily('2020-11-02', 100, 50),
    ...daily('2020-11-12', 170, 80),
    ...daily('2020-11-20', 200, 85),
    ...daily('2020-11-21', 203, 86),
  ]);
  await home.run();
  expect((await home.notices()).slice(1)).toEqual(['B95 170 (70) 80 (30)', 'E24 200 (30) 85 (5)', 'E25 200 85']);
  expect(
    (await home.export('umig.grid-fee')).map(({ tariff, from, to, volume }) => [tariff, from, to, volume]),
  ).toEqual([
    ['old', '2020-11-02', '2020-11-12', '100'],
    ['new', '2020-11-12', '2020-11-20', '35'],
    ['social', '2020-11-20', '2020-11-21', '4'],
  ]);
});
