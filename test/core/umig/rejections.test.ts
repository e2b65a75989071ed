import { describe, expect, test } from 'vitest';
import { errorCodes } from '../../home.js';
import { A, ean, gridOperator, point, RIVAL, SUPPLIER } from './grid.js';

const DATE = '2020-11-20';
const TOO_SOON = '2020-11-13';
const NOT_ELECTRICITY = 'The access point is not an electricity point.';
const NOT_SMART = 'The access point does not belong to a smart meter configuration.';
const NOT_SIMPLE = "The metering configuration does not allow 15' values.";
const NOT_THE_SUPPLIER = "The supplier who requested the 15' switch is not the supplier on contract date.";
const FOUR_DAYS = 'The requested date must be at least 4 business days in the future';
const ACTIVATED = "15' values are already activated for the access point on the given contract date.";
const IDENTICAL = 'An identical request is found for the access point and contract date.';
const NO_SCENARIO = 'No open scenario found on the contract date of the SR4 request.';

async function closureOf(code, { changes, date = DATE, from, twice, switchOn }) {
  const home = await gridOperator([point(changes)]);
  if (switchOn) await home.table('switches', [{ ean: A, date: switchOn, supplier: RIVAL }]);
  if (twice) await home.request('R0', code, date, { from });
  expect((await home.request('R1', code, date, { from })).status).toBe('accepted');
  expect((await home.told('rectification-registration', from)).at(-1)).toMatchObject({ requestId: 'R1', code });
  return home.closure('R1', from);
}

const rejected = (reason) => `95 The request is not possible. ${reason}`;

describe('an activation within a contract (SR3)', () => {
  test.each([
    ['a gas point', { changes: { energy: 'gas', slp: 'S41' } }, NOT_ELECTRICITY],
    ['a meter that cannot communicate', { changes: { smart: 'no' } }, NOT_SMART],
    ['compensation', { changes: { compensation: 'yes' } }, NOT_SIMPLE],
    ['two meters without an electric vehicle', { changes: { meters: 2 } }, NOT_SIMPLE],
    ['a profile that has no R code', { changes: { slp: 'S18' } }, NOT_SIMPLE],
    ["another supplier's point", { from: 'rival' }, NOT_THE_SUPPLIER],
    ['a contract that ends before the date', { changes: { to: DATE } }, NOT_THE_SUPPLIER],
    ['a point that switches away before the date', { switchOn: '2020-11-18' }, NOT_THE_SUPPLIER],
    ['a date three working days ahead', { date: TOO_SOON }, FOUR_DAYS],
    ['a point that is already active', { changes: { slp: 'R11' } }, ACTIVATED],
    ['a second request for the date', { twice: true }, IDENTICAL],
  ])('is rejected for %s', async (_, situation, reason) => {
    expect(await closureOf('SR3', situation)).toBe(rejected(reason));
  });

  test('may be for two meters when one is an electric vehicle’s', async () => {
    expect(await closureOf('SR3', { changes: { meters: 2, ev: 'yes' } })).toBeUndefined();
  });
});

describe('an activation on a switch date (SR4)', () => {
  test.each([
    ['a gas point', { changes: { energy: 'gas', slp: 'S41' } }, NOT_ELECTRICITY],
    ['a meter that cannot communicate', { changes: { smart: 'no' } }, NOT_SMART],
    ['compensation', { changes: { compensation: 'yes' } }, NOT_SIMPLE],
    ['a supplier that did not ask for the switch', { from: 'supplier' }, NOT_THE_SUPPLIER],
    ['a date three working days ahead', { date: TOO_SOON, switchOn: TOO_SOON }, FOUR_DAYS],
    ['a point that is already active', { changes: { slp: 'R11' } }, ACTIVATED],
    ['a second request for the date', { twice: true }, IDENTICAL],
    ["a date that is not the switch's", { switchOn: '2020-11-19' }, NO_SCENARIO],
    ['a point with no switch', { switchOn: undefined }, NO_SCENARIO],
  ])('is rejected for %s', async (_, situation, reason) => {
    expect(await closureOf('SR4', { from: 'rival', switchOn: DATE, ...situation })).toBe(rejected(reason));
  });
});

describe('a deactivation (SR1)', () => {
  test.each([
    [
      "another supplier's point",
      { from: 'rival' },
      "The supplier who requested the 15' is not the supplier on contract date.",
    ],
    ['a date three working days ahead', { date: TOO_SOON }, FOUR_DAYS],
    [
      'a point that is not active',
      { changes: { slp: 'S11' } },
      "15' values are already deactivated for the access point on the given contract date.",
    ],
    ['a second request for the date', { twice: true }, IDENTICAL],
  ])('is rejected for %s', async (_, situation, reason) => {
    expect(await closureOf('SR1', { changes: { slp: 'R11' }, ...situation })).toBe(rejected(reason));
  });
});

test('the working days are counted from the Brussels day of receipt', async () => {
  const home = await gridOperator([point(), point({ ean: ean(2) })]);
  await home.at('2020-11-09T22:59:00Z').request('R1', 'SR3', '2020-11-16');
  await home.at('2020-11-09T23:00:00Z').request('R2', 'SR3', '2020-11-16', { point: ean(2) });
  expect([await home.closure('R1'), await home.closure('R2')]).toEqual([undefined, rejected(FOUR_DAYS)]);
});

test('a configured holiday is no working day', async () => {
  const home = await gridOperator([point()], { holidays: ['2020-11-12'] });
  await home.request('R1', 'SR3', '2020-11-16');
  expect(await home.closure('R1')).toBe(rejected(FOUR_DAYS));
});

test('an open request for an earlier date counts as having taken effect', async () => {
  const home = await gridOperator();
  await home.request('R1', 'SR3', '2020-11-17');
  await home.request('R2', 'SR3', DATE);
  await home.request('R3', 'SR1', '2020-11-25');
  expect([await home.closure('R2'), await home.closure('R3')]).toEqual([rejected(ACTIVATED), undefined]);
});

test.each([
  ['an unknown access point', { point: ean(9) }, 'R2', 'umig.unknown-access-point'],
  ['another supplier', { from: 'rival', supplier: SUPPLIER }, 'R2', 'umig.other-supplier'],
  ['an id that is already registered', {}, 'R1', 'umig.repeated-request'],
])('a request that names %s gets an APERAK and is not registered', async (_, options, id, code) => {
  const home = await gridOperator();
  await home.request('R1', 'SR3', DATE);
  expect(errorCodes(await home.request(id, 'SR1', DATE, options))).toEqual([code]);
  expect(await home.told('APERAK', options.from)).toMatchObject([{ transactionId: id }]);
  expect(await home.export('umig.requests')).toMatchObject([{ id: 'R1', code: 'SR3', state: 'open' }]);
});
