import { Big, decimalOf } from '../../../model/decimal.js';
import type { Entry } from '../../../model/document.js';
import { addDays, addMonths, monthOf } from '../../../model/time.js';
import { optionalText, text } from '../../../model/values.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { admits, isEmptyPeriod, wholeFile } from '../admission.js';
import { linesIn } from '../billing/columns.js';
import { type BilledItem, deleteItems, type ItemType, saveItems } from '../billing/store.js';
import type { DuosConfig } from '../config.js';
import { LOADING } from '../findings.js';
import { vatOn } from '../invoices/issue.js';
import { saveInvoice } from '../invoices/store.js';

type Heading = Pick<BilledItem, 'invoice' | 'supplier' | 'issued' | 'month'>;

/** The operator's codes for invoice types are not public, so a reversal is known by its sign. */
function typeOf(adjustment: string | null, net: string): ItemType {
  if (adjustment) return 'adjustment';
  return net.startsWith('-') ? 'reversal' : 'new';
}

function itemOf({ values, number }: Entry, heading: Heading): BilledItem {
  const lastDay = text(values, 'lastDay');
  const span = { from: text(values, 'firstDay'), to: addDays(lastDay, 1) };
  const reference = optionalText(values, 'adjustment');
  const adjustment = Number(reference) === 0 ? null : reference;
  const net = optionalText(values, 'net') ?? '0';
  return {
    ...heading,
    ...span,
    position: number,
    item: text(values, 'item'),
    periodMonth: monthOf(lastDay),
    mprn: text(values, 'mprn'),
    type: typeOf(adjustment, net),
    category: text(values, 'rateCategory'),
    tariff: text(values, 'tariff'),
    adjustment,
    net,
    vat: decimalOf(new Big(optionalText(values, 'gross') ?? net).minus(net)),
    lines: linesIn(values, span),
    reverses: null,
    reversedBy: null,
  };
}

/** The operator's rounding is not public, so a penny passes. */
function checkVat({ findings }: IncomingFile, entry: Entry, { net, vat }: BilledItem, config: DuosConfig): void {
  if (optionalText(entry.values, 'gross') === null) return;
  const expected = vatOn(net, config);
  const difference = new Big(vat).minus(expected).abs();
  if (difference.lte('0.01') || difference.lte(config.tolerance)) return;
  const message = `The VAT is ${vat}, and ${config.vatPercent}% of ${net} is ${expected}. Query it, or correct vatPercent.`;
  // Raised to an error, it refuses the bill, which is loaded whole or not at all.
  findings.file(LOADING.vat, message, { record: entry.number, ...entry.locate('gross') });
}

/** A printable invoice is for people: it stays in the journal, and its detail file is what is checked. */
export const receivedInvoiceHandler: Handler<DuosConfig> = {
  id: 'duos.invoice',
  role: 'participant',
  unread: true,
  apply: async () => undefined,
};

/** Keeps a bill as it was sent. It is checked whenever the discrepancies are read, against the data of that moment. */
export const receivedBillHandler: Handler<DuosConfig> = {
  id: 'duos.bill-detail',
  role: 'participant',
  async apply(file, { ledger, config }) {
    if (!admits(file, config)) return;
    const { header, findings } = file;
    const [invoice, supplier, issued] = [text(header, 'invoice'), text(header, 'supplier'), text(header, 'created')];
    const month = optionalText(header, 'month') ?? addMonths(monthOf(issued), -1);
    if ((await deleteItems(ledger, invoice)) && !file.replay) {
      findings.file(LOADING.replaced, `Invoice ${invoice} was received before. This copy replaces that one.`);
    }
    let [count, net, vat] = [0, new Big(0), new Big(0)];
    for await (const entries of wholeFile(file)) {
      const items = entries.flatMap((entry) => {
        const item = itemOf(entry, { invoice, supplier, issued, month });
        checkVat(file, entry, item, config);
        return isEmptyPeriod(file, entry, item, 'lastDay') ? [] : [item];
      });
      for (const item of items) [count, net, vat] = [count + 1, net.plus(item.net), vat.plus(item.vat)];
      await saveItems(ledger, items);
    }
    const totals = { items: count, net: decimalOf(net), vat: decimalOf(vat), total: decimalOf(net.plus(vat)) };
    await saveInvoice(ledger, {
      invoice,
      kind: 'duos',
      supplier,
      month,
      date: issued.slice(0, 10),
      ...totals,
      file: file.id,
    });
  },
};
