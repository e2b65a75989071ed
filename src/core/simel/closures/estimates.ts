import { type Big, type Decimal, decimalOf, roundHalfUp, sumOf } from '../../../model/decimal.js';
import { DAY, HOUR, type Instant, millisecondsOf } from '../../../model/time.js';
import { MADRID } from '../config.js';

/** Puts a local time into a class of hours that resemble each other. */
type Likeness = (wall: number) => number;

const sameHourOfWeek: Likeness = (wall) => (wall % (7 * DAY)) / HOUR;
const sameHourOfDay: Likeness = (wall) => (wall % DAY) / HOUR;
const anyHour: Likeness = () => 0;

/** The closest first. */
const LIKENESSES = [sameHourOfWeek, sameHourOfDay, anyHour];

function wallOf(start: Instant): number {
  return MADRID.wallAt(millisecondsOf(start));
}

export function wholeKilowattHours(energy: Big): Decimal {
  return decimalOf(roundHalfUp(energy, 0));
}

/**
 * Estimates an hour as the mean of the received hours that are most like it. This method is gridpost's own: the
 * official one is in operating procedure 10.5. With no hour received there is no estimate.
 */
export function estimatorFrom(received: Iterable<[Instant, Decimal]>): (start: Instant) => Decimal | undefined {
  const classes = LIKENESSES.map((likeness) => ({ likeness, energies: new Map<number, Decimal[]>() }));
  for (const [start, energy] of received) {
    const wall = wallOf(start);
    for (const { likeness, energies } of classes) {
      const alike = energies.get(likeness(wall));
      if (alike) alike.push(energy);
      else energies.set(likeness(wall), [energy]);
    }
  }
  const means = new Map<Decimal[], Decimal>();
  return (start) => {
    const wall = wallOf(start);
    const alike = classes.map(({ likeness, energies }) => energies.get(likeness(wall))).find(Boolean);
    if (!alike) return undefined;
    if (!means.has(alike)) means.set(alike, wholeKilowattHours(sumOf(alike).div(alike.length)));
    return means.get(alike);
  };
}
