import { describe, expect, test } from 'vitest';
import { errorCodes } from '../../home.js';
import { A, daily, gridOperator, midnight, point, quarters } from './grid.js';

const index = (register, day, value, more) => ({ ean: A, register, time: midnight(day), value, ...more });

async function highs(home, from) {
  const rows = await home.export('umig.indexes', { register: 'A+HI' });
  return rows.filter(({ day }) => day >= from).map(({ value, quality }) => `${value} ${quality}`);
}

describe('an index is refused', () => {
  const EARLIER = [
    index('A+HI', '2020-11-02', 5000),
    index('A-HI', '2020-11-02', 10),
    index('A+', '2020-11-02', 60_000),
  ];
  const quarterPast = (value) => ({ ean: A, register: 'A+', time: '2020-11-01T23:15:00Z', value });

  test.each([
    ['with too many digits', {}, index('A+HI', '2020-11-03', 100_000), 'umig.index-dials'],
    ['when negative', {}, index('A+HI', '2020-11-03', -1), 'umig.index-dials'],
    ['when it falls', {}, index('A+HI', '2020-11-03', 4999), 'umig.index-falls'],
    ['when a reset looks like a rollover', {}, quarterPast(0), 'umig.index-falls'],
    ['off the quarter hour', {}, { ...quarterPast(60_001), time: '2020-11-01T23:20:00Z' }, 'umig.index-time'],
    [
      'off midnight, if daily',
      {},
      { ...index('A+HI', '2020-11-03', 5001), time: '2020-11-03T00:00:00Z' },
      'umig.index-time',
    ],
    ['from long before the first slice', {}, index('A+HI', '2002-11-03', 4000), 'umig.index-too-early'],
    ['from the future', {}, index('A+HI', '2062-11-03', 5001), 'umig.index-in-future'],
    ["with a meter's flag", {}, index('A+HI', '2020-11-03', 5001, { flag: 'clock reset' }), 'umig.meter-flag'],
    ['for usage while disconnected', { connected: 'no' }, index('A+HI', '2020-11-03', 5001), 'umig.unauthorised-usage'],
    ['for injection without production', {}, index('A-HI', '2020-11-03', 11), 'umig.corrupt-usage'],
    ['for more than the connection gives', { power: 10 }, index('A+HI', '2020-11-03', 5240.001), 'umig.high-usage'],
    [
      'for more than the panels give',
      { production: 'yes', productionPower: 2 },
      index('A-HI', '2020-11-03', 59),
      'umig.high-usage',
    ],
  ])('%s', async (_, changes, record, code) => {
    const home = await gridOperator([point(changes)]);
    await home.table('indexes', EARLIER);
    expect(errorCodes(await home.offer('indexes', [record]))).toEqual([code]);
    expect(await home.export('umig.indexes')).toHaveLength(EARLIER.length);
  });
});

test('usage at exactly the power of the connection passes, in any order of rows', async () => {
  const home = await gridOperator([point({ power: 10 })]);
  const report = await home.offer('indexes', [index('A+HI', '2020-11-03', 5240), index('A+HI', '2020-11-02', 5000)]);
  expect(report).toMatchObject({ status: 'accepted', findings: [] });
});

test('an index above a later one is loaded with a warning', async () => {
  const home = await gridOperator();
  await home.table('indexes', [index('A+HI', '2020-11-03', 5000)]);
  const { findings } = await home.table('indexes', [index('A+HI', '2020-11-02', 5001)]);
  expect(findings).toMatchObject([{ severity: 'warning', code: 'umig.index-above-next' }]);
});

test('missing daily indexes are extrapolated from same days, and interpolated once a new one comes', async () => {
  const home = await gridOperator();
  // From Monday the 2nd: 10 on Monday, 20 on Tuesday, then 1 a day.
  const week = [100, 110, 130, 131, 132, 133, 134, 135].map((value, at) => index('A+HI', `2020-11-0${at + 2}`, value));
  await home.table('indexes', week);
  await home.runAt('2020-11-11T22:00:00Z');
  expect(await highs(home, '2020-11-09')).toEqual(['135 measured', '145 extrapolated', '165 extrapolated']);
  await home.at('2020-11-12T03:00:00Z').table('indexes', [index('A+HI', '2020-11-12', 141)]);
  expect(await highs(home, '2020-11-10')).toEqual(['137 interpolated', '139 interpolated', '141 measured']);
});

