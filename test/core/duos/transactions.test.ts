import { expect, test } from 'vitest';
import { codes, MPRN, network, picked } from './network.js';

const COLUMNS = 'id,supplier,date,type,mprn,reference,quantity';
const TABLES = {
  'transaction-prices': [
    'type,from,fieldwork,price',
    'READ,2026-01-01,yes,18.5',
    'READ,2026-11-15,yes,20',
    'KEYPAD,2026-01-01,no,0.045',
  ],
  transactions: [
    COLUMNS,
    `T1,SU1,2026-11-14,READ,${MPRN},"REQ,1",`,
    `T2,SU1,2026-11-15,READ,${MPRN},REQ-2,`,
    'T3,SU1,2026-11-30,KEYPAD,,,1001',
    `T4,SU2,2026-12-01,READ,${MPRN},,`,
  ],
};

const bill = (nie, month) => nie.job('duos', 'bill-transactions', { month });
const invoices = async (nie) =>
  (await nie.export('duos.invoices')).map((row) => picked(row, 'month supplier kind net vat'));

test('fieldwork and other charges have separate invoices, at the price of their day, and are billed once', async () => {
  const nie = await network(TABLES);
  for (const month of ['2026-11', '2026-11', '2026-12']) await bill(nie, month);
  expect(await invoices(nie)).toEqual([
    '2026-11 SU1 fieldwork 38.5 7.7',
    '2026-11 SU1 non-fieldwork 45.05 9.01',
    '2026-12 SU2 fieldwork 20 4',
  ]);
  const [{ text }] = await nie.named(/TRANSACTIONS/);
  expect(text).toContain(`2,10000001,T1,${MPRN},20261114,READ,"REQ,1",1,18.5,18.50\r\n`);
});

test('a billed transaction may be sent again, but not changed', async () => {
  const nie = await network(TABLES);
  await bill(nie, '2026-11');
  await nie.add({ transactions: TABLES.transactions });
  expect(codes(await nie.offer('transactions', [COLUMNS, 'T3,SU1,2026-11-30,KEYPAD,,,5']))).toEqual([
    'duos.already-billed',
  ]);
  expect((await bill(nie, '2026-11')).rows).toEqual([]);
});

test('a transaction without a price waits for one', async () => {
  const nie = await network({ transactions: [COLUMNS, 'T9,SU1,2026-11-02,<B>,,,2'] });
  expect(codes(await bill(nie, '2026-11'))).toEqual(['duos.no-rate']);
  await nie.add({ 'transaction-prices': ['type,from,fieldwork,price', '<B>,2026-01-01,yes,7'] });
  await bill(nie, '2026-11');
  expect(await invoices(nie)).toEqual(['2026-11 SU1 fieldwork 14 2.8']);
  expect((await nie.named(/INVOICE/))[0].text).toContain('<td>&lt;B&gt;</td>');
});

test("a reference that a supplier's spreadsheet would run as a formula is refused", async () => {
  const report = await (await network()).offer('transactions', [COLUMNS, 'T9,SU1,2026-11-02,READ,,=1+1,1']);
  expect(report).toMatchObject({ status: 'rejected', findings: [{ field: 'reference' }] });
});
