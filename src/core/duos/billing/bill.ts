import { Big, decimalOf } from '../../../model/decimal.js';
import type { DataRecord } from '../../../model/document.js';
import { byText, groupBy } from '../../../model/grouping.js';
import { lastDayOf } from '../../../model/spans.js';
import type { Month } from '../../../model/time.js';
import { type Item, type Line, negated, totalOf } from '../charges/item.js';
import type { DuosContext } from '../config.js';
import { issuedAt, issueInvoice, nextInvoice, sendBacking, vatOn } from '../invoices/issue.js';
import type { Invoice } from '../invoices/store.js';
import { cellOf, fieldsOf } from './columns.js';
import { type BilledItem, type ItemType, itemsOn } from './store.js';

const INVOICE_TYPES: Record<ItemType, string> = { new: 'N', reversal: 'C', rebill: 'R', adjustment: 'A' };

/** A line of the summary file. */
export type Subtotal = {
  tariff: string;
  charge: string;
  band: string | null;
  records: number;
  quantity: string;
  net: string;
};

type Content = Omit<BilledItem, 'invoice' | 'position' | 'item' | 'issued' | 'month'>;

function reversed(line: Line, invoice: string): Line {
  const quantity = line.quantity && negated(line.quantity);
  return { ...line, quantity, amount: negated(line.amount), working: `cancels invoice ${invoice}: ${line.working}` };
}

function detailOf(billed: BilledItem): DataRecord {
  const { item, mprn, adjustment, tariff, net } = billed;
  return {
    item,
    mprn,
    adjustment,
    invoiceType: INVOICE_TYPES[billed.type],
    tariff,
    firstDay: billed.from,
    lastDay: lastDayOf(billed),
    rateCategory: billed.category,
    ...fieldsOf(billed.lines),
    net,
    gross: decimalOf(new Big(net).plus(billed.vat)),
  };
}

/** One supplier's DUoS bill while it is drawn up. It keeps only totals: the items go to the ledger. */
export class Bill {
  readonly #subtotals = new Map<string, Subtotal>();
  readonly #issued: string;
  #items = 0;
  #net = new Big(0);
  #vat = new Big(0);

  private constructor(
    private readonly context: DuosContext,
    readonly invoice: string,
    private readonly supplier: string,
    private readonly month: Month,
  ) {
    this.#issued = issuedAt(context);
  }

  static async open(context: DuosContext, supplier: string, month: Month): Promise<Bill> {
    return new Bill(context, await nextInvoice(context), supplier, month);
  }

  charge(item: Item, { mprn, periodMonth, type }: Pick<BilledItem, 'mprn' | 'periodMonth' | 'type'>): BilledItem {
    const { supplier, tariff, from, to, adjustment, lines } = item;
    const net = totalOf(lines);
    const money = { lines, net, vat: vatOn(net, this.context.config) };
    const about = { supplier, mprn, tariff, from, to, adjustment, category: item.kind.charAt(0).toUpperCase() };
    return this.#add({ ...about, ...money, periodMonth, type, reverses: null, reversedBy: null });
  }

  reverse(item: BilledItem): BilledItem {
    const lines = item.lines.map((line) => reversed(line, item.invoice));
    const money = { lines, net: negated(item.net), vat: negated(item.vat) };
    return this.#add({ ...item, ...money, type: 'reversal', reverses: item.invoice });
  }

  /** Step 14: sends the invoice, the summary file and the detail file. */
  async issue(): Promise<Invoice & { charges: Subtotal[] }> {
    const { context, invoice, supplier, month } = this;
    const heading = { invoice, supplier, month };
    const charges = [...this.#subtotals].sort(byText(([key]) => key)).map(([, subtotal]) => subtotal);
    async function* details(): AsyncIterable<DataRecord[]> {
      for await (const items of itemsOn(context.ledger, invoice)) yield items.map(detailOf);
    }
    await sendBacking(context, 'duos.bill-detail', heading, details());
    await sendBacking(context, 'duos.bill-summary', heading, [charges]);
    const totals = { items: this.#items, net: decimalOf(this.#net), vat: decimalOf(this.#vat) };
    const issued = await issueInvoice(
      context,
      { ...heading, ...totals, kind: 'duos' },
      {
        titles: ['Tariff', 'Charge', 'Band', 'Quantity'],
        rows: charges.map(({ tariff, charge, band, quantity, net }) => ({
          cells: [tariff, charge, band, quantity],
          net,
        })),
      },
    );
    return { ...issued, charges };
  }

  #add(content: Content): BilledItem {
    const position = ++this.#items;
    this.#net = this.#net.plus(content.net);
    this.#vat = this.#vat.plus(content.vat);
    const { tariff, lines } = content;
    for (const [key, own] of groupBy(lines, ({ charge, band }) => `${tariff} ${charge} ${band}`)) {
      const { charge, band, quantity, amount } = cellOf(own);
      const sum = this.#subtotals.get(key) ?? { tariff, charge, band, records: 0, quantity: '0', net: '0' };
      sum.records += 1;
      sum.quantity = decimalOf(new Big(sum.quantity).plus(quantity ?? 0));
      sum.net = decimalOf(new Big(sum.net).plus(amount));
      this.#subtotals.set(key, sum);
    }
    return {
      ...content,
      invoice: this.invoice,
      position,
      item: String(position),
      issued: this.#issued,
      month: this.month,
    };
  }
}
