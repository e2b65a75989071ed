import type { FieldType } from '../../formats/schema/field.js';
import { fullYear, wallOf } from './date-pattern.js';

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

/** The first number in a text, without its sign, currency or spaces. */
export function digitsIn(text: string): string {
  return /\d[\d.,]*/.exec(text.replace(/[\s'’]/g, ''))?.[0] ?? '';
}

/** Digits in threes between marks, then any decimals after the other mark. */
const GROUPED = /^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;
const UNGROUPED = /^\d+[.,]\d+$/;

/** The order that a real date's own numbers prove. With points the day is first as a rule, which says nothing of other dates. */
function dateOrderIn(text: string): DateOrder | undefined {
  const [, a, mark, b, year] = /^\s*(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)/.exec(text) ?? [];
  if (!year) return undefined;
  const [first, second] = [Number(a), Number(b)];
  const exists = (month: number, day: number): boolean => day > 12 && wallOf(fullYear(year), month, day) !== undefined;
  if (exists(first, second)) return 'month-first';
  return exists(second, first) && mark !== '.' ? 'day-first' : undefined;
}

/**
 * How one file writes numbers and dates, as its well-formed, unambiguous values show. Finding out takes a pass
 * of its own, so it happens only when a value needs it: the reader sees `wanted`, passes every value to `observe`,
 * and tries again.
 */
export class Conventions {
  wanted = false;
  /** Some number is sure to have a point or a comma between its thousands. */
  groupsThousands = false;
  #surveyed = false;
  #twoWayPoint: string | undefined;
  readonly #marks = new Set<DecimalMark>();
  readonly #orders = new Set<DateOrder>();

  observe(type: FieldType, text: string): void {
    if (type === 'decimal' || type === 'integer') {
      this.#observeNumber(text);
    } else if (type === 'date' || type === 'datetime' || type === 'instant') {
      const order = dateOrderIn(text);
      if (order) this.#orders.add(order);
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

  #observeNumber(text: string): void {
    const digits = digitsIn(text);
    const grouped = GROUPED.test(digits);
    // Digits after a letter are a typing error, unless they are an exponent.
    if (!(grouped || UNGROUPED.test(digits)) || /\d\p{L}+\d/u.test(text.replace(/e[-+]\d+/i, ''))) return;
    const mark = decimalMarkIn(digits);
    if (mark) this.#marks.add(mark);
    else if (digits.includes('.')) this.#twoWayPoint ??= digits;
    this.groupsThousands ||= grouped && mark !== undefined;
  }

  #answer<T>(seen: Set<T>): T | 'mixed' | undefined {
    this.wanted = !this.#surveyed;
    const [only] = seen;
    return seen.size > 1 ? 'mixed' : only;
  }
}
