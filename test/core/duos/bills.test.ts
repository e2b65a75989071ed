import { expect, test } from 'vitest';
import {
  codes,
  domestic,
  interval,
  MPRN,
  network,
  november,
  POINTS,
  pence,
  RATES,
  READINGS,
  reading,
} from './network.js';

const lamps = (from, to, kWh, { supplier = 'SU1', energised = 'yes', mprn = MPRN } = {}) =>
  `${mprn},unmetered,${supplier},UNM,${energised},,,${from},${to},${kWh}`;
const unmetered = (...rows) => ({ 'meter-points': [`${POINTS},dailyKwh`, ...rows] });
const records = ({ text }) =>
  text
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
const ADJUSTMENTS = 'reference,mprn,from,to,charge,band,quantity,amount';

test('an unmetered point is billed for each registered, energised day', async () => {
  const nie = await network(
    unmetered(
      lamps('2026-11-06', '', 10),
      lamps('2026-11-16', '', 12.5),
      lamps('2026-11-26', '', 12.5, { energised: 'no' }),
    ),
  );
  await nie.bill('2026-11');
  expect(await nie.charges()).toEqual(['unit UNMTRD 225 4.5']);
});

test('half a penny is rounded up', async () => {
  // 50.25 kWh × £0.02 is £1.005, which binary arithmetic would round down.
  const nie = await network(unmetered(lamps('2026-11-01', '2026-11-02', 50.25)));
  await nie.bill('2026-11');
  expect(await nie.charges('amount')).toEqual(['1.01']);
});

test.each([
  ['month', 31, '30.5'], // 15/30 + 15/31
  ['quarter', 92, '30'],
  ['year', 730, '60'],
])('a standing charge for a %s is pro-rated by calendar days', async (per, rate, amount) => {
  const nie = await network({
    rates: [RATES, `DOM,2026-01-01,standing,,${rate},${per},`],
    'meter-points': [POINTS, domestic('2026-11-16')],
    readings: [READINGS, reading('2026-11-16', 0), reading('2026-12-15', 0)],
  });
  await nie.bill('2026-12');
  expect(await nie.charges('quantity amount')).toEqual([`30 ${amount}`]);
});

test('detail, summary and invoice agree, and the files refer to the invoice', async () => {
  const nie = await network(
    { 'meter-points': [POINTS, interval('2026-11-01')], intervals: november() },
    { vatPercent: 5 },
  );
  await nie.add(unmetered(lamps('2026-11-01', '', 10, { mprn: '81999000033' })));
  await nie.bill('2026-11');
  // £977.76 and £6, with £48.89 and 30p of VAT.
  const [invoice] = await nie.export('duos.invoices');
  expect(invoice).toMatchObject({ date: '2028-01-10', items: 2, net: '983.76', vat: '49.19', total: '1032.95' });
  const [detail, summary] = (await nie.named(/DETAIL|SUMMARY/)).map(records);
  expect([detail[0], detail.at(-1), summary.at(-1)]).toEqual([
    ['1', invoice.invoice, 'NIE', 'SU1', '20280110090000'],
    ['3', '2', '983.76'],
    ['3', '6', '983.76'],
  ]);
  const filled = Object.fromEntries(
    detail[1].flatMap((value, index) => (value && index > 6 ? [[index + 1, value]] : [])),
  );
  expect(filled).toEqual({
    8: '20261101',
    9: '20261130',
    10: 'I',
    11: '30.00',
    64: '20160',
    65: '403.20',
    76: '37440',
    77: '374.40',
    78: '5040',
    79: '20.16',
    80: '100',
    81: '150.00',
    86: '977.76',
    87: '1026.65',
  });
  expect(summary).toContainEqual(['2', invoice.invoice, 'UNM', 'unit', 'UNMTRD', '1', '300', '6.00']);
  const [{ text }] = await nie.named(/INVOICE/);
  for (const shown of [invoice.invoice, '2028-01-10', '983.76', '49.19', '1032.95']) expect(text).toContain(shown);
});

test('a dry run shows the bill and changes nothing', async () => {
  const nie = await network(unmetered(lamps('2026-11-01', '', 10)));
  const { stdout } = await nie.cli('duos', 'bill', '--month', '2026-11', '--dry-run');
  expect(stdout).toMatch(/UNM unit UNMTRD +300 +6\.00\n +Net +6\.00\n +VAT +1\.20\n +Total +7\.20/);
  expect([await nie.charges(), await nie.files({ direction: 'out' })]).toEqual([[], []]);
});

