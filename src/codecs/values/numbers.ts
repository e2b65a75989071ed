import type { ValueField } from '../../formats/schema/field.js';
import type { Decimal } from '../../model/decimal.js';
import { quoted } from '../../model/finding.js';
import { FORMAT, INTAKE } from '../findings.js';
import type { Mend, ValueContext } from './context.js';
import { decimalMarkIn, TWO_WAY_NUMBER } from './conventions.js';
import { Problem } from './problem.js';
import { settleMark } from './two-way-numbers.js';

const CANONICAL = /^(?:0|[1-9]\d*)(?:\.\d*[1-9])?$/;
const PLAIN = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,2}))?$/i;
const CURRENCY = /^(?:(?:AU|NZ|US|A)?\$|[£€]|AUD|NZD|GBP|EUR|USD)|(?:[$£€]|AUD|NZD|GBP|EUR|USD)$/i;
export const SCIENTIFIC = /^\d(?:[.,]\d+)?E\+\d+$/i;

const NOT_A_NUMBER = new Problem(
  FORMAT.invalidValue,
  'is not a number. Write digits, with a point before any decimals.',
);
const DECIMAL_COMMA = new Problem(INTAKE.decimalComma, 'has a decimal comma, which was read as a point.');
export const ROUNDED_BY_SPREADSHEET = new Problem(
  INTAKE.spreadsheetNumber,
  'is in scientific notation: a spreadsheet has rounded it and its digits are lost. ' +
    'Format the column as text and enter the value again.',
);

function pointInDoubt(number: string): Problem {
  const message = `has a decimal comma, so the point in ${quoted(number)} elsewhere in the file may group thousands. Write all numbers with a decimal point.`;
  return new Problem(INTAKE.ambiguousNumber, message);
}

/** The shortest plain form of a number written with a point, moved by `shift` places to the right. */
export function canonical(text: string, shift = 0): Decimal | undefined {
  if (shift === 0 && CANONICAL.test(text)) return text;
  const [, sign, whole = '', fraction = '', exponent = 0] = PLAIN.exec(text) ?? [];
  if (whole === '' && fraction === '') return undefined;
  const point = whole.length + Number(exponent) + shift;
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  let end = digits.length;
  while (digits[end - 1] === '0') end -= 1;
  const after = digits.slice(Math.max(0, point), end);
  const number = after ? `${before}.${after}` : before;
  return sign === '-' && number !== '0' ? `-${number}` : number;
}

export function mostDigits(field: ValueField): number {
  // A longer integer would not be exact as a number.
  return field.type === 'integer' ? Math.min(field.digits ?? 15, 15) : (field.digits ?? 40);
}

export function mostDecimals(field: ValueField): number {
  if (field.type === 'integer') return 0;
  return field.maxDecimals ?? field.decimals ?? field.impliedDecimals ?? Number.POSITIVE_INFINITY;
}

/** Why a number is too large or too fine for its field. */
function misfit(number: Decimal, field: ValueField): string | undefined {
  const point = number.indexOf('.');
  const most = mostDecimals(field);
  if (point >= 0 && number.length - point - 1 > most) {
    return most === 0 ? 'must be a whole number.' : `has more than ${most} decimals.`;
  }
  const digits = mostDigits(field);
  const whole = (point < 0 ? number.length : point) - Number(number.startsWith('-'));
  return whole > digits ? `has more than ${digits} digits.` : undefined;
}

