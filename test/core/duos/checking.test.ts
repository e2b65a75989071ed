import { expect, test } from 'vitest';
import {
  codes,
  domestic,
  halfHours,
  interval,
  MPRN,
  network,
  november,
  POINTS,
  picked,
  RATES,
  READINGS,
  reading,
  supplier,
} from './network.js';

const points = (...rows) => ({ 'meter-points': [POINTS, ...rows] });
const FACTORY = { ...points(interval('2026-11-01', '2026-12-01')), intervals: november() };

async function details(tables = FACTORY) {
  const nie = await network(tables);
  await nie.bill('2026-11');
  return Object.assign(nie, { texts: async () => (await nie.named(/DETAIL/)).map(({ text }) => text) });
}

let count = 0;
const receive = (home, text) => home.submit(`bill-${count++}.csv`, text, { from: 'nie', format: 'duos.bill-detail' });
const found = async (home, columns = 'charge band billed expected difference cause') =>
  (await home.export('duos.discrepancies')).map((row) => picked(row, columns));
const unchecked = async (home) => (await home.export('duos.unchecked')).map((row) => picked(row, 'charge band'));

async function checked(own, theirs = FACTORY, config = {}) {
  const one = await supplier(own, config);
  const [text] = await (await details(theirs)).texts();
  expect(await receive(one, text)).toMatchObject({ status: 'accepted', findings: [] });
  return Object.assign(one, { text });
}

test('a right bill has no discrepancies, and is listed among the invoices', async () => {
  const one = await checked(FACTORY);
  expect([await found(one), await unchecked(one)]).toEqual([[], []]);
  expect(await one.export('duos.invoices')).toMatchObject([{ net: '977.76', vat: '195.55', total: '1173.31' }]);
});

test.each([
  ['quantity', { intervals: november({ '2026-11-07T03:00': [280, 60] }) }, ['unit NT 374.4 375.4 -1 quantity']],
  [
    'rate',
    { rates: [RATES, 'HH1,2026-11-01,capacity,SMO,1.2,month,', 'HH1,2026-11-01,standing,,28,month,'] },
    ['standing 30 28 2 rate', 'capacity SMO 150 120 30 rate'],
  ],
  // Sunday the 1st is 1,920 kWh.
  [
    'days',
    points(interval('2026-11-01', '2026-11-02', { supplier: 'SU2' }), interval('2026-11-02')),
    ['unit NT 374.4 355.2 19.2 days', 'standing 30 29 1 days', 'capacity SMO 150 145 5 days'],
  ],
])('a difference in %s is named as the cause', async (_, changes, expected) => {
  expect(await found(await checked({ ...FACTORY, ...changes }))).toEqual(expected);
});

test.each([
  ['tariff', { tariff: 'HH2' }, ['806.4', '748.8', '60', '0', '0']],
  ['not-ours', { supplier: 'SU2' }, ['0', '0', '0', '0', '0']],
])('every charge of an item differs for the cause %s', async (cause, changes, expected) => {
  const one = await checked({ ...FACTORY, ...points(interval('2026-11-01', '', changes)) });
  expect(await found(one, 'expected cause')).toEqual(expected.map((amount) => `${amount} ${cause}`));
});

test('a difference within the tolerance passes', async () => {
  const own = { ...FACTORY, intervals: november({ '2026-11-07T03:00': [280, 60] }) };
  expect(await found(await checked(own, FACTORY, { tolerance: 1 }))).toEqual([]);
});

test('what lacks data is listed apart, and is checked when the data arrives', async () => {
  const one = await checked(points(interval('2026-11-01')));
  expect([await found(one), await unchecked(one)]).toEqual([[], ['unit SMO', 'unit NT', 'capacity SMO', 'reactive']]);
  await one.add({ intervals: november({ '2026-11-07T03:00': [280, 60] }) });
  expect([await found(one, 'band difference'), await unchecked(one)]).toEqual([['NT -1'], []]);
});

test('a capacity that a peak after our last day may have set is not disputed', async () => {
  const ours = interval('2026-11-01', '2026-11-11');
  const theirs = {
    ...points(ours, interval('2026-11-11', '', { supplier: 'SU2' })),
    intervals: november({ '2026-11-25T11:00': [120, 160] }),
  };
  const one = await checked({ ...points(ours), intervals: halfHours('2026-11-01T00:00', '2026-11-11T00:00') }, theirs);
  expect([await found(one), await unchecked(one)]).toEqual([[], ['capacity SMO']]);
});

test("non-interval consumption is checked against readings, never against the supplier's own estimate", async () => {
  const opening = [`${READINGS},usageFactor`, `${reading('2026-10-31', 1000)},3650`];
  const house = points(domestic('2026-11-01'));
  const one = await checked(
    { ...house, readings: opening },
    { ...house, readings: [...opening, `${reading('2026-11-20', 1260)},`] },
  );
  expect([await found(one), await unchecked(one)]).toEqual([[], ['unit UNR']]);
  await one.add({ readings: [READINGS, reading('2026-11-20', 1200)] });
  expect(await found(one)).toEqual(['unit UNR 13 10 3 quantity']);
});

test('a period on a second invoice is billed twice, but a re-sent invoice replaces its first copy', async () => {
  const one = await checked(FACTORY);
  expect(codes(await receive(one, one.text))).toEqual(['duos.invoice-replaced']);
  expect(await found(one)).toEqual([]);
  await receive(one, one.text.replaceAll('10000001', '10000009'));
  expect(new Set(await found(one, 'invoice expected cause'))).toEqual(new Set(['10000009 0 billed-twice']));
});