test('a month is billed once, and a correction waits for the next bill', async () => {
  const nie = await network(unmetered(lamps('2026-11-01', '2026-12-01', 10)));
  await nie.bill('2026-11');
  await nie.add(unmetered(lamps('2026-11-01', '2026-12-01', 20)));
  await nie.bill('2026-11');
  expect(await nie.charges('amount')).toEqual(['6']);
  await nie.bill('2026-12', '2027-01');
  expect(await nie.charges('month type amount')).toEqual(['2026-11 new 6', '2026-12 reversal -6', '2026-12 rebill 12']);
  const [, reversal] = records((await nie.named(/DETAIL_202612/))[0]);
  expect([5, 61, 62, 85, 86].map((index) => reversal[index])).toEqual(['C', '300-', '6.00-', '6.00-', '7.20-']);
});

test('a month that was skipped goes on the next bill; one that has not ended, or is before the first, is refused', async () => {
  const nie = await network(unmetered(lamps('2026-01-01', '', 10)));
  await nie.bill('2026-09', '2026-11');
  expect(await nie.charges('month from quantity')).toEqual([
    '2026-09 2026-09-01 300',
    '2026-11 2026-10-01 310',
    '2026-11 2026-11-01 300',
  ]);
  await expect(nie.job('duos', 'bill', { month: '2028-01' })).rejects.toThrow(/has not ended/);
  await expect(nie.job('duos', 'bill', { month: '2026-08' })).rejects.toThrow(/begins with 2026-09/);
});

test('a late change of supplier credits the one and bills the other', async () => {
  const nie = await network(unmetered(lamps('2026-11-01', '2026-12-01', 10)));
  await nie.bill('2026-11');
  await nie.add(unmetered(lamps('2026-11-11', '2026-12-01', 10, { supplier: 'SU2' })));
  await nie.bill('2026-12');
  expect(await nie.charges('supplier amount', { month: '2026-12' })).toEqual(['SU1 -6', 'SU1 2', 'SU2 4']);
});

test('a corrected rate re-bills what was charged at the wrong one', async () => {
  const nie = await network(unmetered(lamps('2026-11-01', '2026-12-01', 10)));
  await nie.bill('2026-11');
  await nie.add({ rates: [RATES, 'UNM,2025-01-01,unit,UNMTRD,0.03,,'] });
  await nie.bill('2026-12');
  expect(await nie.charges('amount')).toEqual(['6', '-6', '9']);
});

test('a point that cannot be billed this month still gets its corrections, and holds no other point', async () => {
  const nie = await network({ 'meter-points': [POINTS, interval('2026-11-01')], intervals: november() });
  await nie.bill('2026-11');
  await nie.add({
    ...unmetered(lamps('2026-12-01', '', 10, { mprn: '81999000033' })),
    intervals: november({ '2026-11-07T03:00': [280, 60] }),
  });
  expect(codes(await nie.job('duos', 'bill', { month: '2026-12' }))).toContain('duos.missing-intervals');
  // 100 kWh more at 1p, and 310 kWh at 2p.
  expect(pence(await nie.charges('amount', { month: '2026-12' }))).toBe(100 + 620);
});

test('adjustments and other services are itemised once, at the rates of their own period', async () => {
  const nie = await network({
    rates: [RATES, 'DOM,2026-11-01,unit,UNR,0.09,,'],
    'meter-points': [POINTS, domestic('2026-01-01')],
  });
  await nie.add({
    adjustments: [
      ADJUSTMENTS,
      `71,${MPRN},2026-03-01,2026-04-01,,UNR,-120,`,
      `72,${MPRN},2026-11-05,2026-11-06,service,,,42.5`,
    ],
  });
  await nie.bill('2026-11', '2026-12');
  expect(await nie.charges('type adjustment charge amount')).toEqual([
    'adjustment 71 unit -6',
    'adjustment 72 service 42.5',
  ]);
  expect(
    records((await nie.named(/DETAIL/))[0])
      .slice(1, 3)
      .map((row) => [row[4], row[85]]),
  ).toEqual([
    ['71', '6.00-'],
    ['72', '42.50'],
  ]);
});

test("explain shows a line's arithmetic", async () => {
  const nie = await network({
    'meter-points': [POINTS, interval('2026-11-01')],
    intervals: november({ '2026-11-04T11:00': [120, 160] }),
  });
  await nie.bill('2026-11');
  const { stdout } = await nie.cli('duos', 'explain', MPRN, '--month', '2026-11');
  expect(stdout).toContain('374.40  37440 kWh × £0.01; the sum of 936 half hours');
  expect(stdout).toContain('300.00  200 kVA × £1.5 a month × 30/30; the peak of 2026-11-04 11:00');
  expect(stdout).not.toContain('as it stands');
});
