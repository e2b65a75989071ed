import { Big, type Decimal, decimalOf } from '../../../model/decimal.js';
import { html, type Markup, printablePage } from '../../../model/html.js';
import { pounds } from '../charges/item.js';
import type { DuosConfig } from '../config.js';
import type { Invoice } from './store.js';

const TITLES: Record<Invoice['kind'], string> = {
  duos: 'Distribution use of system',
  fieldwork: 'Fieldwork charges',
  'non-fieldwork': 'Non-fieldwork charges',
  pso: 'Public service obligation levy',
};

/** What an invoice lists above its totals. Each row ends in its amount before VAT. */
export interface Breakdown {
  titles: string[];
  rows: { cells: (string | null)[]; net: Decimal }[];
  /** Unpaid from earlier invoices: shown after the total, and no part of it. */
  outstanding?: Decimal | null | undefined;
}

export function invoicePage(invoice: Omit<Invoice, 'file'>, breakdown: Breakdown, config: DuosConfig): string {
  const { titles, rows, outstanding } = breakdown;
  const amount = (value: Decimal): Markup => html`<td class="number">${pounds(value)}</td>`;
  const sum = (label: string, value: Decimal): Markup =>
    html`<tr><td colspan="${titles.length}">${label}</td>${amount(value)}</tr>\n`;
  const owed = outstanding && [
    sum('Outstanding payments', outstanding),
    sum('To pay', decimalOf(new Big(invoice.total).plus(outstanding))),
  ];
  return printablePage(
    `Invoice ${invoice.invoice}`,
    html`<p>${TITLES[invoice.kind]} for ${invoice.month}</p>
<table>
<tr><th>Invoice number</th><td>${invoice.invoice}</td></tr>
<tr><th>Date</th><td>${invoice.date}</td></tr>
<tr><th>From</th><td>${config.id}</td></tr>
<tr><th>To</th><td>${invoice.supplier}</td></tr>
</table>
<table>
<thead><tr>${titles.map((title) => html`<th>${title}</th>`)}<th class="number">Amount (£)</th></tr></thead>
<tbody>
${rows.map(({ cells, net }) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}${amount(net)}</tr>\n`)}</tbody>
<tfoot>
${[sum('Net', invoice.net), sum(`VAT (${config.vatPercent}%)`, invoice.vat), sum('Total', invoice.total), owed]}</tfoot>
</table>`,
  );
}
