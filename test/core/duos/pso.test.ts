import { expect, test } from 'vitest';
import { codes, interval, MPRN, network, november, POINTS, picked, RATES, READINGS } from './network.js';

const COLUMNS = `${POINTS},voltage,dailyKwh`;
const lamps = (kWh, supplier = 'SU1') => ({
  'meter-points': [COLUMNS, `${MPRN},unmetered,${supplier},UNM,yes,,,2026-11-01,,LV,${kWh}`],
});
const PRICES = { rates: [RATES, 'UNM,2026-01-01,pso,,0.01,,', 'UNM,2026-01-01,pso,M+13,0.012,,'] };

const report = (nie, run) => nie.job('duos', 'pso-report', { month: '2026-11', run });
const invoice = async (nie, month) =>
  (await nie.job('duos', 'bill-pso', { month })).rows.map((row) => picked(row, 'supplier net'));

test('the report has the calendar month of every kind of point, by supplier, voltage and tariff', async () => {
  const nie = await network({
    'meter-points': [
      COLUMNS,
      `${interval('2026-11-01')},HV,`,
      '81999000022,non-interval,SU1,DOM,yes,,,2026-10-01,,LV,',
      '81999000033,unmetered,SU1,UNM,yes,,,2026-11-01,,LV,10',
      '81999000033,unmetered,SU2,UNM,yes,,,2026-11-21,,LV,10',
      '81999000044,unmetered,SU2,UNM,yes,,,2026-11-01,,LV,1',
    ],
    intervals: november(),
    readings: [READINGS, '81999000022,2026-09-30,0,scheduled', '81999000022,2026-12-31,920,scheduled'],
  });
  expect(codes(await report(nie, 'd+4'))).toEqual([]);
  const [{ text }] = await nie.named(/PSO_REPORT/, 'soni');
  expect(text.trim().split('\r\n').slice(1)).toEqual([
    '2,202611,20,SU1,HV,HH1,57600',
    '2,202611,20,SU1,LV,DOM,300',
    '2,202611,20,SU1,LV,UNM,200',
    '2,202611,20,SU2,LV,UNM,130',
    '3,4,58230',
  ]);
});

test('missing data is an error of the report', async () => {
  const nie = await network({
    'meter-points': [POINTS, interval('2026-11-01')],
    intervals: november({ '2026-11-07T03:00': null }),
  });
  expect((await report(nie, 'D+4')).findings).toMatchObject([{ severity: 'error', code: 'duos.missing-intervals' }]);
});

test('each later run is invoiced as its difference from all that was billed before', async () => {
  const nie = await network({ ...PRICES, ...lamps(100) });
  await report(nie, 'D+4');
  expect(await invoice(nie, '2026-11')).toEqual(['SU1 30']);
  await nie.add(lamps(110));
  expect([(await report(nie, 'D+4')).rows, await invoice(nie, '2026-11')]).toEqual([[], []]);
  await report(nie, 'M+4');
  expect(await invoice(nie, '2027-03')).toEqual(['SU1 3']);
  await report(nie, 'M+13');
  // 3,300 kWh at 1.2p, less £33.
  expect(await invoice(nie, '2027-11')).toEqual(['SU1 6.6']);
  await nie.add(lamps(110, 'SU2'));
  await report(nie, 'ad hoc');
  expect(await invoice(nie, '2027-12')).toEqual(['SU1 -39.6', 'SU2 33']);
});

test('a manual adjustment bears VAT, and outstanding payments are shown after the total', async () => {
  const entries = (adjustment) => [
    'supplier,month,adjustment,reason,outstanding',
    `SU1,2026-11,${adjustment},Credit <agreed>,100`,
  ];
  const nie = await network({ ...PRICES, ...lamps(100), 'pso-entries': entries(-5) });
  await report(nie, 'D+4');
  await invoice(nie, '2026-11');
  expect(await nie.export('duos.invoices')).toMatchObject([{ kind: 'pso', net: '25', vat: '5', total: '30' }]);
  expect((await nie.named(/PSO_INVOICE/))[0].text).toMatch(
    /Credit &lt;agreed&gt;.*Outstanding payments.*100\.00.*To pay.*130\.00/s,
  );
  expect(codes(await nie.offer('pso-entries', entries(-6)))).toEqual(['duos.already-billed']);
});

test('without a price nothing is invoiced', async () => {
  const nie = await network(lamps(100));
  await report(nie, 'D+4');
  await expect(invoice(nie, '2026-11')).rejects.toThrow(/no D\+4 PSO price/);
});
