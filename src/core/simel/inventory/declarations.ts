import { byStart, overlaps } from '../../../model/period.js';
import { Refused } from '../../refused.js';
import { INVENTORY, MEASURES } from '../findings.js';
import { precedence } from '../measures/precedence.js';
import { overlapWith } from './operations.js';
import type { Declared } from './store.js';

/** A record of a monthly file. One whose period is empty annuls. */
export interface Declaration<P extends Declared> {
  given: P;
  /** Absent when an earlier attempt has loaded the record. */
  refuse?(reason: Refused): void;
}

export function annuls({ from, to }: Declared): boolean {
  return from === to;
}

/** CUPS34 and CUPS5 are two lists, so a point that changes type within a month stands in both. */
function isOfSameList(a: Declared, b: Declared): boolean {
  const sameParties = a.distributor === b.distributor && a.retailer === b.retailer;
  return sameParties && a.list === b.list;
}

/** Whether another record of the file overlaps this one, with no annulment between the two. */
function clashes(given: Declared, all: readonly Declared[]): boolean {
  const at = all.indexOf(given);
  return all.some((other, index) => {
    if (other === given || annuls(other) || !overlaps(given, other)) return false;
    const [earlier, between] = index < at ? [other, all.slice(index, at)] : [given, all.slice(at, index)];
    return !between.some((record) => annuls(record) && isOfSameList(record, earlier));
  });
}

const CLASH = new Refused(
  INVENTORY.overlap,
  'Another record of this file overlaps it, so both are refused. Correct their dates.',
  { field: 'from' },
);

function channelPrecedence(stored: Declared, given: Declared): Refused | undefined {
  if (!stored.origin || !given.origin || stored.origin === given.origin) return undefined;
  return precedence(
    { origin: stored.origin, firm: true, file: stored.file },
    { origin: given.origin, firm: true, file: given.file },
  );
}

/** In a replay a record keeps its place: an annulment spares what follows it, and undoes what precedes it. */
function isUndone(given: Declared, later: readonly Declaration<Declared>[]): boolean {
  const loaded = later.filter(({ refuse }) => !refuse).map((declaration) => declaration.given);
  return loaded.some((other) => isOfSameList(other, given) && (annuls(other) || annuls(given)));
}

/** A point's periods in the month after one record, or why that is refused. */
function declare<P extends Declared>(periods: P[], given: P): P[] | Refused {
  const replaced = periods.filter((period) => isOfSameList(period, given));
  const outranked = replaced.map((period) => channelPrecedence(period, given)).find(Boolean);
  if (outranked) return outranked;
  const newer = replaced.find((period) => period.origin === given.origin && period.file > given.file);
  if (newer) {
    const message = `File ${newer.file} came later and has replaced this point's month. Send a new version to change it.`;
    return new Refused(MEASURES.outranked, message, { field: 'cups' });
  }
  if (annuls(given)) return periods.filter((period) => !isOfSameList(period, given));
  const kept = periods.filter((period) => !isOfSameList(period, given) || period.file === given.file);
  const other = kept.find((period) => overlaps(period, given));
  return other ? overlapWith(other) : [...kept, given].sort(byStart);
}

/** A file replaces what earlier files said of a point for the same month and retailer, and never another retailer's. */
export function afterDeclarations<P extends Declared>(periods: P[], declarations: readonly Declaration<P>[]): P[] {
  const all = declarations.map(({ given }) => given);
  let result = periods;
  for (const [index, { given, refuse }] of declarations.entries()) {
    if (!refuse || isUndone(given, declarations.slice(index + 1))) continue;
    const outcome = !annuls(given) && clashes(given, all) ? CLASH : declare(result, given);
    if (outcome instanceof Refused) refuse(outcome);
    else result = outcome;
  }
  return result;
}
