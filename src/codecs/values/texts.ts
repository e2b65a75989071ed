import type { ValueField } from '../../formats/schema/field.js';
import { FORMAT, INTAKE } from '../findings.js';
import type { Mend, ValueContext } from './context.js';
import { ROUNDED_BY_SPREADSHEET, SCIENTIFIC } from './numbers.js';
import { Problem } from './problem.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const CONTROL_CHARACTER = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffd-\uffff]/;

export const OTHER_CASE = new Problem(INTAKE.letterCase, 'was read in the letter case that the format uses.');

const expressions = new Map<string, RegExp>();

function matches(text: string, source: string): boolean {
  const expression = expressions.get(source) ?? new RegExp(`^(?:${source})$`, 'u');
  expressions.set(source, expression);
  return expression.test(text);
}

/** Why a text is too long or too short for its field. */
export function lengthMisfit(text: string, field: ValueField): string | undefined {
  if (field.maxLength !== undefined && text.length > field.maxLength) {
    return `has ${text.length} characters; at most ${field.maxLength} fit.`;
  }
  if (field.length === undefined || text.length === field.length) return undefined;
  const hint =
    text.length < field.length && /^\d+$/.test(text) ? ' A spreadsheet may have dropped its leading zeros.' : '';
  return `has ${text.length} characters in place of ${field.length}.${hint}`;
}

export function zeroPadded(text: string, field: ValueField): string {
  return field.zeroPad && /^\d+$/.test(text) ? text.padStart(field.zeroPad, '0') : text;
}

/** The listed code that a text means: `e1` for E1, `05` for 5, `3` for 03. */
function listedCode(text: string, codes: string[]): string | undefined {
  const plain = (code: string): string => code.toUpperCase().replace(/^0+(?=\d+$)/, '');
  const alike = codes.filter((code) => plain(code) === plain(text));
  return alike.length === 1 ? alike[0] : undefined;
}

export function readText(written: string, field: ValueField, context: ValueContext, mend: Mend): string | Problem {
  if (CONTROL_CHARACTER.test(written)) {
    return new Problem(
      FORMAT.invalidValue,
      'holds a control character, or one that an earlier conversion lost. Retype it.',
    );
  }
  if (SCIENTIFIC.test(written) && (context.typed || field.identifier || field.type === 'digits'))
    return ROUNDED_BY_SPREADSHEET;
  let text = zeroPadded(field.upperCase ? written.toUpperCase() : written, field);
  if (field.values && !Object.hasOwn(field.values, text)) text = listedCode(text, Object.keys(field.values)) ?? text;
  if (text !== written && !context.typed && text.toUpperCase() === written.toUpperCase()) mend(OTHER_CASE);

  if (field.type === 'digits' && !/^\d+$/.test(text)) return new Problem(FORMAT.invalidValue, 'may hold digits only.');
  const reason = lengthMisfit(text, field);
  if (reason) return new Problem(FORMAT.invalidValue, reason);
  if (field.matches !== undefined && !matches(text, field.matches)) {
    return new Problem(
      FORMAT.invalidValue,
      `does not have the form ${field.matches}. ${field.description ?? ''}`.trim(),
    );
  }
  return text;
}

const YES = new Set(['yes', 'y', 'true', '1', 'si', 'sí', 's', 'verdadero', 'ja', 'waar', 'oui', 'vrai']);
const NO = new Set(['no', 'n', 'false', '0', 'falso', 'nee', 'onwaar', 'non', 'faux']);

export function readBoolean(text: string, field: ValueField, context: ValueContext, mend: Mend): boolean | Problem {
  const { yes = 'yes', no = 'no' } = field;
  if (text === yes || text === no) return text === yes;
  const lower = text.toLowerCase();
  if (lower === yes.toLowerCase() || lower === no.toLowerCase()) {
    if (!context.typed) mend(OTHER_CASE);
    return lower === yes.toLowerCase();
  }
  if ((context.typed || field.yes === undefined) && (YES.has(lower) || NO.has(lower))) return YES.has(lower);
  return new Problem(FORMAT.invalidValue, `must be ${yes} or ${no}.`);
}
