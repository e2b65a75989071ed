import { expect, test } from 'vitest';
import { errorCodes } from '../../../home.js';
import { agclRow, aggregation, cups, cupsRow, f1Day, magclRow } from '../concentrator.js';
import { A, aggregatedClaim, claim, emptyMarch, ID, march, NO, YES } from './march.js';

const CLOSED = ['simel.provisional-closure'];

test('measures are taken until 08:00 on the eleventh working day of M+7', async () => {
  const home = await march();
  const sendAt = async (at) => errorCodes(await home.at(at).send('north', 'F1_0063_20190305_20191015', f1Day(A)[0]));
  expect(await sendAt('2019-10-15T05:59:59Z')).toEqual([]);
  expect(await sendAt('2019-10-15T06:00:00Z')).toEqual(['simel.late']);
  expect(await sendAt('2019-10-30T07:00:00Z')).toEqual(CLOSED);
  expect(await home.said('north')).toBe(
    'Periodo en cierre provisional. No hay objeción asociada o la objeción no está aceptada (o la agregación no está vigente)',
  );
});

test.each([
  ['001', [], []],
  ['100', [], CLOSED],
  ['200', [], []],
  ['999', CLOSED, CLOSED],
])(
  'a self-objection with reason %s leaves the errors %j on measures and %j on the inventory',
  async (reason, measures, inventory) => {
    const home = await march();
    await home.selfObject('2019-11-05', claim({ reason }));
    expect(await home.measure('2019-11-05')).toEqual(measures);
    expect(await home.modify('2019-11-05')).toEqual(inventory);
    expect(await home.energy()).toBe(measures.length === 0 ? 2640 : 2400);
  },
);

test('reason 999 opens what the operator allows, once it is accepted', async () => {
  const home = await march();
  const row = claim({ reason: '999' });
  await home.object('2019-11-20', row);
  await home.job('simel', 'allow', { id: ID, what: 'measures' });
  expect(await home.measure('2019-11-21')).toEqual(CLOSED);
  await home.answer('2019-11-22', YES, row);
  expect(await home.measure('2019-11-22')).toEqual([]);
  expect(await home.modify('2019-11-22')).toEqual(CLOSED);
});

test('a pre-objection opens nothing, nor does an objection to another point', async () => {
  const home = await march();
  await home.on('2019-09-02', 'sun', 'PREOBJE2_0804_0063_201903', claim());
  await home.selfObject('2019-11-05', claim({ point: cups(2), reason: '001' }));
  expect(await home.measure('2020-01-02')).toEqual(CLOSED);
});

test.each([
  ['accepted', YES, '2020-01-13', []],
  ['accepted', YES, '2020-01-15', CLOSED],
  ['refused', NO, '2020-01-02', CLOSED],
  ['unanswered', undefined, '2019-12-31', CLOSED],
  ['unanswered', undefined, '2020-01-01', []],
  ['unanswered', undefined, '2020-01-15', CLOSED],
])('with an objection %s (%s), measures on %s have the errors %j', async (_, reply, day, codes) => {
  const home = await march();
  await home.object('2019-11-20');
  if (reply) await home.answer('2019-12-12', reply);
  expect(await home.measure(day)).toEqual(codes);
});

test.each([
  [NO, YES, '2020-01-27', []],
  [NO, YES, '2020-01-28', CLOSED],
  [NO, NO, '2020-01-23', CLOSED],
  [NO, undefined, '2020-01-23', CLOSED],
  [YES, undefined, '2020-01-22', CLOSED],
  [YES, undefined, '2020-01-23', []],
])('answered %s and on review %s, measures on %s have the errors %j', async (first, second, day, codes) => {
  const home = await march();
  await home.object('2019-11-20');
  await home.answer('2019-12-12', first);
  await home.review('2020-01-15');
  if (second) await home.answer('2020-01-16', second);
  expect(await home.measure(day)).toEqual(codes);
});

test('a self-objection keeps the month open until the answers to reviews end', async () => {
  const home = await march();
  await home.selfObject('2019-11-05');
  expect(await home.measure('2020-01-27')).toEqual([]);
  expect(await home.measure('2020-01-28')).toEqual(CLOSED);
});