test('like days stand in for same days, and the dials roll over', async () => {
  const home = await gridOperator();
  // Thursday 4, Friday 8, Saturday and Sunday 1 each.
  const days = [99_983, 99_987, 99_995, 99_996, 99_997].map((value, at) => index('A+HI', `2020-11-0${at + 5}`, value));
  await home.table('indexes', days);
  await home.runAt('2020-11-10T22:00:00Z');
  expect(await highs(home, '2020-11-10')).toEqual(['3 extrapolated']);
});

describe('an E11', () => {
  async function deactivatedOnTheTwentieth(indexes) {
    const home = await gridOperator([point({ slp: 'R11', from: '2020-11-18' })]);
    await home.request('R1', 'SR1', '2020-11-20');
    await home.at('2020-11-20T03:00:00Z').table('indexes', indexes);
    await home.runAt('2020-11-20T22:00:00Z');
    return home;
  }
  const closings = async (home) => (await home.notices()).filter((notice) => notice.startsWith('E24'));
  const UP_TO_THE_19TH = [...daily('2020-11-18', 100, 50), ...daily('2020-11-19', 130, 59)];

  test('on an extrapolated index is flagged, and rectified when the real one comes', async () => {
    const home = await deactivatedOnTheTwentieth(UP_TO_THE_19TH);
    await home.table('indexes', daily('2020-11-20', 145, 77));
    await home.runAt('2020-11-21T08:00:00Z');
    expect(await closings(home)).toEqual(['E24 160 (60) 68 (18)', 'E24 145 (45) 77 (27)']);
    const [first, second] = (await home.told('E11')).filter(({ status }) => status === 'E24');
    expect([first.replaces, second.replaces]).toEqual([null, first.id]);
    expect([first, second].map(({ readings }) => readings[0].estimated)).toEqual([true, false]);
  });

  test('is rectified to agree with late quarter hours', async () => {
    const home = await deactivatedOnTheTwentieth(UP_TO_THE_19TH);
    await home.table(
      'indexes',
      quarters(midnight('2020-11-19'), 189, () => 1),
    );
    await home.runAt('2020-11-21T08:00:00Z');
    expect(await closings(home)).toEqual(['E24 160 (60) 68 (18)', 'E24 190 (90) 95 (45)']);
    expect(await home.export('umig.differences')).toEqual([]);
  });

  test('is sent again when updated quarter hours overlap it, even if its volume stands', async () => {
    const home = await deactivatedOnTheTwentieth([...UP_TO_THE_19TH, ...daily('2020-11-20', 145, 68)]);
    await home.table(
      'indexes',
      quarters(midnight('2020-11-19'), 189, () => 0.25),
    );
    await home.runAt('2020-11-21T08:00:00Z');
    expect(await closings(home)).toEqual(['E24 145 (45) 68 (18)', 'E24 145 (45) 68 (18)']);
    expect((await home.told('E11')).filter(({ status }) => status === 'E25')).toHaveLength(1);
  });

  test('counts across a replaced meter', async () => {
    const [high, low] = daily('2020-11-19', 130, 59);
    const replaced = [
      { ...high, newMeter: 1 },
      { ...low, newMeter: 0 },
    ];
    const home = await deactivatedOnTheTwentieth([
      ...daily('2020-11-18', 100, 50),
      ...replaced,
      ...daily('2020-11-20', 11, 5),
    ]);
    expect(await closings(home)).toEqual(['E24 11 (40) 5 (14)']);
  });

  test('waits, and shows that, while it has no indexes', async () => {
    const home = await deactivatedOnTheTwentieth(daily('2020-11-18', 100, 50));
    expect(await home.told('E11')).toEqual([]);
    expect(await home.export('umig.readings')).toMatchObject([
      { reason: 'E24', version: 0 },
      { reason: 'E25', version: 0 },
    ]);
  });

  test('is rectified when its contract turns out to have started later', async () => {
    const home = await deactivatedOnTheTwentieth([...UP_TO_THE_19TH, ...daily('2020-11-20', 145, 77)]);
    const slice = (from, customer) => point({ slp: 'R11', from, customer });
    await home.table('access-points', [slice('2020-11-18', 'C1'), slice('2020-11-19', 'C2')]);
    await home.run();
    expect((await closings(home)).at(-1)).toBe('E24 145 (15) 77 (18)');
  });

  test('starts at the last periodic reading', async () => {
    const home = await deactivatedOnTheTwentieth([...UP_TO_THE_19TH, ...daily('2020-11-20', 145, 77)]);
    await home.table('periodic-readings', [{ ean: A, date: '2020-11-19' }]);
    await home.run();
    expect((await closings(home)).at(-1)).toBe('E24 145 (15) 77 (18)');
  });
});
