import type { Kysely } from 'kysely';
import type { Decimal } from '../../../model/decimal.js';
import type { Span } from '../../../model/spans.js';
import type { Day, Month } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { pagesOf, saveRows } from '../../../store/rows.js';
import { byPoint } from '../by-point.js';
import type { Line } from '../charges/item.js';

export type ItemType = 'new' | 'reversal' | 'rebill' | 'adjustment';

/** A line of a detail file that we issued or received. */
export interface BilledItem extends Span {
  invoice: string;
  position: number;
  item: string;
  /** The local date and time of its bill. */
  issued: string;
  /** The month of the bill that carries it. */
  month: Month;
  /** The month of the bill that its period belongs on. */
  periodMonth: Month;
  supplier: string;
  mprn: string;
  type: ItemType;
  category: string;
  tariff: string;
  adjustment: string | null;
  net: Decimal;
  vat: Decimal;
  lines: Line[];
  /** The invoices of the item that it cancels, and of the one that cancels it. */
  reverses: string | null;
  reversedBy: string | null;
}

export interface ItemRow extends Omit<BilledItem, 'lines'> {
  lines: string;
}

export const ITEM_KEY = ['invoice', 'position'] as const;

type Tables = { duos_items: ItemRow };

function tables(ledger: Ledger): Kysely<Tables> {
  return ledger.withTables<Tables>();
}

export function itemOf(row: ItemRow): BilledItem {
  return { ...row, lines: JSON.parse(row.lines) };
}

export function saveItems(ledger: Ledger, items: BilledItem[]): Promise<void> {
  const rows = items.map((item) => ({ ...item, lines: JSON.stringify(item.lines) }));
  return saveRows(tables(ledger), 'duos_items', rows, ITEM_KEY);
}

export async function deleteItems(ledger: Ledger, invoice: string): Promise<boolean> {
  const { numDeletedRows } = await tables(ledger)
    .deleteFrom('duos_items')
    .where('invoice', '=', invoice)
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}

/** Each point's items for the months from `since`, in the order in which they were billed. */
export async function itemsOf(ledger: Ledger, mprns: string[], since: Month = ''): Promise<Map<string, BilledItem[]>> {
  const query = tables(ledger)
    .selectFrom('duos_items')
    .selectAll()
    .where('mprn', 'in', mprns)
    .where('periodMonth', '>=', since);
  const rows = await query.orderBy('issued').orderBy('invoice').orderBy('position').execute();
  return byPoint(rows.map(itemOf));
}

export async function* itemsOn(ledger: Ledger, invoice: string): AsyncIterable<BilledItem[]> {
  for await (const rows of pagesOf<ItemRow>(ledger, 'duos_items', {
    key: ['position'],
    where: { invoice },
    size: 500,
  })) {
    yield rows.map(itemOf);
  }
}

/** The day after the last one that each point is billed for. */
export async function billedUntil(ledger: Ledger, mprns: string[]): Promise<Map<string, Day>> {
  const rows = await tables(ledger)
    .selectFrom('duos_items')
    .select(({ fn }) => ['mprn', fn.max('to').as('until')])
    .where('mprn', 'in', mprns)
    .where('type', 'in', ['new', 'rebill'])
    .where('reversedBy', 'is', null)
    .groupBy('mprn')
    .execute();
  return new Map(rows.map(({ mprn, until }) => [mprn, until]));
}
