import type { FindingKind } from '../../../model/finding.js';
import { groupBy } from '../../../model/grouping.js';
import { LOADING } from '../findings.js';
import { advanceOf, turnOf } from './dials.js';
import { byPrecedence, isActual, isOwnEstimate } from './precedence.js';
import type { Reading } from './store.js';

/** What a record does to a register: the readings that it changes or adds, and what its sender should be told. */
export interface Outcome {
  changed: Reading[];
  finding?: { kind: FindingKind; message: string };
}

function withdrawn(readings: Reading[], withdrawal: string): Reading[] {
  return readings.map((reading) => ({ ...reading, withdrawal }));
}

function refusal(message: string, kind = LOADING.implausible): Outcome {
  return { changed: [], finding: { kind, message } };
}

function contradicts(reading: Reading, other: Reading): boolean {
  return !(other.date < reading.date ? advanceOf(other, reading) : advanceOf(reading, other));
}

/**
 * Outwards from a reading up to the first day that agrees with it, since a distant one may lie whole turns away.
 * A day is judged by the reading that counts on it, and those that this outranks fall with it.
 */
function contradicted(reading: Reading, outwards: Reading[]): Reading[] {
  const days = [...groupBy(outwards, ({ date }) => date).values()];
  const agreeing = days.findIndex((rivals) => {
    const [counting] = rivals.toSorted(byPrecedence);
    return counting && !contradicts(reading, counting);
  });
  return (agreeing < 0 ? days : days.slice(0, agreeing)).flat();
}

function countsAlike(a: Reading, b: Reading): boolean {
  return a.multiplier === b.multiplier && a.timeslot === b.timeslot;
}

/** A reading that was loaded first could not take its multiplier or timeslot from this one. */
function unlikeNext(reading: Reading, later: Reading[]): Pick<Outcome, 'finding'> {
  const next = later.find((other) => !isOwnEstimate(other));
  if (!next || countsAlike(reading, next)) return {};
  const message = `Consumption up to ${next.date} is billed by that reading's multiplier ${next.multiplier} and timeslot ${next.timeslot}. If they are wrong, send it again with the right ones.`;
  return { finding: { kind: LOADING.registerDiffers, message } };
}

/** Our estimates on either side of a reading whose multiplier or timeslot is corrected carry the wrong ones. */
function miscounted(reading: Reading, earlier: Reading[], later: Reading[], sameDay: Reading[]): Reading[] {
  if (sameDay.every((other) => countsAlike(reading, other))) return [];
  const leading = earlier.slice(earlier.findLastIndex((other) => !isOwnEstimate(other)) + 1);
  return [...leading, ...later.filter(isOwnEstimate)].filter((estimate) => !countsAlike(reading, estimate));
}

function flawIn(reading: Reading): string | undefined {
  if (reading.multiplier === '0') return 'A multiplier of 0 would bill nothing. Correct it.';
  if (turnOf(reading)?.lte(reading.reading)) return `${reading.reading} does not fit ${reading.digits} dials.`;
  return undefined;
}

/**
 * Step 13: a new reading withdraws earlier ones above it and later ones below it. When an estimate falls, so do all
 * since the last actual reading. `standing` is the register's readings that count, in order.
 */
export function receive(reading: Reading, standing: Reading[]): Outcome {
  const flaw = flawIn(reading);
  if (flaw) return refusal(flaw);
  const sameDay = standing.filter(({ date }) => date === reading.date);
  if (sameDay.some((other) => other.type !== reading.type && byPrecedence(other, reading) < 0)) {
    return { changed: [reading] };
  }
  const earlier = standing.filter(({ date }) => date < reading.date);
  const later = standing.filter(({ date }) => date > reading.date);
  const above = contradicted(reading, earlier.toReversed());
  const wrong = [...above, ...contradicted(reading, later)];
  if (above.length > 0 && above.length === earlier.length) {
    return refusal("The reading is below the register's first. Correct it, give its digits, or withdraw the first.");
  }
  if (!isActual(reading) && wrong.some(isActual)) return refusal('The estimate contradicts an actual reading.');

  const lastActual = earlier.findLast((other) => isActual(other) && !wrong.includes(other)) ?? earlier[0];
  const sinceActual = earlier.filter(({ date }) => date > (lastActual?.date ?? date));
  const corrects = wrong.length > 0 || sameDay.some((other) => other.reading !== reading.reading);
  const unfounded = [
    ...miscounted(reading, earlier, later, sameDay),
    ...(above.length > 0 ? sinceActual : []),
    ...(corrects || reading.final ? later.filter(isOwnEstimate) : []),
  ];
  const fallen = [...new Set([...wrong, ...unfounded])];
  const changed = [...withdrawn(fallen, `the reading of ${reading.date} contradicts it`), reading];
  if (wrong.length === 0) return { changed, ...unlikeNext(reading, later) };
  const message = `This reading withdraws ${wrong.map((other) => `${other.reading} of ${other.date}`).join(', ')}.`;
  return { changed, finding: { kind: LOADING.withdrawn, message } };
}

/** Withdraws the reading that has this date and value, with the estimates of ours that followed it. */
export function withdraw({ date, reading }: Reading, all: Reading[]): Outcome {
  const named = all.filter((other) => other.date === date && other.reading === reading);
  if (named.length === 0) {
    return refusal(`The register has no reading ${reading} of ${date}. Load that first.`, LOADING.noSuchReading);
  }
  if (named.every(({ withdrawal }) => withdrawal)) return { changed: [] };
  const following = all.filter((other) => other.date >= date && isOwnEstimate(other) && !other.withdrawal);
  return {
    changed: [...withdrawn(named, 'withdrawn'), ...withdrawn(following, `the reading of ${date} was withdrawn`)],
  };
}
