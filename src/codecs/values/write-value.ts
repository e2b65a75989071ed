import type { ValueField } from '../../formats/schema/field.js';
import type { Value } from '../../model/document.js';
import { quoted } from '../../model/finding.js';
import type { Findings } from '../../model/findings.js';
import type { Zone } from '../../model/zone.js';
import { FORMAT } from '../findings.js';
import { writeNumber } from './numbers.js';
import { Problem } from './problem.js';
import { lengthMisfit, readBoolean, zeroPadded } from './texts.js';
import { writeTime } from './times.js';

/** A value as its field has it on the wire. Nothing is ever cut or rounded to fit. */
export function writeValue(value: Value | undefined, field: ValueField, zone: Zone | undefined): string | Problem {
  if (field.constant !== undefined) return field.constant;
  if (field.type === 'filler') return '';
  if (value === null || value === undefined || value === '') {
    const missing = field.required && field.default === undefined;
    return missing ? new Problem(FORMAT.required, 'is empty. Give it a value.') : (field.empty ?? field.default ?? '');
  }
  if (typeof value === 'object') return new Problem(FORMAT.invalidValue, 'must be a single value.');
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    return new Problem(FORMAT.invalidValue, 'is too large for a number to hold exactly. Give it as text.');
  }
  const text = String(value);
  switch (field.type) {
    case 'decimal':
    case 'integer':
      return writeNumber(text, field);
    case 'boolean': {
      const truth = readBoolean(text, field, { typed: true }, () => undefined);
      if (truth instanceof Problem) return truth;
      return truth ? (field.yes ?? 'yes') : (field.no ?? 'no');
    }
    case 'date':
    case 'month':
    case 'datetime':
    case 'instant':
      return writeTime(text, field.type, field, zone);
    default: {
      const padded = zeroPadded(text, field);
      const reason = lengthMisfit(padded, field);
      return reason ? new Problem(FORMAT.doesNotFit, reason) : padded;
    }
  }
}

/** Reports a value that could not be written. `record` is absent for a header or trailer. */
export function reportUnwritable(
  findings: Findings,
  problem: Problem,
  at: { record?: number | undefined; field: string; value: Value | undefined },
): void {
  const value = typeof at.value === 'object' && at.value !== null ? JSON.stringify(at.value) : String(at.value ?? '');
  const subject = value === '' ? at.field : `${at.field} ${quoted(value)}`;
  findings.file(problem.kind, `${subject} ${problem.message}`, {
    ...(at.record && { record: at.record }),
    field: at.field,
    value,
  });
}
