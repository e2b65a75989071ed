import { Big, decimalOf } from '../../model/decimal.js';
import { DAY, instantAt } from '../../model/time.js';

/** What a cell's number format means for its value. */
export type NumberStyle = 'plain' | 'date' | 'time' | 'percent' | { mask: string };

const BUILT_IN_TIMES = [18, 19, 20, 21, 45, 46, 47];
const BUILT_IN_DATES: [first: number, last: number][] = [
  [14, 22],
  [27, 36],
  [50, 58],
];

/** `code` is absent for the formats that are built in. */
export function numberStyleOf(id: number, code: string | undefined): NumberStyle {
  if (code === undefined) {
    if (BUILT_IN_TIMES.includes(id)) return 'time';
    if (BUILT_IN_DATES.some(([first, last]) => id >= first && id <= last)) return 'date';
    return id === 9 || id === 10 ? 'percent' : 'plain';
  }
  const mask = code.replace(/\\([ /-])|"([ /-]+)"/g, '$1$2');
  if (/^0[0 /-]{0,38}0$/.test(mask)) return { mask };
  const marks = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, '');
  if (!/[dy]/i.test(marks) && (/[hs]/i.test(marks) || /\[h+\]/i.test(code))) return 'time';
  if (/[dmy]/i.test(marks)) return 'date';
  return marks.includes('%') ? 'percent' : 'plain';
}

/** A spreadsheet keeps this many digits; any more in the file are noise of its binary arithmetic, or lost. */
const KEPT_DIGITS = 15;

/** Day 0 is 30 December 1899 from March 1900 on, as spreadsheets count a 29 February in that year. */
const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
const FIRST_OF_MARCH_1900 = 61;
const LAST_MOMENT = Date.UTC(9999, 11, 31, 23, 59, 59);

export type DateSystem = keyof typeof EPOCHS;

/** The hours go on past midnight, so that the end of a day is 24:00:00. */
function timeText(days: number): string {
  const seconds = Math.round(days * (DAY / 1000));
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}

function dateText(days: number, system: DateSystem): string {
  const early = system === 1900 && days < FIRST_OF_MARCH_1900;
  const [day = '', time = ''] = instantAt(EPOCHS[system] + Math.round((days + Number(early)) * (DAY / 1000)) * 1000)
    .slice(0, -1)
    .split('T');
  return time === '00:00:00' ? day : `${day}T${time}`;
}

/** Digits in the places of a mask's zeros, from the right: 12300400 in `00000-00000` is 00123-00400. */
function masked(digits: string, mask: string): string {
  const places = mask.replace(/[^0]/g, '').length;
  const padded = digits.padStart(places, '0');
  let at = padded.length - places;
  return padded.slice(0, at) + mask.replace(/0/g, () => padded.charAt(at++));
}

/**
 * A numeric cell as the text that means the same: its whole value however few decimals the sheet shows,
 * a date in ISO 8601, and a number too long to have kept its digits in the notation that readers refuse.
 */
export function numberText(literal: string, style: NumberStyle, system: DateSystem): string {
  const number = Number(literal);
  if (!/^-?[\d.]+(e[-+]?\d+)?$/i.test(literal) || !Number.isFinite(number)) return literal;
  if (Math.abs(number) >= 10 ** KEPT_DIGITS) return number.toExponential().toUpperCase();
  const isDate = number >= 0 && EPOCHS[system] + number * DAY <= LAST_MOMENT;
  if (isDate && (style === 'date' || style === 'time')) {
    // A cell that shows only a time may still hold a whole date.
    const isTime = number < (style === 'time' ? FIRST_OF_MARCH_1900 : 1);
    return isTime ? timeText(number) : dateText(number, system);
  }
  const exact = new Big(number.toPrecision(KEPT_DIGITS));
  if (style === 'percent') return `${decimalOf(exact.times(100))}%`;
  const text = decimalOf(exact);
  return typeof style === 'object' && /^\d+$/.test(text) ? masked(text, style.mask) : text;
}
