import { expect, test } from 'vitest';
import { codes, halfHours, interval, MPRN, message, network, november, POINTS, RATES } from './network.js';

const points = (...rows) => ({ 'meter-points': [POINTS, ...rows] });
const NOVEMBER = points(interval('2026-11-01', '2026-12-01'));

test('a month is billed by band, with capacity, reactive excess and the standing charge', async () => {
  const nie = await network({ ...NOVEMBER, intervals: november() });
  await nie.bill('2026-11');
  // 468 h and 252 h at 80 kW; 252 h × (60 − 0.5 × 80) kVArh.
  expect(await nie.charges()).toEqual([
    'unit NT 37440 374.4',
    'unit SMO 20160 403.2',
    'capacity SMO 100 150',
    'reactive SMO 5040 20.16',
    'standing 30 30',
  ]);
});

test.each([
  ['46', '2026-03-29', '2026-03-30', '2026-03-29T00:00', '2026-03-29T23:00', '1840'],
  ['50', '2026-10-25', '2026-10-26', '2026-10-24T23:00', '2026-10-26T00:00', '2000'],
])('a day of %s half hours is billed in full', async (_, from, to, start, end, kWh) => {
  const nie = await network({ ...points(interval(from, to)), intervals: halfHours(start, end) });
  await nie.bill(from.slice(0, 7));
  expect(await nie.charges('band quantity', { charge: 'unit' })).toEqual([`NT ${kWh}`]);
});

test('bands are in local time: in summer 07:00 UTC is in the day band and 19:00 UTC is not', async () => {
  const intervals = halfHours('2026-06-30T23:00', '2026-07-01T23:00', {
    '2026-07-01T07:00': [100, 0],
    '2026-07-01T19:00': [280, 0],
  });
  const nie = await network({ ...points(interval('2026-07-01', '2026-07-02')), intervals });
  await nie.bill('2026-07');
  expect(await nie.charges('band quantity', { charge: 'unit' })).toEqual(['NT 1060', 'SMO 970']);
});

test('kWh and kVArh give the same bill as twice as many kW and kVAr', async () => {
  const intervals = november().map((row) => row.replace('kW,80', 'kWh,40').replace('kVAr,60', 'kVArh,30'));
  const nie = await network({ ...NOVEMBER, intervals });
  await nie.bill('2026-11');
  expect(await nie.charges('quantity')).toEqual(['37440', '20160', '100', '5040', '30']);
});

test('a missing half hour holds the point, which is billed once it arrives', async () => {
  const nie = await network({ ...NOVEMBER, intervals: november({ '2026-11-07T03:00': null }) });
  const { findings } = await nie.job('duos', 'bill', { month: '2026-11' });
  expect(findings).toMatchObject([
    { severity: 'error', code: 'duos.missing-intervals', message: expect.stringContaining('2026-11-07 03:00') },
  ]);
  expect([await nie.charges(), (await nie.export('duos.held')).length]).toEqual([[], 1]);

  await nie.add({ intervals: halfHours('2026-11-07T03:00', '2026-11-07T03:30') });
  await nie.bill('2026-11', '2026-11');
  expect([await nie.charges('amount', { band: 'NT' }), await nie.export('duos.held')]).toEqual([['374.4'], []]);
});

test('missing reactive data holds a point that has some, and is a warning for one that has none', async () => {
  const some = await network({ ...NOVEMBER, intervals: november({ '2026-11-02T09:00': [80] }) });
  expect(codes(await some.job('duos', 'bill', { month: '2026-11' }))).toContain('duos.missing-intervals');
  expect(await some.charges()).toEqual([]);

  const none = await network({ ...NOVEMBER, intervals: november().filter((row) => !row.includes('kVAr')) });
  expect(codes(await none.job('duos', 'bill', { month: '2026-11' }))).toContain('duos.no-reactive-metering');
  expect(await none.charges('quantity', { charge: 'capacity' })).toEqual(['90']);
});

