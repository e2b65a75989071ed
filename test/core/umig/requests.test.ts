import { describe, expect, test } from 'vitest';
import { A, daily, GRID, gridOperator, midnight, point, quarters, RIVAL, SUPPLIER } from './grid.js';

const DATE = '2020-11-20';
const THAT_MORNING = '2020-11-20T06:00:00Z';
const INDEXES = [...daily('2020-01-01', 1000, 500), ...daily(DATE, 2750, 1400)];
const IMPOSSIBLE = '95 The request is not possible.';

async function onTheDate(home, indexes = INDEXES) {
  await home.at(THAT_MORNING).table('indexes', indexes);
  await home.runAt(THAT_MORNING);
}

async function slices(home) {
  return (await home.export('umig.access-points')).map(({ from, slp, supplier }) => [from, slp, supplier]);
}

describe('a valid request', () => {
  test('stays open until midnight in Brussels, and is closed once', async () => {
    const home = await gridOperator();
    await home.request('R1', 'SR3', DATE);
    await home.runAt('2020-11-19T22:59:00Z');
    expect([await home.closure('R1'), await home.notices()]).toEqual([undefined, []]);
    await home.runAt('2020-11-19T23:00:00Z');
    await home.runAt(THAT_MORNING);
    expect([await home.closure('R1'), await home.notices()]).toEqual(['36 SMR3 activated', [`B04 ${DATE} R11 A+`]]);
  });

  test('to activate closes one period and opens the next, both linked to the UTILMD', async () => {
    const home = await gridOperator();
    await home.request('R1', 'SR3', DATE);
    await onTheDate(home);
    expect(await home.notices()).toEqual([`B04 ${DATE} R11 A+`, 'E24 2750 (1750) 1400 (900)', 'E25 2750 1400']);
    const [{ id }] = await home.told('master-data');
    expect(await home.told('E11')).toMatchObject([
      { masterDataId: id, from: midnight('2020-01-01'), to: midnight(DATE) },
      { masterDataId: id, from: midnight(DATE) },
    ]);
  });

  test.each([
    [{ slp: 'S22', production: 'yes' }, 'R22 A+ A-'],
    [{ slp: 'S12', direction: 'E18' }, 'R12 A-'],
  ])('to activate %o gives %s', async (changes, expected) => {
    const home = await gridOperator([point(changes)]);
    await home.request('R1', 'SR3', DATE);
    await home.runAt(THAT_MORNING);
    expect(await home.notices()).toEqual([`B04 ${DATE} ${expected}`]);
  });

  test('to deactivate removes the registers, and the series stop with the last active day', async () => {
    const home = await gridOperator([point({ slp: 'R21', from: '2020-11-18' })]);
    await home.request('R1', 'SR1', DATE);
    await onTheDate(home, [...daily('2020-11-18', 100, 50), ...daily(DATE, 160, 86)]);
    await home.runAt('2020-11-23T22:00:00Z');
    expect(await home.closure('R1')).toBe('36 SMR3 deactivated');
    expect(await home.notices()).toEqual([`B04 ${DATE} S21`, 'E24 160 (60) 86 (36)', 'E25 160 86']);
    expect((await home.told('E13')).map(({ from }) => from)).toEqual(['2020-11-18', '2020-11-19'].map(midnight));
  });

  test('is checked again on its date', async () => {
    const home = await gridOperator();
    await home.request('R1', 'SR3', DATE);
    await home.table('access-points', [point({ from: '2020-11-18', compensation: 'yes' })]);
    await onTheDate(home);
    expect(await home.closure('R1')).toBe(`${IMPOSSIBLE} The metering configuration does not allow 15' values.`);
    expect(await home.notices()).toEqual([]);
  });

  test('is not undone by loading the same table again, nor by a later slice that repeats the profile', async () => {
    const home = await gridOperator();
    await home.request('R1', 'SR3', DATE);
    await home.runAt(THAT_MORNING);
    await home.table('access-points', [point(), point({ from: '2020-12-01', power: 17 })]);
    await home.runAt('2020-12-01T06:00:00Z');
    expect((await slices(home)).map(([, slp]) => slp)).toEqual(['S11', 'R11', 'R11']);
    expect(await home.notices()).toEqual([`B04 ${DATE} R11 A+`]);
  });
});

describe.each([
  ['S11', 'SR3', 'SR1', "95 Activation of 15' values has been cancelled."],
  ['R11', 'SR1', 'SR3', "95 Deactivation of 15' values has been cancelled."],
])('on a point with %s, an %s', (slp, code, opposite, cancelled) => {
  test(`is cancelled by an ${opposite} for the same date`, async () => {
    const home = await gridOperator([point({ slp })]);
    await home.request('R1', code, DATE);
    await home.at('2020-11-16T15:00:00Z').request('R2', opposite, DATE);
    await home.runAt(THAT_MORNING);
    expect([await home.closure('R1'), await home.closure('R2')]).toEqual([
      cancelled,
      '36 Cancellation successfully executed.',
    ]);
    expect([await slices(home), await home.notices()]).toEqual([[['2020-01-01', slp, SUPPLIER]], []]);
  });

  test('cannot be cancelled less than four working days ahead', async () => {
    const home = await gridOperator([point({ slp })]);
    await home.request('R1', code, DATE);
    await home.at('2020-11-17T08:00:00Z').request('R2', opposite, DATE);
    await home.runAt(THAT_MORNING);
    expect(await home.closure('R2')).toMatch(/^95 .* at least 4 business days/);
    expect(await home.closure('R1')).toMatch(/^36 SMR3/);
  });

  test('cannot be cancelled by another supplier', async () => {
    const home = await gridOperator([point({ slp })]);
    await home.request('R1', code, DATE);
    await home.request('R2', opposite, DATE, { from: 'rival' });
    expect(await home.closure('R2', 'rival')).toMatch(/not the supplier on contract date/);
    expect(await home.closure('R1')).toBeUndefined();
  });
});

