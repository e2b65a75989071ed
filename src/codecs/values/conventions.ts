import type { FieldType } from '../../formats/schema/field.js';

export type DecimalMark = '.' | ',';
export type DateOrder = 'day-first' | 'month-first';

/** Reads as a number with three decimals, and as one with a thousands separator. */
export const TWO_WAY_NUMBER = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** The decimal mark that a number's own form proves. */
export function decimalMarkIn(digits: string): DecimalMark | undefined {
  const marks = digits.match(/[.,]/g);
  if (!marks || TWO_WAY_NUMBER.test(digits)) return undefined;
  const grouping = marks.length > 1 && marks[0] === marks.at(-1);
  return (marks.at(-1) === '.') !== grouping ? '.' : ',';
}

/**
 * How one file writes numbers and dates, as its unambiguous values show. Finding out takes a pass of its own,
 * so it happens only when a value needs it: the reader sees `wanted`, passes every value to `observe`, and tries again.
 */
export class Conventions {
  wanted = false;
  #surveyed = false;
  #twoWayPoint: string | undefined;
  readonly #marks = new Set<DecimalMark>();
  readonly #orders = new Set<DateOrder>();

  observe(type: FieldType, text: string): void {
    if (type === 'decimal' || type === 'integer') {
      const digits = /\d[\d.,]*/.exec(text.replace(/[\s'’]/g, ''))?.[0] ?? '';
      const mark = decimalMarkIn(digits);
      if (mark) this.#marks.add(mark);
      else if (digits.includes('.')) this.#twoWayPoint ??= digits;
    } else if (type === 'date' || type === 'datetime' || type === 'instant') {
      const [, first, second] = /^\s*(\d\d?)[/-](\d\d?)[/-]\d\d/.exec(text) ?? [];
      if (Number(first) > 12) this.#orders.add('day-first');
      else if (Number(second) > 12) this.#orders.add('month-first');
    }
  }

  finishSurvey(): void {
    this.#surveyed = true;
    this.wanted = false;
  }

  get decimalMark(): DecimalMark | 'mixed' | undefined {
    return this.#answer(this.#marks);
  }

  /** A number such as 1.234, in a file that nowhere shows a point to be decimal. */
  get doubtfulPoint(): string | undefined {
    this.wanted = !this.#surveyed;
    return this.#marks.has('.') ? undefined : this.#twoWayPoint;
  }

  get dateOrder(): DateOrder | 'mixed' | undefined {
    return this.#answer(this.#orders);
  }

  #answer<T>(seen: Set<T>): T | 'mixed' | undefined {
    this.wanted = !this.#surveyed;
    const [only] = seen;
    return seen.size > 1 ? 'mixed' : only;
  }
}