test('a reversal cancels its original, and matches nothing without it', async () => {
  const { one, texts } = await corrected();
  const [first, second] = texts;
  await receive(one, second);
  expect(await found(one, 'billed cause')).toEqual(
    ['-403.2', '-374.4', '-30', '-150', '-20.16'].map((amount) => `${amount} unmatched-reversal`),
  );
  await receive(one, first);
  expect(await found(one)).toEqual([]);
});

test('an item whose total is not the sum of its charges is a discrepancy', async () => {
  const one = await checked(FACTORY);
  await receive(one, one.text.replaceAll('977.76', '987.76'));
  expect(await found(one)).toEqual(['total 987.76 977.76 10 total']);
});

test.each([
  ['is for another supplier', (text) => text.replace(',SU1,', ',SU2,')],
  ['is not from its provider', (text) => text.replace(',NIE,', ',XYZ,')],
  ['has a wrong count', (text) => text.replace('\n3,1,', '\n3,2,')],
  ['is cut off', (text) => text.replace(/3,1,977.76\r\n$/, '')],
  ['has an item that ends before it starts', (text) => text.replace('20261130', '20261030')],
])('a bill that %s is refused, and the earlier copy stays', async (_, spoil) => {
  const one = await checked(FACTORY);
  expect((await receive(one, spoil(one.text))).status).toBe('rejected');
  expect(await one.charges()).toHaveLength(5);
});

test('an adjustment is checked if we know it, and listed apart if not', async () => {
  const adjustment = (kWh) => ({
    adjustments: ['reference,mprn,from,to,band,quantity', `71,${MPRN},2026-11-01,2026-11-11,UNR,${kWh}`],
  });
  const house = points(domestic('2026-11-01'));
  const one = await checked(house, { ...house, ...adjustment(-100) });
  expect([await found(one), await unchecked(one)]).toEqual([[], ['unit UNR']]);
  await one.add(adjustment(-120));
  expect(await found(one)).toEqual(['unit UNR -5 -6 1 quantity']);
});

test('explain sets our own arithmetic beside the bill', async () => {
  const one = await checked({ ...FACTORY, rates: [RATES, 'HH1,2026-11-01,unit,NT,0.005,,'] });
  const { text } = await one.job('duos', 'explain', { mprn: MPRN, month: '2026-11' });
  expect(text).toMatch(/unit NT +374\.40 {2}quantity 37440.*unit NT +187\.20 {2}37440 kWh × £0\.005/s);
});

test('a supplier accepts every file of a bill by its name', async () => {
  const one = await supplier(FACTORY);
  const reports = [];
  for (const { name, text } of await (await details()).named(/./))
    reports.push(await one.submit(name, text, { from: 'nie' }));
  expect(reports.map(({ format, status, findings }) => [format, status, findings])).toEqual(
    ['duos.bill-detail', 'duos.bill-summary', 'duos.invoice'].map((format) => [format, 'accepted', []]),
  );
});

// Sunday the 1st is 1,920 kWh, as is Sunday the 29th.
test('days of ours that the bill leaves out are a discrepancy', async () => {
  const one = await checked(FACTORY, { ...FACTORY, ...points(interval('2026-11-02', '2026-12-01')) });
  expect(await found(one)).toEqual([
    'unit NT 355.2 374.4 -19.2 days',
    'standing 29 30 -1 days',
    'capacity SMO 145 150 -5 days',
  ]);
});

test('a month that is rightly billed as two items has no discrepancies', async () => {
  const both = { ...FACTORY, ...points(interval('2026-11-01'), interval('2026-11-11', '', { tariff: 'HH2' })) };
  expect(await found(await checked(both, both))).toEqual([]);
});

test.each([
  ['one day', [interval('2026-11-29', '2026-11-30', { energised: 'no' })], ['unit NT 19.2', 'standing 1']],
  [
    'the whole month',
    [interval('2026-11-01', '2026-12-01', { energised: 'no', capacity: 100 })],
    ['unit SMO 403.2', 'unit NT 374.4', 'standing 30', 'reactive 20.16'],
  ],
])(
  'what is billed for %s on which we know the point was de-energised is put down to days',
  async (_, rows, charges) => {
    const one = await checked(FACTORY);
    await one.add(points(...rows));
    expect(await found(one, 'charge band difference cause')).toEqual(charges.map((charge) => `${charge} days`));
  },
);

async function corrected() {
  const nie = await details();
  const intervals = november({ '2026-11-07T03:00': [280, 60] });
  await nie.add({ intervals });
  await nie.bill('2026-12');
  return { one: await supplier({ ...FACTORY, intervals }), texts: await nie.texts() };
}

test('a reversal cancels its original though it has an adjustment reference', async () => {
  const { one, texts } = await corrected();
  await receive(one, texts[0]);
  await receive(one, texts[1].replace(`${MPRN},,C,`, `${MPRN},55,C,`));
  expect([await found(one), await unchecked(one)]).toEqual([[], []]);
});

test('a reversal that gives back less than the total that was billed does not cancel it', async () => {
  const { one, texts } = await corrected();
  await receive(one, texts[0].replaceAll('977.76', '987.76'));
  await receive(one, texts[1]);
  expect(await found(one)).toContain('total 987.76 977.76 10 total');
});

test('VAT at another rate than ours is warned of, and the bill is kept', async () => {
  const one = await supplier(FACTORY, { vatPercent: 5 });
  const [text] = await (await details()).texts();
  expect(await receive(one, text)).toMatchObject({
    status: 'accepted',
    findings: [{ code: 'duos.vat-differs', message: expect.stringContaining('195.55, and 5% of 977.76 is 48.89') }],
  });
});
