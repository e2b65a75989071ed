import { Big, type Decimal, decimalOf, sumOf } from '../../../model/decimal.js';
import { groupBy } from '../../../model/grouping.js';
import { daysOfMonth } from '../../../model/spans.js';
import type { Month } from '../../../model/time.js';
import type { Job } from '../../job.js';
import { pennies } from '../charges/item.js';
import type { DuosConfig, DuosContext } from '../config.js';
import { GAPS } from '../findings.js';
import { issueInvoice, nextInvoice, sendBacking, vatOn } from '../invoices/issue.js';
import type { Invoice } from '../invoices/store.js';
import { jobFindings, monthInput, requireEnded } from '../jobs.js';
import { allPrices, saveTransactions, type Transaction, unbilledBefore } from './store.js';

type Priced = Transaction & { net: Decimal };

const KINDS = ['fieldwork', 'non-fieldwork'] as const;

function sum(rows: Priced[], key: 'quantity' | 'net'): Decimal {
  return decimalOf(sumOf(rows.map((row) => row[key])));
}

async function issue(
  context: DuosContext,
  about: Pick<Invoice, 'kind' | 'supplier' | 'month'>,
  priced: Priced[],
): Promise<Invoice> {
  const { kind, supplier, month } = about;
  const invoice = await nextInvoice(context);
  const billed = priced.map((row) => ({ ...row, invoice }));
  await saveTransactions(context.ledger, billed);
  await sendBacking(context, 'duos.transaction-charges', { invoice, supplier, month }, [billed]);
  const net = sum(billed, 'net');
  const rows = [...groupBy(billed, ({ type }) => type)].map(([type, own]) => ({
    cells: [type, sum(own, 'quantity')],
    net: sum(own, 'net'),
  }));
  const draft = { invoice, kind, supplier, month, items: billed.length, net, vat: vatOn(net, context.config) };
  return issueInvoice(context, draft, { titles: ['Transaction type', 'Quantity'], rows });
}

export const billTransactionsJob: Job<DuosConfig, { month: Month }> = {
  name: 'bill-transactions',
  summary: 'issue the fieldwork and non-fieldwork invoices for what is unbilled at the end of a month',
  role: 'operator',
  input: monthInput,
  changes: true,
  async run({ month }, context) {
    requireEnded(month, context);
    const findings = jobFindings(context);
    const prices = groupBy(await allPrices(context.ledger), ({ type }) => type);
    const priced: Record<(typeof KINDS)[number], Priced[]> = { fieldwork: [], 'non-fieldwork': [] };
    for (const row of await unbilledBefore(context.ledger, daysOfMonth(month).to)) {
      const { price, fieldwork } = prices.get(row.type)?.findLast(({ from }) => from <= row.date) ?? {};
      if (price === undefined) {
        findings.part(
          GAPS.rate,
          `Transaction ${row.id} is not billed: ${row.type} has no price on ${row.date}. Load one.`,
        );
      } else {
        const net = pennies(new Big(price).times(row.quantity));
        priced[fieldwork ? 'fieldwork' : 'non-fieldwork'].push({ ...row, price, net });
      }
    }
    const rows = [];
    for (const kind of KINDS) {
      for (const [supplier, own] of groupBy(priced[kind], (row) => row.supplier)) {
        rows.push({ ...(await issue(context, { kind, supplier, month }, own)) });
      }
    }
    return { rows, findings: findings.list };
  },
};
