import { expect, test } from 'vitest';
import { errorCodes, lines } from '../../home.js';
import { annexHome } from './annex-home.js';
import { columns } from './concentrator.js';

const POINT = 'ES0066405900033001UY0F';
const [JUNE_1, JUNE_15, JUNE_16, JULY_1, AUGUST_1] = ['05-31', '06-14', '06-15', '06-30', '07-31'].map(
  (eve) => `2015-${eve}T22:00:00Z`,
);

/** A concentrator on 2 August 2015. Each file is its retailer, its month and its records. */
async function example(format, dataset) {
  const home = (await annexHome('0066')).at('2015-08-02T09:00:00Z');
  let version = 0;
  const send = (retailer, month, ...rows) =>
    home.submit(`${format}_0066_${retailer}_${month}_20150802.${version++}`, lines(rows), { from: 'them' });
  return {
    send,
    async accept(...files) {
      for (const file of files) expect(errorCodes(await send(...file))).toEqual([]);
    },
    periods: (...more) => columns(home, dataset, 'retailer', 'from', 'to', ...more),
  };
}

const type5 = () => example('CUPS5', 'simel.monthly-points');
const row = (retailer, from, to, attributes = '5;E0;2A;E1;A;5.5') =>
  `${POINT};0066;${retailer};${attributes};S;2015/${from} 00:00:00;2015/${to} 00:00:00;`;

test('example 14: a change of retailer over two months', async () => {
  const { accept, periods } = await type5();
  await accept(['0801', '201506', row('0801', '06/01', '07/01')], ['0801', '201507', row('0801', '07/01', '08/01')]);
  await accept(
    ['0801', '201506', `${POINT};0066;0801;05;E0;2A;E1;A;5.5;S;2015/06/01 00:00:00;2015/06/15 00:00:00;`],
    ['0061', '201506', row('0061', '06/15', '07/01')],
    ['0801', '201507', `${POINT};0066;0801;5;E0;2A;E1;A;5.5;S;2015/07/01 00:00:00; 2015/07/01 00:00:00`],
    ['0061', '201507', `${POINT};0066;0061;5;E0;2A;E1;A;5.5;S;2015/07/01 00:00:00; 2015/08/01 00:00:00`],
  );
  expect(await periods()).toEqual([
    ['0801', JUNE_1, JUNE_15],
    ['0061', JUNE_15, JULY_1],
    ['0061', JULY_1, AUGUST_1],
  ]);
});

test("example 15: one retailer's dates change, and the records the other way round annul the month", async () => {
  const { accept, periods } = await type5();
  const rows = [row('0801', '06/01', '06/01'), row('0801', '06/15', '07/01')];
  await accept(['0801', '201506', row('0801', '06/01', '06/15')], ['0801', '201506', ...rows]);
  expect(await periods()).toEqual([['0801', JUNE_15, JULY_1]]);
  await accept(['0801', '201506', ...rows.toReversed()]);
  expect(await periods()).toEqual([]);
});

test('example 16: the date between two retailers moves, in the right order only', async () => {
  const { send, accept, periods } = await type5();
  await accept(['0801', '201506', row('0801', '06/01', '06/15')], ['0061', '201506', row('0061', '06/15', '07/01')]);
  const longer = ['0801', '201506', row('0801', '06/01', '06/16')];
  expect(errorCodes(await send(...longer))).toEqual(['simel.overlap']);
  await accept(['0061', '201506', row('0061', '06/16', '07/01')], longer);
  expect(await periods()).toEqual([
    ['0801', JUNE_1, JUNE_16],
    ['0061', JUNE_16, JULY_1],
  ]);
});

test('example 17: an attribute is corrected', async () => {
  const { accept, periods } = await type5();
  await accept(
    ['0801', '201506', row('0801', '06/01', '07/01')],
    ['0801', '201506', `${POINT};0066;0801;5;E0;2A;E1;A;3.3;S; 20150601 00:00:00;20150701 00:00:00;`],
  );
  expect(await periods('power')).toEqual([['0801', JUNE_1, JULY_1, '3.3']]);
});

test('example 18: the retailer is corrected', async () => {
  const { accept, periods } = await type5();
  await accept(
    ['0801', '201506', row('0801', '06/01', '07/01')],
    ['0801', '201506', row('0801', '06/01', '06/01')],
    ['0061', '201506', row('0061', '06/01', '07/01')],
  );
  expect(await periods()).toEqual([['0061', JUNE_1, JULY_1]]);
});

// The example gives 15 kW, which the guide's own section 8.4 forbids, and one record has lost its voltage.
test('example 19: a change of retailer in CUPS34', async () => {
  const { send, accept, periods } = await example('CUPS34', 'simel.monthly-points');
  const type3 = (retailer, from, to, power = 16) => row(retailer, from, to, `3;E0;30;E3;A;${power}`);
  const asPrinted = await send('0801', '201506', type3('0801', '06/01', '07/01', 15));
  expect(errorCodes(asPrinted)).toEqual(['simel.power-out-of-range']);
  await accept(
    ['0801', '201506', type3('0801', '06/01', '07/01')],
    ['0801', '201507', type3('0801', '07/01', '08/01')],
  );
  await accept(
    ['0801', '201506', type3('0801', '06/01', '06/01'), type3('0801', '06/01', '06/15')],
    ['0061', '201506', type3('0061', '06/15', '07/01')],
    ['0801', '201507', type3('0801', '07/01', '07/01')],
    ['0061', '201507', type3('0061', '07/01', '08/01')],
  );
  expect(await periods()).toEqual([
    ['0801', JUNE_1, JUNE_15],
    ['0061', JUNE_15, JULY_1],
    ['0061', JULY_1, AUGUST_1],
  ]);
});

// The guide's result shows 1000 kWh where its file gives 1800.
test('example 20: a change of retailer in INMECL', async () => {
  const { accept, periods } = await example('INMECL', 'simel.monthly-energy');
  const energy = (retailer, rest) => `${POINT};0066;${retailer};E0;2A;E1;05;CA;0;B;${rest}`;
  await accept(
    ['0801', '201506', energy('0801', '2015/06/01 01;2015/07/01 00;1846;0;553;0;0;0;0;0;0;0;')],
    ['0801', '201507', energy('0801', '2015/07/01 01;2015/08/01 00;2200;0;553;0;0;0;0;0;0;0;')],
  );
  await accept(
    [
      '0801',
      '201506',
      energy('0801', '2015/06/01 01;2015/06/01 01;1846;0;553;0;0;0;0;0;0;0;'),
      energy('0801', '2015/06/01 01;2015/06/15 00;1800;0;250;0;0;0;0;0;0;0;'),
    ],
    ['0061', '201506', energy('0061', '2015/06/15 00;2015/07/01 00;846;0;303;0;0;0;0;0;0;')],
    ['0801', '201507', energy('0801', '2015/07/01 01;2015/07/01 01;2200;0;553;0;0;0;0;0;0;')],
    ['0061', '201507', energy('0061', '2015/07/01 01;2015/08/01 00;2200;0;553;0;0;0;0;0;0;')],
  );
  expect(await periods('activeIn', 'reactive1')).toEqual([
    ['0801', JUNE_1, JUNE_15, '1800', '250'],
    ['0061', JUNE_15, JULY_1, '846', '303'],
    ['0061', JULY_1, AUGUST_1, '2200', '553'],
  ]);
});
