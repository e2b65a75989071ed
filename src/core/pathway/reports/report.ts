import { csvLine } from '../../../codecs/forms/csv-line.js';
import type { DataRecord } from '../../../model/document.js';
import { html, type Markup, printablePage } from '../../../model/html.js';
import type { Source } from '../../../model/source.js';
import { Spool } from './spool.js';

export const REPORT_FORMS = ['csv', 'html'] as const;
export type ReportForm = (typeof REPORT_FORMS)[number];

export type Cell = string | number | boolean | null;

export interface ReportLayout<Column extends string = string> {
  /** The part of its file's name that tells it from the other reports. */
  name: string;
  title: string;
  columns: readonly Column[];
  /** The columns of amounts, which are printed to the right and with their thousands grouped. */
  amounts?: readonly NoInfer<Column>[];
}

export interface Printing {
  /** Lines under the title. */
  notes: string[];
  /** What the council calls a VG number. */
  terminology: string;
  rowsAPage?: number | undefined;
}

/** About a thousand sheets. A browser cannot lay out many more, and the CSV has every row. */
const MOST_PRINTED = 50_000;

function headingOf(column: string, terminology: string): string {
  if (column === 'vgNumber') return terminology;
  const words = column.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function grouped(amount: string): string {
  return amount.replace(/(?<!\.\d*)\B(?=(\d{3})+(\.|$))/g, ',');
}

/** A table of any length, written as CSV or as a printable page. */
export class Report<Column extends string = string> {
  readonly #rows = new Spool<Cell[]>();

  constructor(readonly layout: ReportLayout<Column>) {}

  get count(): number {
    return this.#rows.count;
  }

  add(row: { readonly [Name in Column]?: Cell | undefined }): void {
    this.#rows.add(this.layout.columns.map((column) => row[column] ?? null));
  }

  records(): DataRecord[] {
    const recordOf = (cells: Cell[]): DataRecord =>
      Object.fromEntries(this.layout.columns.map((column, index) => [column, cells[index] ?? null]));
    return [...this.#rows.batches()].flat().map(recordOf);
  }

  file(stem: string, form: ReportForm, printing: Printing): Source {
    const pieces = (): Iterable<string> => (form === 'csv' ? this.#csv() : this.#page(printing));
    return {
      name: `${stem}.${this.layout.name}.${form}`,
      async *open() {
        for (const piece of pieces()) yield Buffer.from(piece);
      },
    };
  }

  *#csv(): Iterable<string> {
    yield csvLine([...this.layout.columns]);
    for (const rows of this.#rows.batches()) yield rows.map((cells) => csvLine(cells)).join('');
  }

  *#page({ notes, terminology, rowsAPage = Number.POSITIVE_INFINITY }: Printing): Iterable<string> {
    const { title, columns, amounts = [] } = this.layout;
    const isAmount = columns.map((column) => amounts.includes(column));
    const cell = (value: Cell, index: number): Markup =>
      isAmount[index]
        ? html`<td class="number">${grouped(String(value ?? ''))}</td>`
        : html`<td>${String(value ?? '')}</td>`;
    const headings = columns.map(
      (column, index) => html`<th${isAmount[index] && html` class="number"`}>${headingOf(column, terminology)}</th>`,
    );
    const lines = [...notes, ...this.#extent()].map((note) => html`<p class="note">${note}</p>\n`);
    const page = printablePage(
      title,
      html`${lines}<table><thead><tr>${headings}</tr></thead><tbody>\n</tbody></table>`,
    );
    const end = page.lastIndexOf('</tbody>');

    yield page.slice(0, end);
    let printed = 0;
    const row = (cells: Cell[]): string => {
      const endsPage = ++printed % rowsAPage === 0;
      return html`<tr${endsPage && html` style="break-after: page"`}>${cells.map(cell)}</tr>\n`.text;
    };
    for (const rows of this.#rows.batches()) {
      if (printed >= MOST_PRINTED) break;
      yield rows
        .slice(0, MOST_PRINTED - printed)
        .map(row)
        .join('');
    }
    yield page.slice(end);
  }

  #extent(): string[] {
    if (this.count === 0) return ['There is nothing to report.'];
    return this.count > MOST_PRINTED
      ? [`These are the first ${MOST_PRINTED} of ${this.count} rows. The CSV has all.`]
      : [];
  }
}
