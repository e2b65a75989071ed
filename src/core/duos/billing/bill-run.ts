import { UsageError } from '../../../model/errors.js';
import type { Findings } from '../../../model/findings.js';
import { overlaps } from '../../../model/period.js';
import { daysOfMonth, monthsFrom, type Span } from '../../../model/spans.js';
import { addMonths, firstDayOf, type Month, monthOf } from '../../../model/time.js';
import type { Item } from '../charges/item.js';
import type { DuosContext } from '../config.js';
import { GAPS } from '../findings.js';
import { loadPoints } from '../points/point.js';
import { saveReadings } from '../readings/store.js';
import type { Statement } from '../tariffs/statement.js';
import { type Account, dueMonths, type Hold, heldPoints, saveAccounts } from './accounts.js';
import { Bill } from './bill.js';
import { itemsByMonth } from './periods.js';
import { type Settlement, settle } from './settlement.js';
import { type BilledItem, type ItemType, itemsOf, saveItems } from './store.js';

export interface Scope {
  month: Month;
  /** The first month ever billed. */
  first: Month;
  /** The month has been billed before, so only what that run held or did not know is billed now. */
  again: boolean;
}

function stands({ type, reversedBy }: BilledItem): boolean {
  return type !== 'reversal' && reversedBy === null;
}

function typeOf(item: Item, cancelled: BilledItem[]): ItemType {
  if (item.adjustment) return 'adjustment';
  return cancelled.some((old) => !old.adjustment && overlaps(old, item)) ? 'rebill' : 'new';
}

/** Bills a month, a page of meter points at a time. */
export class BillRun {
  readonly bills = new Map<string, Bill>();

  constructor(
    private readonly context: DuosContext,
    private readonly statement: Statement,
    private readonly scope: Scope,
    private readonly findings: Findings,
  ) {}

  async bill(mprns: string[]): Promise<void> {
    const { ledger } = this.context;
    const { month, first } = this.scope;
    const spans = await this.#dueSpans(mprns);
    if (spans.size === 0) return;
    const earliest = [...spans.values()].map(({ from }) => monthOf(from)).sort()[0];
    const billed = await itemsOf(ledger, [...spans.keys()], earliest);

    const items: BilledItem[] = [];
    const accounts: Account[] = [];
    const holds: Hold[] = [];
    for (const point of await loadPoints(ledger, this.statement, spans)) {
      const { mprn } = point;
      const months = monthsFrom(monthOf(spans.get(mprn)?.from ?? first), month);
      const settlements = settle(
        itemsByMonth(point, months, first, this.statement),
        billed.get(mprn)?.filter(stands) ?? [],
      );
      items.push(...(await this.#enter(mprn, settlements)));
      holds.push(...settlements.flatMap((settlement) => this.#report(mprn, settlement)));
      accounts.push({ mprn, due: settlements.find(({ held }) => held)?.month ?? addMonths(month, 1) });
      const estimates = settlements.flatMap((settlement) => settlement.estimates);
      await saveReadings(ledger, estimates);
    }
    await saveItems(ledger, items);
    await saveAccounts(ledger, accounts, holds);
  }

  async #dueSpans(mprns: string[]): Promise<Map<string, Span>> {
    const { ledger } = this.context;
    const { month, first, again } = this.scope;
    const due = await dueMonths(ledger, mprns);
    const held = again ? await heldPoints(ledger, mprns) : undefined;
    const spans = new Map<string, Span>();
    for (const mprn of mprns) {
      const since = due.get(mprn);
      if (held && since !== undefined && !held.has(mprn)) continue;
      spans.set(mprn, { from: firstDayOf(since && since > first ? since : first), to: daysOfMonth(month).to });
    }
    return spans;
  }

  /** Puts a point's reversals and new items on their suppliers' bills, and gives the rows to store. */
  async #enter(mprn: string, settlements: Settlement[]): Promise<BilledItem[]> {
    const cancelled = settlements.flatMap((settlement) => settlement.cancelled);
    const rows: BilledItem[] = [];
    for (const item of cancelled) {
      const bill = await this.#billOf(item.supplier);
      rows.push({ ...item, reversedBy: bill.invoice }, bill.reverse(item));
    }
    for (const { month, fresh } of settlements) {
      for (const item of fresh) {
        const bill = await this.#billOf(item.supplier);
        rows.push(bill.charge(item, { mprn, periodMonth: month, type: typeOf(item, cancelled) }));
      }
    }
    return rows;
  }

  #report(mprn: string, { month, gaps, held }: Settlement): Hold[] {
    for (const { kind, message } of gaps) {
      if (kind === GAPS.column) throw new UsageError(`Nothing was billed. ${mprn}: ${message}`);
      this.findings.part(kind, `${mprn}${held ? ` is not billed for ${month}` : `, ${month}`}: ${message}`);
    }
    return held ? gaps.map(({ kind, message }) => ({ mprn, month, code: kind.code, message })) : [];
  }

  async #billOf(supplier: string): Promise<Bill> {
    const bill = this.bills.get(supplier) ?? (await Bill.open(this.context, supplier, this.scope.month));
    this.bills.set(supplier, bill);
    return bill;
  }
}