test.each([
  ['9999', CLOSED],
  ['0801', []],
])('with %s as second retailer, a change to retailer 0801 has the errors %j', async (second, codes) => {
  const home = await march();
  await home.selfObject('2019-11-05', claim({ reason: '003' }), second);
  expect(await home.modify('2019-11-05', '0801')).toEqual(codes);
});

test('a retailer cannot bring in a second retailer by itself', async () => {
  const home = await march();
  const row = claim({ reason: '003' });
  await home.on('2019-11-20', 'sun', 'OBJE2_0804_0063_0801_201903', `${row}N;`);
  await home.answer('2019-11-21', YES, row);
  expect(await home.modify('2019-11-21', '0801')).toEqual(CLOSED);
});

test('nor does a refusal, even when it is turned into an acceptance', async () => {
  const home = await march();
  const row = claim({ reason: '003' });
  await home.object('2019-11-20', row);
  await home.answer('2019-11-21', NO, row, '0801');
  expect(await home.answer('2020-01-07', YES, row)).toEqual([]);
  expect(await home.modify('2020-01-07', '0801')).toEqual(CLOSED);
});

test("the second retailer's twin aggregation is opened too, and no other", async () => {
  const home = await march();
  await home.on('2019-11-05', 'north', 'AUTOBJEAGCL_0063_0804_0801_201903', aggregatedClaim({ reason: '004' }));
  const register = (key) => home.on('2019-11-05', 'north', 'AGCL_0063', agclRow('A;', key, '20190301'));
  expect(await register(aggregation('0801').replace('E1', 'E2'))).toEqual(CLOSED);
  expect(await register(aggregation('0801'))).toEqual([]);
  expect(
    await home.on('2019-11-05', 'north', 'MAGCL_0063_201903', magclRow(aggregation('0801'), '2019/03/05 01', 9)),
  ).toEqual([]);
});

test('a change that runs on into a second closed month needs that month opened too', async () => {
  const home = await march();
  await home.on('2019-11-05', 'north', 'AUTOBJEAGCL_0063_0804_9999_201903', aggregatedClaim({ reason: '003' }));
  const end = () => home.on('2019-12-02', 'north', 'AGCL_0063', agclRow('B;', aggregation(), '20190301', '20190320'));
  expect(await end()).toEqual(CLOSED);
  const april = aggregatedClaim({ reason: '003' }).replace('2019/04', '2019/05').replace('2019/03', '2019/04');
  await home.on('2019-12-02', 'north', 'AUTOBJEAGCL_0063_0804_9999_201904', april);
  expect(await end()).toEqual([]);
});

test('nothing changes a finally closed month', async () => {
  const home = await march();
  await home.selfObject('2019-11-05', claim({ reason: '001' }));
  expect(await home.measure('2020-02-04')).toEqual(['simel.final-closure']);
  expect(await home.said('north')).toBe('Medidas cerradas definitivamente en el CP');
  expect(await home.modify('2020-02-04')).toEqual(['simel.final-closure']);
  expect(await home.said('north')).toBe('Fecha con cierre definitivo (BDFXCIERREDEF)');
  expect(await home.energy()).toBe(2400);
});

test("an early closure makes one retailer's months final, and no other's", async () => {
  const home = await march();
  await home.inventory(cupsRow('A;', cups(2), '0801', '2019/03/01'));
  await home.load('simel.early-closures', ['retailer,through,date', '0804,2019-03,2019-06-03']);
  expect(await home.measure('2019-06-02')).toEqual([]);
  expect(await home.measure('2019-06-03')).toEqual(['simel.final-closure']);
  expect(await home.on('2019-06-03', 'north', 'F1_0063_20190305', f1Day(cups(2))[0])).toEqual([]);
  expect(await home.object('2019-11-20')).toEqual(['simel.final-closure']);
});

test("one distributor's self-objection opens nothing for another", async () => {
  const home = await emptyMarch();
  await home.selfObject('2019-11-05');
  const register = (from, distributor) =>
    home.on(
      '2019-11-05',
      from,
      `CUPS_${distributor}`,
      cupsRow('A;', A, '0804', '2019/03/01', '3000/01/01', { distributor }),
    );
  expect(await register('south', '0064')).toEqual(CLOSED);
  expect(await register('north', '0063')).toEqual([]);
});
