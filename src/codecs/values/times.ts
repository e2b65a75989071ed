import type { ValueField } from '../../formats/schema/field.js';
import { DAY, HOUR, instantAt, millisecondsOf, parseInstant } from '../../model/time.js';
import type { Zone } from '../../model/zone.js';
import { FORMAT } from '../findings.js';
import type { ValueContext } from './context.js';
import type { DateOrder } from './conventions.js';
import { DatePattern } from './date-pattern.js';
import { readSpelledDate, readSpelledMonth } from './date-spellings.js';
import { Problem } from './problem.js';

type TimeType = 'date' | 'month' | 'datetime' | 'instant';

const ISO_PATTERNS: Record<TimeType, string> = {
  date: 'yyyy-MM-dd',
  month: 'yyyy-MM',
  datetime: 'yyyy-MM-ddTHH:mm:ss',
  instant: 'yyyy-MM-ddTHH:mm:ss',
};

export function isTimeType(type: string): type is TimeType {
  return Object.hasOwn(ISO_PATTERNS, type);
}

const NOUNS: Record<TimeType, string> = {
  date: 'date',
  month: 'month',
  datetime: 'date and time',
  instant: 'date and time',
};

function invalid(type: TimeType, pattern: string | undefined): Problem {
  const form = pattern ?? (type === 'instant' ? `${ISO_PATTERNS.instant} with Z or an offset` : ISO_PATTERNS[type]);
  return new Problem(FORMAT.invalidValue, `is not a ${NOUNS[type]}. Write a real one as ${form}.`);
}

function declaredOrder(pattern: string | undefined): DateOrder | undefined {
  if (/^d/i.test(pattern ?? '')) return 'day-first';
  return /^m/i.test(pattern ?? '') ? 'month-first' : undefined;
}

function readWall(
  text: string,
  type: TimeType,
  field: ValueField,
  context: ValueContext,
): number | Problem | undefined {
  const patterns = field.pattern ?? [ISO_PATTERNS[type]];
  const declared = declaredOrder(patterns[0]);
  // A spreadsheet may have saved the layout's day and month the other way round.
  const doubtful = context.typed && declared !== undefined && /^\d\d?[/-]\d\d?[/-]/.test(text);
  for (const pattern of doubtful ? [] : patterns) {
    const wall = DatePattern.of(pattern).read(text);
    if (wall !== undefined) return wall;
  }
  if (!context.typed) return undefined;
  const month = type === 'month' ? readSpelledMonth(text) : undefined;
  return month ?? readSpelledDate(text, { conventions: context.conventions, declared });
}

function instantOf(wall: number, zone: Zone, field: ValueField): string | Problem {
  const [moment, repeated] = zone.momentsOf(wall);
  if (moment === undefined)
    return new Problem(FORMAT.invalidTime, `is skipped when the clocks of ${zone.name} go forward.`);
  if (repeated !== undefined) {
    return new Problem(FORMAT.invalidTime, `is ambiguous: it occurs twice when the clocks of ${zone.name} go back.`);
  }
  return instantAt(moment - (field.hourEnding ? HOUR : 0));
}

export function readTime(text: string, type: TimeType, field: ValueField, context: ValueContext): string | Problem {
  const exact = type === 'instant' && (context.typed || !field.pattern) ? parseInstant(text) : undefined;
  if (exact) return exact;
  const wall = readWall(text, type, field, context);
  if (wall instanceof Problem) return wall;
  if (wall === undefined) return invalid(type, field.pattern?.[0]);
  if (type === 'instant') return context.zone ? instantOf(wall, context.zone, field) : invalid(type, undefined);
  const iso = new Date(wall).toISOString();
  // A time of day would be lost from a date, and a day from a month.
  const lossy = type !== 'datetime' && (wall % DAY !== 0 || (type === 'month' && iso.slice(8, 10) !== '01'));
  return lossy ? invalid(type, field.pattern?.[0]) : iso.slice(0, ISO_PATTERNS[type].length);
}

export function writeTime(value: string, type: TimeType, field: ValueField, zone: Zone | undefined): string | Problem {
  const instant = type === 'instant' ? parseInstant(value) : undefined;
  const [written] = field.pattern ?? [];
  if (instant && !written) return instant;
  const wall =
    type === 'instant'
      ? instant && zone?.wallAt(millisecondsOf(instant) + (field.hourEnding ? HOUR : 0))
      : DatePattern.of(ISO_PATTERNS[type]).read(value);
  if (typeof wall !== 'number') return invalid(type, undefined);
  if (!written) return value;
  const pattern = DatePattern.of(written);
  const text = pattern.write(wall);
  const exact = pattern.read(text) === wall && (type !== 'instant' || zone?.momentsOf(wall).length === 1);
  return exact ? text : new Problem(FORMAT.doesNotFit, `cannot be written exactly as ${written}.`);
}