function withoutGroups(whole: string): string | undefined {
  if (/^\d*$/.test(whole)) return whole;
  return /^[1-9]\d{0,2}([.,\s'’])\d{3}(?:\1\d{3})*$/.test(whole) ? whole.replace(/\D/g, '') : undefined;
}

function signOf(text: string, trailing: boolean): [negative: boolean, rest: string] {
  if (/^[+−-]/.test(text)) return [!text.startsWith('+'), text.slice(1).trimStart()];
  if (trailing && /[+-]$/.test(text)) return [text.endsWith('-'), text.slice(0, -1).trimEnd()];
  return [false, text];
}

/** Takes off what people put around a number: its sign, accountants' brackets and a currency. */
function undress(
  text: string,
  field: ValueField,
  typed: boolean,
): { negative: boolean; digits: string; money: boolean } {
  const [negative, unsigned] = signOf(text, typed || field.sign === 'trailing');
  if (!typed) return { negative, digits: unsigned, money: false };
  const inner = negative ? undefined : /^\((.*)\)$/.exec(unsigned)?.[1];
  const bare = (inner ?? unsigned).replace(CURRENCY, '').trim();
  const money = bare !== (inner ?? unsigned);
  if (negative || inner !== undefined || !money)
    return { negative: negative || inner !== undefined, digits: bare, money };
  const [negativeAfterCurrency, digits] = signOf(bare, true);
  return { negative: negativeAfterCurrency, digits, money };
}

function readSpelling(text: string, field: ValueField, context: ValueContext, mend: Mend): Decimal | Problem {
  const { negative, digits, money } = undress(text, field, Boolean(context.typed));
  const sign = negative ? '-' : '';
  if (SCIENTIFIC.test(digits)) return ROUNDED_BY_SPREADSHEET;
  if (/^\d+$/.test(digits)) return canonical(sign + digits, -(field.impliedDecimals ?? 0)) ?? NOT_A_NUMBER;
  if (context.typed && /^\d(?:[.,]\d+)?e-\d\d?$/i.test(digits))
    return canonical(sign + digits.replace(',', '.')) ?? NOT_A_NUMBER;
  if (!/^[\d.,\s'’]+$/.test(digits)) return NOT_A_NUMBER;

  // Of our currencies, only the euro is written with points between thousands.
  const amount = money && (digits.includes(',') || /€|EUR/i.test(text));
  const mark = TWO_WAY_NUMBER.test(digits)
    ? settleMark({ digits, decimals: mostDecimals(field), amount }, context, mend)
    : (decimalMarkIn(digits) ?? '.');
  if (mark instanceof Problem) return mark;
  const [grouped = '', fraction = '', excess] = digits.split(mark);
  const whole = context.typed ? withoutGroups(grouped) : grouped;
  const number = whole === undefined || excess !== undefined ? undefined : canonical(`${sign}${whole}.${fraction}`);
  if (number !== undefined && mark === ',' && !context.typed) {
    mend(DECIMAL_COMMA);
    const doubtful = context.conventions?.doubtfulPoint;
    if (doubtful) mend(pointInDoubt(doubtful));
  }
  return number ?? NOT_A_NUMBER;
}

export function readNumber(text: string, field: ValueField, context: ValueContext, mend: Mend): Decimal | Problem {
  const clean = CANONICAL.test(text) && !field.impliedDecimals && !(context.typed && TWO_WAY_NUMBER.test(text));
  const number = clean ? text : readSpelling(text, field, context, mend);
  if (number instanceof Problem) return number;
  const reason = misfit(number, field);
  return reason ? new Problem(FORMAT.invalidValue, reason) : number;
}

export function writeNumber(value: string, field: ValueField): string | Problem {
  const number = canonical(value);
  if (number === undefined) return NOT_A_NUMBER;
  const reason = misfit(number, field);
  if (reason) return new Problem(FORMAT.doesNotFit, reason);
  const negative = number.startsWith('-');
  let digits = negative ? number.slice(1) : number;
  if (field.impliedDecimals) digits = canonical(digits, field.impliedDecimals) ?? digits;
  else if (field.decimals) {
    const [whole, fraction = ''] = digits.split('.');
    digits = `${whole}.${fraction.padEnd(field.decimals, '0')}`;
  }
  digits = digits.padStart(field.zeroPad ?? 0, '0');
  if (!negative) return digits;
  return field.sign === 'trailing' ? `${digits}-` : `-${digits}`;
}
