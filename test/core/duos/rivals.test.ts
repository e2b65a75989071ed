import { expect, test } from 'vitest';
import { codes, domestic, MPRN, network, POINTS, READINGS, reading } from './network.js';

const HOUSE = { 'meter-points': [POINTS, domestic('2026-09-01')] };
const ADJUSTMENTS = 'reference,mprn,from,to,band,quantity';

test.each([
  ['adjustments', ADJUSTMENTS, `7,${MPRN},2026-09-01,2026-09-11,`, ['D01,10', 'N01,20']],
  ['transactions', 'id,supplier,type,date', 'T1,SU1,READ,', ['2026-11-01', '2026-11-02']],
  ['transaction-prices', 'type,from,fieldwork,price', 'READ,2026-01-01,yes,', ['18', '20']],
  ['pso-entries', 'supplier,month,adjustment', 'SU1,2026-11,', ['5', '-8']],
])(
  'two different %s under one key refuse their file, and a row given twice does not',
  async (name, titles, key, rest) => {
    const nie = await network(HOUSE);
    const [first, second] = rest.map((values) => key + values);
    expect(await nie.offer(name, [titles, first, second])).toMatchObject({
      status: 'rejected',
      findings: [{ code: 'duos.rival-row', line: 3 }],
    });
    expect(await nie.export(`duos.${name}`)).toEqual([]);
    expect(codes(await nie.offer(name, [titles, first, first]))).toEqual([]);
    expect(await nie.export(`duos.${name}`)).toHaveLength(1);
  },
);

test.each([
  ['readings', [READINGS, reading('2026-08-31', 10), reading('2026-08-31', 500)], { reading: '500' }],
  [
    'meter-points',
    [POINTS, domestic('2026-09-01'), domestic('2026-09-01', '', { supplier: 'SU2' })],
    { supplier: 'SU2' },
  ],
])('of two %s under one key the later is kept, with a warning', async (name, rows, kept) => {
  const nie = await network(HOUSE);
  expect(codes(await nie.offer(name, rows))).toEqual(['duos.row-repeated']);
  expect(await nie.export(`duos.${name}`)).toMatchObject([kept]);
});

test('an adjustment cannot have the reference that a bill reads as none', async () => {
  const nie = await network(HOUSE);
  const row = `000,${MPRN},2026-09-01,2026-09-11,UNR,10`;
  expect(codes(await nie.offer('adjustments', [ADJUSTMENTS, row]))).toEqual(['duos.incomplete']);
});
