import { intersection, type Period } from './period.js';
import { addDays, addMonths, type Day, daysBetween, firstDayOf, type Month, monthOf } from './time.js';

/** A period of days that has an end. */
export interface Span {
  from: Day;
  to: Day;
}

export function daysOfMonth(month: Month): Span {
  return { from: firstDayOf(month), to: firstDayOf(addMonths(month, 1)) };
}

export function lastDayOf(span: Span): Day {
  return addDays(span.to, -1);
}

export function daysIn(spans: readonly Span[]): number {
  return spans.reduce((days, { from, to }) => days + daysBetween(from, to), 0);
}

/** The parts that reach into a span, cut to it. */
export function within<Part extends Period>(parts: readonly Part[], span: Span): (Part & Span)[] {
  return parts.flatMap((part) => {
    const common = intersection(part, span);
    return common ? [{ ...part, from: common.from, to: common.to ?? span.to }] : [];
  });
}

/** Joins neighbours that agree in all of `keys`. The parts are in order. */
export function joined<Part extends Period>(parts: readonly Part[], keys: readonly (keyof Part)[]): Part[] {
  const runs: Part[] = [];
  for (const part of parts) {
    const run = runs.at(-1);
    if (run?.to === part.from && keys.every((key) => run[key] === part[key])) run.to = part.to;
    else runs.push({ ...part });
  }
  return runs;
}

/** From `first` to `last`, both included. */
export function monthsFrom(first: Month, last: Month): Month[] {
  const months: Month[] = [];
  for (let month = first; month <= last; month = addMonths(month, 1)) months.push(month);
  return months;
}

export function byMonth<Part extends Span>(part: Part): Part[] {
  return monthsFrom(monthOf(part.from), monthOf(lastDayOf(part))).flatMap((month) =>
    within([part], daysOfMonth(month)),
  );
}

/** As people write it, with the last day included. */
export function spanText(span: Span): string {
  return `${span.from} to ${lastDayOf(span)}`;
}
