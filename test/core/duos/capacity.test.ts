import { expect, test } from 'vitest';
import { codes, december, halfHours, interval, MPRN, network, november, POINTS, supplier } from './network.js';

const capacities = (home, columns = 'month quantity amount') => home.charges(columns, { charge: 'capacity' });

test('a peak in the band raises the capacity for good, and one outside it does not', async () => {
  const intervals = november({ '2026-11-04T11:00': [120, 160], '2026-11-04T02:00': [900, 0] });
  const nie = await network({ 'meter-points': [POINTS, interval('2026-11-01')], intervals });
  await nie.add({ intervals: december() });
  await nie.bill('2026-11', '2026-12');
  expect(await capacities(nie)).toEqual(['2026-11 200 300', '2026-12 200 300']);
});

test('measured kVA is taken in place of triangulation', async () => {
  const intervals = [...november(), `${MPRN},2026-11-04T11:00Z,kVA,104`];
  const nie = await network({ 'meter-points': [POINTS, interval('2026-11-01')], intervals });
  await nie.bill('2026-11');
  expect(await capacities(nie, 'quantity')).toEqual(['104']);
});

test("each supplier pays its days of the calendar month's capacity", async () => {
  const rows = [interval('2026-11-01', '2026-11-11'), interval('2026-11-11', '', { supplier: 'SU2' })];
  const nie = await network({
    'meter-points': [POINTS, ...rows],
    intervals: november({ '2026-11-25T11:00': [120, 160] }),
  });
  await nie.bill('2026-11');
  expect(await capacities(nie, 'supplier quantity amount')).toEqual(['SU1 200 100', 'SU2 200 200']);
  expect(await nie.charges('supplier amount', { charge: 'standing' })).toEqual(['SU1 10', 'SU2 20']);
});

test('a corrected peak re-bills every month that it had ratcheted', async () => {
  const nie = await network({
    'meter-points': [POINTS, interval('2026-11-01', '2027-01-01')],
    intervals: november({ '2026-11-04T11:00': [120, 160] }),
  });
  await nie.add({ intervals: december() });
  await nie.bill('2026-11', '2026-12');
  await nie.add({ intervals: halfHours('2026-11-04T11:00', '2026-11-04T11:30') });
  await nie.bill('2027-01');
  expect((await capacities(nie, 'type amount')).slice(2)).toEqual([
    'reversal -300',
    'reversal -300',
    'rebill 150',
    'rebill 150',
  ]);
});

/** A point of 400 kVA, connected for the last day of September and the first of October, that peaks at 100 kVA. */
async function reviewed(mic, agreed, boughtOut) {
  const nie = await network({
    'meter-points': [
      `${POINTS},micAgreed,boughtOut`,
      `${MPRN},interval,SU1,HH1,yes,${mic},400,2026-09-30,2026-10-02,${agreed},${boughtOut}`,
    ],
    intervals: halfHours('2026-09-29T23:00', '2026-10-01T23:00'),
  });
  return Object.assign(nie, { review: await nie.job('duos', 'review', { year: '2026' }) });
}

test.each([
  ["the year's peak, though that is lower than before", 500, '', 'no', '100'],
  ['the MIC within five years of its agreement', 500, '2021-10-02', 'no', '500'],
  ['the peak once five years have passed', 500, '2021-10-01', 'no', '100'],
  ['the peak after a buy-out', 500, '2024-01-01', 'yes', '100'],
  ['the peak for an MIC of 1 MW', 1000, '2024-01-01', 'no', '100'],
  ['the peak when it is above the MIC', 95, '2024-01-01', 'no', '100'],
])('the October review sets %s', async (_, mic, agreed, boughtOut, capacity) => {
  const nie = await reviewed(mic, agreed, boughtOut);
  expect(nie.review).toMatchObject({ rows: [{ capacity }], findings: [] });
  await nie.bill('2026-09', '2026-10');
  expect(await capacities(nie, 'quantity')).toEqual(['400', capacity]);
});

test('the review sends one 301, from which the supplier takes the capacity', async () => {
  const nie = await reviewed(500, '', 'no');
  await nie.job('duos', 'review', { year: '2026' });
  const sent = await nie.named(/^301/);
  expect(sent).toHaveLength(1);
  const one = await supplier({ 'meter-points': [POINTS, interval('2026-09-01', '', { tariff: 'HH2' })] });
  expect(codes(await one.submit(sent[0].name, sent[0].text, { from: 'nie' }))).toEqual([]);
  expect(await one.export('duos.capacities')).toMatchObject([{ from: '2026-10-01', capacity: '100' }]);
  expect((await one.export('duos.meter-points')).map(({ tariff }) => tariff)).toEqual(['HH2', 'HH1']);
});

test('a point without data keeps its capacity, and a review cannot be made early', async () => {
  const nie = await network({ 'meter-points': [POINTS, interval('2026-01-01')] });
  const review = await nie.job('duos', 'review', { year: '2026' });
  expect([review.rows, codes(review)]).toEqual([[], ['duos.short-history']]);
  await expect(nie.job('duos', 'review', { year: '2028' })).rejects.toThrow(/before 2028-10-01/);
});

test("a new supplier's row that repeats the reviewed capacity does not undo the ratchet", async () => {
  const nie = await reviewed(500, '', 'no');
  await nie.add({
    'meter-points': [POINTS, interval('2026-11-01', '', { supplier: 'SU2', capacity: 100 })],
    intervals: [...november(), `${MPRN},2026-10-01T11:00Z,kVA,200`],
  });
  await nie.bill('2026-11');
  expect(await capacities(nie)).toEqual(['2026-11 200 300']);
});
