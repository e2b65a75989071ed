import { Big, type Decimal, decimalOf } from '../../../model/decimal.js';
import type { DocumentStream } from '../../../model/document.js';
import { bytesSource } from '../../../model/source.js';
import { instantAt, millisecondsOf } from '../../../model/time.js';
import { pennies } from '../charges/item.js';
import { BELFAST, type DuosConfig, type DuosContext } from '../config.js';
import { type Breakdown, invoicePage } from './page.js';
import { type Invoice, saveInvoice } from './store.js';

/** All kinds of invoice share one series, of a width that sorts as text. */
const SERIES = 10_000_000;

export async function nextInvoice(context: DuosContext): Promise<string> {
  return String(SERIES + (await context.next('invoice')));
}

export function vatOn(net: Decimal, { vatPercent }: DuosConfig): Decimal {
  return pennies(new Big(net).times(vatPercent).div(100));
}

/** The local date and time, as a file's header has it. */
export function issuedAt({ now }: DuosContext): string {
  return instantAt(BELFAST.wallAt(millisecondsOf(now))).slice(0, -1);
}

/** Sends a file that backs an invoice, and refers to it. */
export async function sendBacking(
  context: DuosContext,
  format: string,
  heading: Pick<Invoice, 'invoice' | 'supplier' | 'month'>,
  batches: DocumentStream['batches'],
): Promise<void> {
  const header = { ...heading, provider: context.config.id, created: issuedAt(context) };
  await context.send({ to: { party: heading.supplier }, document: { format, name: '', header, batches } });
}

/** Sends a printable invoice, and records it. */
export async function issueInvoice(
  context: DuosContext,
  draft: Omit<Invoice, 'date' | 'total' | 'file'>,
  breakdown: Breakdown,
): Promise<Invoice> {
  const dated = { ...draft, date: BELFAST.dayOf(context.now), total: decimalOf(new Big(draft.net).plus(draft.vat)) };
  const name = `${draft.kind.toUpperCase()}_INVOICE_${draft.month.replace('-', '')}_${draft.invoice}.html`;
  const source = bytesSource(name, invoicePage(dated, breakdown, context.config));
  const invoice = {
    ...dated,
    file: await context.send({ to: { party: draft.supplier }, source, format: 'duos.invoice' }),
  };
  await saveInvoice(context.ledger, invoice);
  return invoice;
}
