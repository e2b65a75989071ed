import { UsageError } from '../../../model/errors.js';
import type { Month } from '../../../model/time.js';
import type { Job } from '../../job.js';
import { monthSetting } from '../../settings.js';
import { pounds } from '../charges/item.js';
import type { DuosConfig } from '../config.js';
import type { Invoice } from '../invoices/store.js';
import { jobFindings, monthInput, requireEnded } from '../jobs.js';
import { pagesOfPoints } from '../points/store.js';
import { Statement } from '../tariffs/statement.js';
import { billedMonths, reopenForSettings, saveBilledMonths } from './accounts.js';
import type { Subtotal } from './bill.js';
import { BillRun, type Scope } from './bill-run.js';

interface BillInput {
  month: Month;
  since?: Month | undefined;
}

function scopeOf({ month, since }: BillInput, billed: Month[]): Scope {
  const first = billed[0] ?? since ?? month;
  if (since && since !== first)
    throw new UsageError(`Billing began with ${first}. --since is for the first bill only.`);
  if (month < first)
    throw new UsageError(`Billing begins with ${first}. Bill what is owed for ${month} as adjustments.`);
  return { month, first, again: billed.includes(month) };
}

function described({ invoice, supplier, items, net, vat, total, charges }: Invoice & { charges: Subtotal[] }): string {
  const line = (label: string, amount: string): string => `  ${label.padEnd(48)}${pounds(amount).padStart(14)}`;
  return [
    `Invoice ${invoice} to ${supplier}, ${items} ${items === 1 ? 'item' : 'items'}`,
    ...charges.map((sum) =>
      line(`${`${sum.tariff} ${sum.charge} ${sum.band ?? ''}`.padEnd(28)}${sum.quantity.padStart(20)}`, sum.net),
    ),
    line('Net', net),
    line('VAT', vat),
    line('Total', total),
  ].join('\n');
}

export const billJob: Job<DuosConfig, BillInput> = {
  name: 'bill',
  summary: "issue each supplier's DUoS bill for a month, with the corrections to earlier ones",
  role: 'operator',
  input: monthInput.extend({
    since: monthSetting.optional().describe('on the first bill only: an earlier month to bill from'),
  }),
  changes: true,
  async run(input, context) {
    const { ledger } = context;
    requireEnded(input.month, context);
    const billed = await billedMonths(ledger);
    const scope = scopeOf(input, billed);
    const latest = billed.at(-1) ?? scope.month;
    if (scope.month < latest) return { rows: [], text: `${scope.month} is billed, and so is ${latest}.` };

    await reopenForSettings(ledger, context.config);
    const findings = jobFindings(context);
    const run = new BillRun(context, await Statement.load(context), scope, findings);
    for await (const mprns of pagesOfPoints(ledger)) await run.bill(mprns);
    await saveBilledMonths(ledger, [scope.first, scope.month]);
    const invoices = [];
    for (const bill of run.bills.values()) invoices.push(await bill.issue());

    const nothing = scope.again
      ? `${scope.month} is billed. Corrections go on the next bill.`
      : 'There is nothing to bill.';
    return {
      rows: invoices.map((invoice) => ({ ...invoice })),
      text: invoices.map(described).join('\n\n') || nothing,
      findings: findings.list,
    };
  },
};
