import type { EdifactList } from '../../formats/schema/edifact.js';
import type { DataRecord } from '../../model/document.js';
import { MINUTE } from '../../model/time.js';
import { rememberedMoment } from './times.js';

type Timed = NonNullable<EdifactList['timed']>;

/** A period in equal steps, in milliseconds. */
export interface Steps {
  from: number;
  to: number;
  step: number;
}

/** The steps that a record gives its timed list, if it has all three values. */
export function stepsOf(values: DataRecord, timed: Timed): Steps | undefined {
  const { [timed.from]: from, [timed.to]: to, [timed.minutes]: minutes } = values;
  if (typeof from !== 'string' || typeof to !== 'string' || typeof minutes !== 'number') return undefined;
  return { from: rememberedMoment(from), to: rememberedMoment(to), step: minutes * MINUTE };
}

/** Why this many values do not fill a period. A value's time comes from its place alone, so none may be missing. */
export function seriesMisfit({ from, to, step }: Steps, count: number): string | undefined {
  const places = (to - from) / step;
  if (places === count) return undefined;
  if (places <= 0 || !Number.isInteger(places)) {
    return `The period is not one or more whole steps of ${step / MINUTE} minutes. Correct it.`;
  }
  return `The period has ${places} steps of ${step / MINUTE} minutes, but there are ${count} values. Give one for each.`;
}
