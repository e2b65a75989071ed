import { DAY } from '../../model/time.js';
import { INTAKE } from '../findings.js';
import type { Conventions, DateOrder } from './conventions.js';
import { fullYear, monthNumber, wallOf } from './date-pattern.js';
import { Problem } from './problem.js';

const AMBIGUOUS = new Problem(
  INTAKE.ambiguousDate,
  'is ambiguous: the day or the month could come first, and no other date in the file settles it. Write it as yyyy-mm-dd.',
);

const TIME = /[T ,]\s?(\d\d?):(\d\d)(?::(\d\d)(?:\.0+)?)?\s?([ap]m)?$/i;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

interface Hints {
  conventions: Conventions | undefined;
  /** The order that the layout declares, which holds unless the file shows the other. */
  declared: DateOrder | undefined;
}

/** With points the day comes first, unless the file has dates in which it does not. */
function orderInDoubt(mark: string | undefined, { conventions, declared }: Hints): DateOrder | 'mixed' | undefined {
  const shown = conventions?.dateOrder;
  if (mark !== '.') return shown ?? declared;
  return shown === undefined || shown === 'day-first' ? 'day-first' : 'mixed';
}

/** As spreadsheets in Spain and Belgium write them. */
const OTHER_MONTH_NAMES = [
  'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
  'januari februari maart april mei juni juli augustus september oktober november december',
  'jan feb mrt',
].map((names) => names.split(' '));

/** From 1, or 0 when the text does not start a month's name. */
function namedMonth(name: string): number {
  const numbers = OTHER_MONTH_NAMES.map(
    (names) => names.findIndex((month) => month.startsWith(name.toLowerCase())) + 1,
  );
  return monthNumber(name) || Math.max(...numbers);
}

function numericDate([, a, mark, b, year = '']: string[], hints: Hints): number | Problem | undefined {
  const [first, second] = [Number(a), Number(b)];
  let order: DateOrder | 'mixed' | undefined = 'day-first';
  if (second > 12) order = 'month-first';
  else if (first <= 12 && first !== second) order = orderInDoubt(mark, hints);
  if (order === undefined || order === 'mixed') return AMBIGUOUS;
  return order === 'day-first' ? wallOf(fullYear(year), second, first) : wallOf(fullYear(year), first, second);
}

const SPELLINGS: [RegExp, (parts: string[], hints: Hints) => number | Problem | undefined][] = [
  [/^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/, ([, year, month, day]) => wallOf(Number(year), Number(month), Number(day))],
  [/^((?:19|2\d)\d\d)(\d\d)(\d\d)$/, ([, year, month, day]) => wallOf(Number(year), Number(month), Number(day))],
  [/^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/, numericDate],
  [
    /^(?:[a-z]{3,9},? )?(\d\d?)(?:st|nd|rd|th)?[-/. ]?([a-z]{3,9})[-/., ]{0,2}(\d{4}|\d\d)$/i,
    ([, day, month = '', year = '']) => wallOf(fullYear(year), namedMonth(month), Number(day)),
  ],
  [
    /^(?:[a-z]{3,9},? )?([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/i,
    ([, month = '', day, year]) => wallOf(Number(year), namedMonth(month), Number(day)),
  ],
  // A spreadsheet's day number, from 1954 to 2091.
  [/^[2-6]\d{4}$/, ([days]) => SPREADSHEET_EPOCH + Number(days) * DAY],
];

function timeOfDay([, hours, minutes, seconds = '0', half]: string[]): number | undefined {
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  return wallOf(1970, 1, 1, hour, Number(minutes), Number(seconds));
}

/** Reads a date, with or without a time, in any of the ways that people and spreadsheets write one. */
export function readSpelledDate(text: string, hints: Hints): number | Problem | undefined {
  const clock = TIME.exec(text);
  const time = clock ? timeOfDay(clock) : 0;
  const date = clock ? text.slice(0, clock.index).replace(/[, ]$/, '') : text;
  for (const [spelling, read] of SPELLINGS) {
    const parts = spelling.exec(date);
    if (!parts || time === undefined) continue;
    const day = read(parts, hints);
    return typeof day === 'number' ? day + time : day;
  }
  return undefined;
}

/** Reads a month: `2026-10`, `10/2026`, `Oct 2026`, `Oct-26`. */
export function readSpelledMonth(text: string): number | undefined {
  const [, year, month] = /^(\d{4})[-/.]?(\d\d)$/.exec(text) ?? [];
  if (year) return wallOf(Number(year), Number(month), 1);
  const [, name = '', last] = /^(\d\d?(?=.\d{4})|[a-z]{3,9})[-/. ](\d{4}|\d\d)$/i.exec(text) ?? [];
  return last ? wallOf(fullYear(last), Number(name) || namedMonth(name), 1) : undefined;
}