test("reactive excess is on the band's totals, so good half hours offset bad ones", async () => {
  const day = halfHours('2026-11-02T00:00', '2026-11-03T00:00', { '2026-11-02T09:00': [80, 0] });
  const nie = await network({ ...points(interval('2026-11-02', '2026-11-03')), intervals: day });
  await nie.bill('2026-11');
  // 23 × 30 kVArh, less half of 960 kWh.
  expect(await nie.charges('quantity', { charge: 'reactive' })).toEqual(['210']);
});

test('de-energised days have no consumption or standing charge, but keep the capacity charge', async () => {
  const off = interval('2026-11-21', '2026-12-01', { energised: 'no' });
  const intervals = halfHours('2026-11-01T00:00', '2026-11-22T00:00');
  const nie = await network({ ...points(interval('2026-11-01', '2026-11-21'), off), intervals });
  await nie.bill('2026-11');
  // 15 weekdays of 20 days: 180 h and 300 h.
  expect(await nie.charges('charge quantity amount')).toEqual([
    'unit 24000 240',
    'unit 14400 288',
    'capacity 100 150',
    'reactive 3600 14.4',
    'standing 20 20',
  ]);
});

test('a new rate falls on the half hours after it, and a restated one splits nothing', async () => {
  const rates = [RATES, 'HH1,2026-11-16,unit,SMO,0.03,,', 'HH1,2026-11-16,unit,NT,0.01,,'];
  const nie = await network({ ...NOVEMBER, rates, intervals: november() });
  await nie.bill('2026-11');
  // 10 and 11 weekdays of 960 kWh.
  expect(await nie.charges('band quantity amount', { charge: 'unit' })).toEqual([
    'NT 37440 374.4',
    'SMO 9600 192',
    'SMO 10560 316.8',
  ]);
});

test('a band with no column in the detail file stops the bill', async () => {
  const nie = await network({ ...NOVEMBER, intervals: november() });
  const report = await nie.offer('bands', ['tariff,band,months,days,from,to', 'HH1,PEAK,1-12,Mon-Sun,00:00,24:00']);
  expect(codes(report)).toEqual(['duos.unbillable-band']);
  await expect(nie.job('duos', 'bill', { month: '2026-11' })).rejects.toThrow(/no column for PEAK/);
  expect(await nie.files({ direction: 'out' })).toEqual([]);
});

test('half hours in no band hold the point', async () => {
  const bands = ['tariff,band,months,days,from,to', 'HH1,SMO,Nov-Feb,Mon-Sun,22:00,08:00'];
  const nie = await network({ ...NOVEMBER, bands, intervals: november() });
  const { findings } = await nie.job('duos', 'bill', { month: '2026-11' });
  expect(findings).toMatchObject([{ code: 'duos.no-band', message: expect.stringContaining('840 half hours') }]);
});

test('one unreadable band refuses the whole set, and the earlier set stands', async () => {
  const nie = await network();
  const rows = [
    'tariff,band,months,days,from,to',
    'HH1,SMO,1-12,Mon-Fri,08:15,20:00',
    'HH1,EW,1-12,Mon-Sun,00:00,24:00',
  ];
  expect((await nie.offer('bands', rows)).status).toBe('rejected');
  expect((await nie.export('duos.bands', { tariff: 'HH1' })).map(({ band }) => band)).toEqual(['SMO', 'NT']);
});

test('quarter hours are refused whole, not read as half hours', async () => {
  const nie = await network(NOVEMBER);
  const report = await nie.offer('intervals', [
    'mprn,start,unit,value',
    `${MPRN},2026-11-02T09:00Z,kWh,5`,
    `${MPRN},2026-11-02T09:15Z,kWh,5`,
  ]);
  expect([report.status, await nie.export('duos.intervals')]).toEqual(['rejected', []]);
});

test('data for an unknown point is kept, with one warning', async () => {
  const nie = await network();
  expect(codes(await nie.offer('intervals', halfHours('2026-11-02T09:00', '2026-11-02T10:00')))).toEqual([
    'duos.point-not-loaded',
  ]);
  expect(await nie.export('duos.intervals')).toHaveLength(2);
});

