import fc from 'fast-check';
import { expect, test } from 'vitest';
import { halfHours, network, POINTS, READINGS } from './network.js';

const [FACTORY, HOUSE, LAMPS] = ['81999000011', '81999000022', '81999000033'];
const MONTHS = ['2026-11', '2026-12', '2027-01'];
const COLUMNS = `${POINTS},dailyKwh,cycle`;

/** Days from 24 November, so that a few of them span two months. */
const day = (number) => new Date(Date.UTC(2026, 10, 24 + number)).toISOString().slice(0, 10);
const END = day(14);

function pointRow(mprn, from, { supplier = 'SU1', other = false, energised = true, size = 90 } = {}) {
  const common = (kind, tariff) => `${mprn},${kind},${supplier},${tariff},${energised ? 'yes' : 'no'},500`;
  if (mprn === FACTORY) return `${common('interval', other ? 'HH2' : 'HH1')},${size},${from},${END},,`;
  if (mprn === HOUSE) return `${common('non-interval', other ? 'BIZ' : 'DOM')},,${from},${END},,C1`;
  return `${common('unmetered', 'UNM')},,${from},${END},${size},`;
}

const START = {
  'read-schedule': ['cycle,date', `C1,${day(4)}`, `C1,${day(10)}`, 'C1,2027-06-01'],
  'meter-points': [COLUMNS, ...[FACTORY, HOUSE, LAMPS].map((mprn) => pointRow(mprn, day(0)))],
  intervals: halfHours(`${day(0)}T00:00`, `${END}T00:00`),
  readings: [`${READINGS},usageFactor`, `${HOUSE},${day(-1)},0,scheduled,7300`],
};

const date = fc.integer({ min: 0, max: 13 }).map(day);
const size = fc.integer({ min: 1, max: 400 });
const correction = fc.oneof(
  fc
    .tuple(
      fc.constantFrom(FACTORY, HOUSE, LAMPS),
      date,
      fc.record({ supplier: fc.constantFrom('SU1', 'SU2'), other: fc.boolean(), energised: fc.boolean(), size }),
    )
    .map((row) => ['meter-points', [COLUMNS, pointRow(...row)]]),
  fc
    .tuple(date, fc.constantFrom('03', '11'), fc.constantFrom('kW', 'kVAr'), size)
    .map(([on, hour, unit, value]) => [
      'intervals',
      ['mprn,start,unit,value', `${FACTORY},${on}T${hour}:00Z,${unit},${value}`],
    ]),
  fc
    .tuple(date, size, fc.constantFrom('scheduled', 'customer'))
    .map(([on, value, type]) => ['readings', [READINGS, `${HOUSE},${on},${value},${type}`]]),
  fc
    .tuple(
      date,
      fc.constantFrom(
        'HH1,unit,NT,',
        'DOM,unit,UNR,',
        'UNM,unit,UNMTRD,',
        'HH1,capacity,SMO,month',
        'DOM,standing,,day',
      ),
      size,
    )
    .map(([from, rate, value]) => ['rates', ['tariff,charge,band,per,from,rate', `${rate},${from},0.0${value}`]]),
  fc
    .tuple(fc.constantFrom(1, 2), date, size)
    .map(([reference, from, kWh]) => [
      'adjustments',
      ['reference,mprn,from,to,band,quantity', `${reference},${HOUSE},${from},${END},UNR,${kWh - 200}`],
    ]),
);

/** Pence by supplier, point, tariff and charge, and with VAT by supplier, leaving out what comes to nothing. */
async function balances(nie) {
  const sums = {};
  const add = (key, amount) => {
    sums[key] = (sums[key] ?? 0) + Math.round(amount * 100);
  };
  for (const row of await nie.export('duos.charges'))
    add([row.supplier, row.mprn, row.tariff, row.charge, row.band].join(), row.amount);
  for (const invoice of await nie.export('duos.invoices')) add(invoice.supplier, invoice.total);
  return Object.fromEntries(Object.entries(sums).filter(([, sum]) => sum !== 0));
}

/** The readings that stand, billed estimates among them, are a part of the final data. */
async function standingReadings(nie) {
  const standing = await nie.export('duos.readings', { withdrawn: 'false' });
  const outranked = (row) =>
    row.type === 'customer' && standing.some((other) => other.date === row.date && other.type === 'scheduled');
  const rows = standing.filter((row) => !outranked(row));
  return [
    `${READINGS},usageFactor`,
    ...rows.map(
      (row) => `${HOUSE},${row.date},${row.reading},${row.type.replace('billing-', '')},${row.usageFactor ?? ''}`,
    ),
  ];
}

test('after any corrections, the sum of all bills equals one fresh bill on the final data', {
  timeout: 600_000,
}, async () => {
  const rounds = fc.tuple(...MONTHS.map(() => fc.array(correction, { maxLength: 4 })));
  const property = fc.asyncProperty(rounds, async (corrections) => {
    const [billed, fresh] = [await network(START, { billingWindow: 1 }), await network(START, { billingWindow: 1 })];
    for (const [index, month] of MONTHS.entries()) {
      for (const [name, rows] of corrections[index]) {
        await billed.add({ [name]: rows });
        if (name !== 'readings') await fresh.add({ [name]: rows });
      }
      await billed.bill(month);
    }
    await fresh.add({ readings: await standingReadings(billed) });
    expect((await fresh.job('duos', 'bill', { month: MONTHS.at(-1), since: MONTHS[0] })).findings).toEqual([]);
    expect(await balances(billed)).toEqual(await balances(fresh));
    expect(await billed.export('duos.discrepancies')).toEqual([]);
  });
  await fc.assert(property, {
    numRuns: Number(process.env.DUOS_RUNS ?? 15),
    seed: Number(process.env.DUOS_SEED ?? 34),
  });
});
