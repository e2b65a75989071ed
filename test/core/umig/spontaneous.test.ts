import { expect, test } from 'vitest';
import { errorCodes } from '../../home.js';
import { A, daily, ean, gridOperator, midnight, point, quarters, RIVAL, SUPPLIER } from './grid.js';

const DATE = '2020-11-20';
const THAT_MORNING = '2020-11-20T06:00:00Z';
const ACTIVE = { slp: 'R11', from: '2020-11-18' };

async function afterLoading(format, records) {
  const home = await gridOperator([point(ACTIVE)]);
  await home.table(format, records);
  await home.at(THAT_MORNING).table('indexes', [...daily('2020-11-18', 100, 50), ...daily(DATE, 160, 86)]);
  await home.runAt(THAT_MORNING);
  return home;
}

test.each([
  ['supplier', RIVAL],
  ['combined', RIVAL],
  ['drop', null],
  ['end-of-contract', null],
  ['moza', null],
  ['move-out', null],
])('the scenario "%s" ends the values on its date, with no message of ours', async (kind, supplier) => {
  const home = await afterLoading('switches', [{ ean: A, date: DATE, kind, supplier }]);
  expect((await home.export('umig.access-points')).at(-1)).toMatchObject({ from: DATE, slp: 'S11', supplier });
  expect([await home.notices(), await home.notices('rival')]).toEqual([[], []]);
});

test('a customer switch ends the values with an E25 alone', async () => {
  const home = await afterLoading('switches', [{ ean: A, date: DATE, kind: 'customer', supplier: SUPPLIER }]);
  expect(await home.notices()).toEqual(['E25 160 86']);
});

test.each([
  ['compensation', { compensation: 'yes', production: 'yes' }],
  ['a second meter', { meters: 2 }],
  ['a meter that no longer communicates', { smart: 'no' }],
  ['a slice with an S code', { slp: 'S11' }],
])('%s ends the values with a B04, an E24 and an E25', async (_, changes) => {
  const home = await afterLoading('access-points', [point({ ...ACTIVE, from: DATE, ...changes })]);
  expect(await home.notices()).toEqual([`B04 ${DATE} S11`, 'E24 160 (60) 86 (36)', 'E25 160 86']);
});

test('values that a configuration has ended do not come back with the old configuration', async () => {
  const home = await afterLoading('access-points', [
    point({ ...ACTIVE, from: DATE, smart: 'no' }),
    point({ ...ACTIVE, from: '2020-12-01' }),
  ]);
  expect((await home.export('umig.access-points')).map(({ slp }) => slp)).toEqual(['R11', 'S11', 'S11']);
});

test('local production that is allowed adds a register', async () => {
  const home = await afterLoading('access-points', [point({ ...ACTIVE, from: DATE, production: 'yes' })]);
  expect(await home.notices()).toEqual([`B04 ${DATE} R11 A+ A-`]);
});

test('a change that is loaded late is told at once, and so is its correction', async () => {
  const home = await gridOperator([point({ slp: 'R11' })]);
  await home.table('access-points', [point({ slp: 'R11', from: '2020-11-02', smart: 'no' })]);
  await home.run();
  await home.table('access-points', [point({ slp: 'R11', from: '2020-11-02' })]);
  await home.run();
  expect(await home.notices()).toEqual(['B04 2020-11-02 S11', 'B04 2020-11-02 R11 A+']);
});

test("a new access point's history is told to nobody", async () => {
  const home = await gridOperator();
  await home.table('access-points', [point({ ean: ean(2) }), point({ ean: ean(2), slp: 'R11', from: '2020-06-01' })]);
  await home.run();
  expect(await home.notices()).toEqual([]);
});

test('a suspension holds the series back until the case proves unfounded', async () => {
  const home = await gridOperator([point(ACTIVE)]);
  const days = async () => (await home.told('E13')).map(({ to }) => to.slice(8, 10));
  await home.table('suspensions', [{ ean: A, from: DATE }]);
  await home.at('2020-11-23T03:00:00Z').table(
    'indexes',
    quarters(midnight('2020-11-18'), 10, () => 0.1, { count: 480 }),
  );
  await home.table('suspensions', [{ ean: A, from: DATE, to: '2020-11-24' }]);
  await home.runAt('2020-11-23T22:00:00Z');
  expect([await days(), await home.notices()]).toEqual([['18', '19'], [`B04 ${DATE} S11`]]);
  await home.runAt('2020-11-24T22:00:00Z');
  expect(await days()).toEqual(['18', '19', '20', '21', '22', '23']);
  expect(await home.notices()).toEqual([`B04 ${DATE} S11`, 'B04 2020-11-24 R11 A+']);
});

test.each([
  ['access-points', point({ ean: `${A.slice(0, -1)}0` }), 'umig.check-digit'],
  ['access-points', point({ supplier: `${SUPPLIER.slice(0, -1)}0` }), 'umig.check-digit'],
  ['access-points', point({ to: '2020-01-01' }), 'umig.start-after-end'],
  ['access-points', point({ region: 'constructor' }), 'umig.unknown-region'],
  ['switches', { ean: ean(9), date: DATE, supplier: RIVAL }, 'umig.unknown-access-point'],
  ['switches', { ean: A, date: DATE }, 'umig.no-supplier'],
  ['suspensions', { ean: A, from: DATE }, 'umig.nothing-to-suspend'],
])('a wrong row of %s is refused: %o', async (format, record, code) => {
  const home = await gridOperator();
  expect(errorCodes(await home.offer(format, [record]))).toEqual([code]);
  expect(await home.export('umig.access-points')).toMatchObject([{ ean: A, to: null, supplier: SUPPLIER }]);
});
