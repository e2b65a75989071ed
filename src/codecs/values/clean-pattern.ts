import type { ValueField } from '../../formats/schema/field.js';
import type { ValueContext } from './context.js';
import type { Scalar } from './field-reader.js';
import { mostDecimals, mostDigits } from './numbers.js';

/** Texts that a field certainly reads without any finding, so that a regular expression can check them. */
export interface CleanPattern {
  /** It has no groups that capture, and matches no text with a separator in it. */
  source: string;
  read(text: string): Scalar;
}

function decimalIn(text: string): string | null {
  if (text === '') return null;
  if (text.length < 3 || !text.endsWith('0') || !text.includes('.')) return text;
  let end = text.length - 1;
  while (text[end - 1] === '0') end -= 1;
  return text.slice(0, text[end - 1] === '.' ? end - 1 : end);
}

function integerIn(text: string): number | null {
  return text === '' ? null : Number(text);
}

function numberPattern(field: ValueField): CleanPattern | undefined {
  const onlyNotNegative = (field.checks ?? []).every(
    ({ min, max, oneOf, checkDigits }) => min === '0' && max === undefined && !oneOf && !checkDigits,
  );
  if (!onlyNotNegative || field.impliedDecimals) return undefined;
  const decimals = Math.min(mostDecimals(field), 40);
  const number = `(?:0|[1-9]\\d{0,${mostDigits(field) - 1}})${decimals > 0 ? `(?:\\.\\d{1,${decimals}})?` : ''}`;
  return {
    source: field.required || field.default !== undefined ? number : `(?:${number})?`,
    read: field.type === 'integer' ? integerIn : decimalIn,
  };
}

/** Nothing where only `FieldReader` can tell. A property test holds the two to the same results. */
export function cleanPatternOf(field: ValueField, { typed, separator = '' }: ValueContext): CleanPattern | undefined {
  const isWord = (text: string | undefined): text is string => /^\w+$/.test(text ?? '');
  if (typed || field.empty !== undefined || field.values || /[\w.]/.test(separator)) return undefined;
  if (field.constant !== undefined) {
    return isWord(field.constant) ? { source: field.constant, read: () => null } : undefined;
  }
  if (field.type === 'decimal' || field.type === 'integer') return numberPattern(field);
  const { yes, no } = field;
  if (field.type !== 'boolean' || field.checks || !isWord(yes) || !isWord(no)) return undefined;
  return { source: `(?:${yes}|${no})`, read: (text) => text === yes };
}
