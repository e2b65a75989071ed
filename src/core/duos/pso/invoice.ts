import { Big, decimalOf, sumOf } from '../../../model/decimal.js';
import { UsageError } from '../../../model/errors.js';
import { groupBy } from '../../../model/grouping.js';
import { firstDayOf, type Month } from '../../../model/time.js';
import type { Job } from '../../job.js';
import { pennies, pounds } from '../charges/item.js';
import type { DuosConfig, DuosContext } from '../config.js';
import { issueInvoice, nextInvoice, vatOn } from '../invoices/issue.js';
import type { Breakdown } from '../invoices/page.js';
import type { Invoice } from '../invoices/store.js';
import { monthInput, requireEnded } from '../jobs.js';
import { Statement } from '../tariffs/statement.js';
import type { PsoCharge, PsoEntry, Volume } from './store.js';
import { allEntries, allPsoCharges, saveEntries, savePsoCharges, volumesUpTo } from './store.js';

type Due = Omit<PsoCharge, 'invoice'>;

function priceOf({ month, run, tariff }: Volume, statement: Statement): string {
  const day = firstDayOf(month);
  const rate = statement.rateOn(day, tariff, 'pso', run) ?? statement.rateOn(day, tariff, 'pso');
  if (!rate)
    throw new UsageError(`Nothing was invoiced: tariff ${tariff} has no ${run} PSO price on ${day}. Load one.`);
  return rate.rate;
}

function lineKey({ report, supplier, tariff }: Volume | Due): string {
  return `${report} ${supplier} ${tariff}`;
}

/** §2.3: each report that is not yet invoiced is charged in full, less all that was billed for its month before. */
function chargesDue(volumes: Volume[], billed: Due[], statement: Statement): Due[] {
  const monthKey = ({ month, supplier, tariff }: Volume | Due): string => `${month} ${supplier} ${tariff}`;
  const soFar = new Map([...groupBy(billed, monthKey)].map(([key, own]) => [key, sumOf(own.map(({ net }) => net))]));
  const invoiced = new Set(billed.map(lineKey));
  const open = volumes.filter((volume) => !invoiced.has(lineKey(volume)));
  return [...groupBy(open, lineKey).values()].flatMap((voltages) => {
    const [volume] = voltages;
    if (!volume) return [];
    const { report, month, run, supplier, tariff } = volume;
    const kwh = sumOf(voltages.map((part) => part.kwh));
    const price = kwh.eq(0) ? '0' : priceOf(volume, statement);
    const charge = pennies(kwh.times(price));
    const previously = decimalOf(soFar.get(monthKey(volume)) ?? 0);
    soFar.set(monthKey(volume), new Big(charge));
    const net = decimalOf(new Big(charge).minus(previously));
    return [{ report, month, run, supplier, tariff, kwh: decimalOf(kwh), price, charge, previously, net }];
  });
}

function breakdownOf(charges: Due[], entries: PsoEntry[]): Breakdown {
  const levy = charges.map(({ month, run, tariff, kwh, price, charge, previously, net }) => ({
    cells: [`${run} for ${month}`, tariff, kwh, price, pounds(charge), pounds(previously)],
    net,
  }));
  const manual = entries.flatMap(({ adjustment, reason }) => {
    const label = ['Manual adjustment', reason].filter(Boolean).join(': ');
    return adjustment ? [{ cells: [label, null, null, null, null, null], net: adjustment }] : [];
  });
  return {
    titles: ['Run', 'Tariff', 'kWh', 'Price (£)', 'Charge (£)', 'Billed before (£)'],
    rows: [...levy, ...manual],
    outstanding: entries.at(-1)?.outstanding,
  };
}

async function issue(
  context: DuosContext,
  about: Pick<Invoice, 'supplier' | 'month'>,
  charges: Due[],
  entries: PsoEntry[],
): Promise<Invoice> {
  const invoice = await nextInvoice(context);
  const invoiced = <Row>(row: Row): Row & { invoice: string } => ({ ...row, invoice });
  await savePsoCharges(context.ledger, charges.map(invoiced));
  await saveEntries(context.ledger, entries.map(invoiced));
  const breakdown = breakdownOf(charges, entries);
  const net = decimalOf(sumOf(breakdown.rows.map((row) => row.net)));
  const totals = { items: breakdown.rows.length, net, vat: vatOn(net, context.config) };
  return issueInvoice(context, { invoice, kind: 'pso', ...about, ...totals }, breakdown);
}

export const billPsoJob: Job<DuosConfig, { month: Month }> = {
  name: 'bill-pso',
  summary: "issue each supplier's PSO invoice from the reports up to a month that are not yet invoiced",
  role: 'operator',
  input: monthInput,
  changes: true,
  async run({ month }, context) {
    const { ledger } = context;
    requireEnded(month, context);
    const due = chargesDue(
      await volumesUpTo(ledger, month),
      await allPsoCharges(ledger),
      await Statement.load(context),
    );
    const entries = (await allEntries(ledger)).filter((entry) => entry.month <= month && !entry.invoice);
    const rows = [];
    for (const supplier of new Set([...due, ...entries].map((row) => row.supplier).sort())) {
      const isOwn = (row: Due | PsoEntry): boolean => row.supplier === supplier;
      rows.push({ ...(await issue(context, { supplier, month }, due.filter(isOwn), entries.filter(isOwn))) });
    }
    return { rows };
  },
};
