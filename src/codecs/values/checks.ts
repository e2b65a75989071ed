import type { Check, ValueField } from '../../formats/schema/field.js';
import { CHECK_DIGITS } from '../../model/check-digits.js';
import { Big } from '../../model/decimal.js';
import type { FindingKind } from '../../model/finding.js';
import { FORMAT } from '../findings.js';
import { Problem } from './problem.js';

export type Checker = (value: string) => Problem | undefined;

/** A kind of finding that a definition names. Its market documents the code. */
export function namedKind(code: string | undefined, general: FindingKind): FindingKind {
  return code === undefined ? general : { ...general, code };
}

function compare(value: string, bound: string, field: ValueField): number {
  if (field.type !== 'decimal' && field.type !== 'integer') return value < bound ? -1 : Number(value > bound);
  if (bound === '0') return value.startsWith('-') ? -1 : Number(value !== '0');
  return new Big(value).cmp(bound);
}

function breach(value: string, check: Check, field: ValueField): string | undefined {
  if (check.min !== undefined && compare(value, check.min, field) < 0) {
    return check.min === '0' ? 'is negative.' : `is below ${check.min}.`;
  }
  if (check.max !== undefined && compare(value, check.max, field) > 0) return `is above ${check.max}.`;
  if (check.oneOf && !check.oneOf.includes(value)) return `must be ${check.oneOf.join(' or ')}.`;
  const wrong = check.checkDigits && CHECK_DIGITS[check.checkDigits](value);
  return wrong ? `fails its check: ${wrong}.` : undefined;
}

const CODES_SHOWN = 30;

function listChecker({ values = {}, partial, finding }: ValueField): Checker {
  const codes = Object.keys(values);
  const shown = codes.slice(0, CODES_SHOWN).join(', ') + (codes.length > CODES_SHOWN ? ', …' : '');
  const problem = partial
    ? new Problem(
        FORMAT.unlistedCode,
        `is not among the codes that we know (${shown}). The list is partial: check the code.`,
      )
    : new Problem(namedKind(finding, FORMAT.invalidCode), `is not in its code list. Use one of ${shown}.`);
  return (value) => (Object.hasOwn(values, value) ? undefined : problem);
}

/** The rules that a definition puts on a value once it is read. */
export function checkersOf(field: ValueField): Checker[] {
  const checkers = (field.checks ?? []).map((check): Checker => {
    const kind: FindingKind = { code: check.code, severity: check.severity, summary: '', firm: false };
    return (value) => {
      const reason = breach(value, check, field);
      return reason === undefined ? undefined : new Problem(kind, `${reason} ${check.advice ?? ''}`.trim());
    };
  });
  return field.values ? [listChecker(field), ...checkers] : checkers;
}