function message341(version, ...meters) {
  const meter = ([unit, value, minutes = 30]) =>
    `<MeterID><ChannelInfo MeteringInterval="${minutes}" UOM_Code="${unit}"><IntervalInfo IntervalPeriodTimestamp="2026-07-01T00:00:00+01:00" IntervalValue="${value}"/></ChannelInfo></MeterID>`;
  const day = `<MPRNLevelInfo MPRN="${MPRN}" ReadDate="2026-07-01" ReadingReplacementVersionNumber="${version}">${meters.map(meter).join('')}</MPRNLevelInfo>`;
  return message('341', `<MIM341_ImportIntervalMeterDailyReadings>${day}</MIM341_ImportIntervalMeterDailyReadings>`);
}

test("a 341 adds up a point's meters, and an older version does not replace a newer", async () => {
  const nie = await network(NOVEMBER);
  await nie.submit('new.xml', message341(2, ['KWT', 10], ['KWH', 1.5]));
  expect(codes(await nie.submit('old.xml', message341(1, ['KWT', 99])))).toEqual(['duos.old-version']);
  expect(await nie.export('duos.intervals')).toMatchObject([{ start: '2026-06-30T23:00:00Z', kWh: '6.5' }]);
});

test('a 341 is refused from a supplier, or with intervals of another length', async () => {
  const nie = await network(NOVEMBER);
  expect(codes(await nie.submit('a.xml', message341(1, ['KWT', 1]), { from: 'one' }))).toEqual(['duos.wrong-sender']);
  expect(codes(await nie.submit('b.xml', message341(1, ['KWT', 1, 15])))).toEqual(['duos.not-a-half-hour']);
  expect(await nie.export('duos.intervals')).toEqual([]);
});

test('a file that contradicts itself on a half hour or a rate says so', async () => {
  const nie = await network(NOVEMBER);
  const twice = ['kW,10', 'kWh,5', 'kW,12'].map((measure) => `${MPRN},2026-11-02T09:00Z,${measure}`);
  expect((await nie.offer('intervals', ['mprn,start,unit,value', ...twice])).findings).toMatchObject([
    { code: 'duos.interval-repeated', line: 4 },
  ]);
  const rates = ['SMO', 'NT'].map((band) => `HH1,2027-01-01,capacity,${band},2,month,`);
  expect(codes(await nie.offer('rates', [RATES, ...rates]))).toEqual(['duos.rival-row']);
});

test.each([
  ['between two half hours', { '00:00': 2, '00:30': 4 }, { '01:00': 6, '01:30': 8 }, ['1', '2', '3', '4']],
  ['within a half hour', { '00:00': 2, '00:30': 4 }, { '00:30': 6, '01:00': 8 }, ['1', '5', '4']],
  ['not at all, where one only lacks a value', { '00:00': 2, '00:30': 4 }, { '00:30': 6 }, ['5']],
])('a 341 gives the half hours of meters that are exchanged %s', async (_, old, fitted, kWh) => {
  const value = ([time, kW]) =>
    `<IntervalInfo IntervalPeriodTimestamp="2026-07-01T${time}:00+01:00" IntervalValue="${kW}"/>`;
  const meter = (values) =>
    `<MeterID><ChannelInfo MeteringInterval="30" UOM_Code="KWT">${Object.entries(values).map(value).join('')}</ChannelInfo></MeterID>`;
  const day = `<MPRNLevelInfo MPRN="${MPRN}" ReadDate="2026-07-01">${meter(fitted)}${meter(old)}</MPRNLevelInfo>`;
  const nie = await network(NOVEMBER);
  await nie.submit(
    'a.xml',
    message('341', `<MIM341_ImportIntervalMeterDailyReadings>${day}</MIM341_ImportIntervalMeterDailyReadings>`),
  );
  expect((await nie.export('duos.intervals')).map((row) => row.kWh)).toEqual(kWh);
});
