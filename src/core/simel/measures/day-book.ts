import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import type { Curves } from './curves.js';
import { provenanceOf } from './hours.js';
import { type CurveDay, curveDays, saveCurveDays } from './store.js';

export type CurveKey = Omit<CurveDay, 'hours'>;

/** One curve's day, open for writing. */
export interface Page extends CurveKey {
  lines: string[];
  changed: boolean;
}

/** The days that a batch of records touches: read in one query, changed in memory, and saved together. */
export class DayBook {
  readonly #pages = new Map<string, Page>();

  private constructor(private readonly curves: Curves) {}

  static async open(ledger: Ledger, curves: Curves, wanted: readonly CurveKey[]): Promise<DayBook> {
    const book = new DayBook(curves);
    const subjects = new Set(wanted.map(({ subject }) => subject));
    const days = new Set<Day>(wanted.map(({ day }) => day));
    for (const row of await curveDays(ledger, curves.table, [...subjects], [...days])) {
      book.page(row).lines = row.hours.split('\n');
    }
    return book;
  }

  page({ subject, day, series }: CurveKey): Page {
    const key = `${subject} ${day} ${series}`;
    let page = this.#pages.get(key);
    if (!page) {
      page = { subject, day, series, lines: [], changed: false };
      this.#pages.set(key, page);
    }
    return page;
  }

  write(page: Page, index: number, line: string): void {
    page.lines[index] = line;
    page.changed = true;
    const { estimates, activeIn } = this.curves;
    if (page.series === estimates || !activeIn(page.series)) return;
    // An estimate stands for all of an aggregation's demand types, so a measure of any of them ends it.
    const estimated = this.page({ subject: page.subject, day: page.day, series: estimates });
    const estimate = estimated.lines[index];
    if (estimate && provenanceOf(estimate).origin === 'operator') this.write(estimated, index, '');
  }

  save(ledger: Ledger): Promise<void> {
    const changed = [...this.#pages.values()].filter((page) => page.changed);
    const rows = changed.map(({ subject, day, series, lines }) => ({ subject, day, series, hours: lines.join('\n') }));
    return saveCurveDays(ledger, this.curves.table, rows);
  }
}