describe('an SR4', () => {
  async function switching(slp, from = '2020-01-01') {
    const home = await gridOperator([point({ slp, from })]);
    home.switch = (status) => home.table('switches', [{ ean: A, date: DATE, supplier: RIVAL, status }]);
    home.ask = (id, code) => home.request(id, code, DATE, { from: 'rival' });
    await home.switch('running');
    return home;
  }

  test.each(['running', 'completed'])('activates on the date of a %s switch, with no E24', async (status) => {
    const home = await switching('S11');
    await home.ask('R1', 'SR4');
    await home.switch(status);
    await onTheDate(home);
    expect(await home.closure('R1', 'rival')).toBe('36 SMR3 activated');
    expect([await home.notices('rival'), await home.notices()]).toEqual([[`B04 ${DATE} R11 A+`, 'E25 2750 1400'], []]);
  });

  test('for an active point is closed as negative, yet the values go on for the new supplier', async () => {
    const home = await switching('R11');
    await home.ask('R1', 'SR4');
    expect(await home.closure('R1', 'rival')).toMatch(/^95 .* already activated/);
    await onTheDate(home, daily(DATE, 2750, 1400));
    expect((await slices(home)).at(-1)).toEqual([DATE, 'R11', RIVAL]);
    expect(await home.notices('rival')).toEqual([]);
  });

  test('for an active point may come after the switch, and brings the series since then', async () => {
    const home = await switching('R11', '2020-11-19');
    await home.at('2020-11-22T03:00:00Z').table(
      'indexes',
      quarters(midnight('2020-11-19'), 10, () => 0.1, { count: 288 }),
    );
    await home.runAt('2020-11-22T22:00:00Z');
    expect(await home.told('E13', 'rival')).toEqual([]);
    await home.ask('R1', 'SR4');
    await home.runAt('2020-11-22T22:05:00Z');
    expect((await home.told('E13', 'rival')).map(({ from }) => from)).toEqual([DATE, '2020-11-21'].map(midnight));
    expect((await home.told('E13')).map(({ from }) => from)).toEqual([midnight('2020-11-19')]);
  });

  test('is rejected on its date when the switch is cancelled', async () => {
    const home = await switching('S11');
    await home.ask('R1', 'SR4');
    await home.switch('cancelled');
    await onTheDate(home);
    expect(await home.closure('R1', 'rival')).toBe(
      `${IMPOSSIBLE} No open scenario found on the contract date of the SR4 request.`,
    );
    expect([await slices(home), await home.notices('rival')]).toEqual([[['2020-01-01', 'S11', SUPPLIER]], []]);
  });

  test("finds no scenario when its switch is cancelled, though another supplier's runs for a later date", async () => {
    const home = await switching('S11');
    await home.ask('R1', 'SR4');
    await home.switch('cancelled');
    await home.table('switches', [{ ean: A, date: '2021-01-01', supplier: GRID }]);
    await home.runAt(THAT_MORNING);
    expect(await home.closure('R1', 'rival')).toMatch(/No open scenario found/);
  });

  test('that lets the values go on is undone by an SR1 of the same minute', async () => {
    const home = await switching('R11');
    await home.ask('R2', 'SR4');
    await home.ask('R1', 'SR1');
    await home.runAt(THAT_MORNING);
    expect((await slices(home)).at(-1)).toEqual([DATE, 'S11', RIVAL]);
  });

  test('alone is silent: an SR3 for the switch date of an active point brings its B04 and E25', async () => {
    const home = await switching('R11');
    await home.ask('R1', 'SR3');
    await onTheDate(home, daily(DATE, 2750, 1400));
    expect(await home.closure('R1', 'rival')).toBe('36 SMR3 activated');
    expect(await home.notices('rival')).toEqual([`B04 ${DATE} R11 A+`, 'E25 2750 1400']);
  });

  test('is not undone by a later slice that only catches up with the switch', async () => {
    const home = await switching('R11');
    await home.ask('R1', 'SR4');
    await home.table('access-points', [point({ from: '2020-12-01', supplier: RIVAL })]);
    expect((await slices(home)).at(-1)).toEqual(['2020-12-01', 'R11', RIVAL]);
  });

  test('is cancelled by an SR1, and the switch goes through without values', async () => {
    const home = await switching('S11');
    await home.ask('R1', 'SR4');
    await home.ask('R2', 'SR1');
    expect(await home.closure('R1', 'rival')).toBe("95 Activation of 15' values has been cancelled.");
    expect((await slices(home)).at(-1)).toEqual([DATE, 'S11', RIVAL]);
  });
});
