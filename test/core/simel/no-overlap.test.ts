import fc from 'fast-check';
import { expect, test } from 'vitest';
import { afterDeclarations } from '../../../src/core/simel/inventory/declarations.js';
import { AGGREGATION_OPERATIONS, POINT_OPERATIONS } from '../../../src/core/simel/inventory/operations.js';
import { afterOrders } from '../../../src/core/simel/inventory/steps.js';
import { concentrator, cups, cupsRow } from './concentrator.js';

const day = fc.integer({ min: 1, max: 6 }).map((number) => `2019-03-0${number}T23:00:00Z`);
const retailer = fc.constantFrom('0804', '0801');
const order = fc.record({
  code: fc.constantFrom('A', 'B', 'M', 'CA', 'CB', 'CM'),
  given: fc.record({ from: day, to: fc.option(day, { freq: 3 }), retailer }),
  barred: fc.integer({ min: 0, max: 9 }).map((number) => number === 0),
});
const filesOf = (record) => fc.array(fc.array(record, { maxLength: 6 }), { maxLength: 12, size: 'max' });

function expectApart(periods) {
  const sorted = periods.toSorted((a, b) => a.from.localeCompare(b.from));
  for (const [index, { from, to }] of sorted.entries()) {
    if (to !== null) expect(from < to).toBe(true);
    if (sorted[index + 1]) expect(to !== null && to <= sorted[index + 1].from).toBe(true);
  }
}

test.each([
  ['point', POINT_OPERATIONS],
  ['aggregation', AGGREGATION_OPERATIONS],
])("no sequence of operations leaves a %s's periods overlapping or empty", (_, operations) => {
  const referee = { bars: ({ barred }) => barred, refuse: () => undefined };
  const property = fc.property(filesOf(order), (files) => {
    let periods = [];
    for (const orders of files) {
      periods = afterOrders(periods, orders, operations, referee);
      expectApart(periods);
    }
  });
  fc.assert(property, { numRuns: 1000, seed: 1 });
});

test('no sequence of monthly files leaves periods overlapping or empty', () => {
  const record = fc.record({ dates: fc.tuple(day, day), retailer, list: fc.constantFrom('CUPS5', 'CUPS34') });
  const property = fc.property(filesOf(record), (files) => {
    let periods = [];
    for (const [file, records] of files.entries()) {
      const declarations = records.map(({ dates, ...rest }) => {
        const [from, to] = dates.toSorted();
        return { given: { ...rest, from, to, file }, refuse: () => undefined };
      });
      periods = afterDeclarations(periods, declarations);
      expectApart(periods);
    }
  });
  fc.assert(property, { numRuns: 1000, seed: 1 });
});

test('nor does the ledger hold an overlap after any such CUPS files', async () => {
  const home = await concentrator();
  const date = (instant) => (instant ?? '3000-01-01').slice(0, 10).replaceAll('-', '/');
  const histories = fc.sample(fc.array(order, { minLength: 30, maxLength: 30 }), { numRuns: 60, seed: 1 });
  for (const start of [0, 10, 20]) {
    const rows = histories.flatMap((orders, number) =>
      orders.slice(start, start + 10).map(({ code, given }) => {
        return cupsRow(`${code[0]};${code[1] ?? ''}`, cups(number), given.retailer, date(given.from), date(given.to));
      }),
    );
    await home.inventory(rows);
  }
  const stored = await home.export('simel.supply-points');
  expect(stored.length).toBeGreaterThan(histories.length);
  for (const number of histories.keys()) expectApart(stored.filter((period) => period.cups === cups(number)));
});
