import { Big, type Decimal, decimalOf } from '../../../model/decimal.js';

/** Meters count whole watt-hours, so the rules calculate exactly, with integers. */
export type Wh = number;

const QUARTERS_AN_HOUR = 4;

export function whOf(kWh: Decimal): Wh {
  // Moving the decimal mark in the text keeps it exact.
  return Number(`${kWh}e3`);
}

export function kWhOf(energy: Wh): Decimal {
  // A double shows any quotient of up to fifteen digits exactly, and is much faster.
  if (Number.isInteger(energy) && Math.abs(energy) < 1e15) return String(energy / 1000);
  return decimalOf(new Big(energy).div(1000));
}

/** The mean power over a quarter hour. */
export function kWOf(energy: Wh): Decimal {
  return kWhOf(energy * QUARTERS_AN_HOUR);
}

export function whOfQuarter(kW: Decimal): Wh {
  return whOf(kW) / QUARTERS_AN_HOUR;
}

export function total(energies: readonly Wh[]): Wh {
  return energies.reduce((sum, energy) => sum + energy, 0);
}

export function mean(energies: readonly Wh[]): Wh | undefined {
  return energies.length > 0 ? total(energies) / energies.length : undefined;
}

/** The index at which the dials show zero again. */
export function rangeOf(dials: number): Wh {
  return 10 ** (dials + 3);
}

/**
 * What was used between two indexes. A lower second index is a rollover only if the usage that this implies is
 * believable: a twentieth of the dials' range a day, and half of it at most. Otherwise there is no answer.
 */
export function advance(from: Wh, to: Wh, dials: number, days = 1): Wh | undefined {
  if (to >= from) return to - from;
  const range = rangeOf(dials);
  const used = to + range - from;
  return used > 0 && used <= range * Math.min(0.5, days / 20) ? used : undefined;
}

/** Whole parts in proportion to the weights, or equal ones if those are all zero, that add up to exactly `energy`. */
export function apportion(energy: Wh, weights: readonly number[]): Wh[] {
  const shares = total(weights) > 0 ? weights : weights.map(() => 1);
  const whole = total(shares);
  let reached = 0;
  let given = 0;
  return shares.map((share) => {
    reached += share;
    const part = Math.round(energy * (reached / whole)) - given;
    given += part;
    return part;
  });
}
