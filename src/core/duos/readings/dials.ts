import { Big } from '../../../model/decimal.js';
import { isActual } from './precedence.js';
import type { Reading } from './store.js';

/** The value at which a register shows zero again, if its dials are known. */
export function turnOf({ digits }: Pick<Reading, 'digits'>): Big | undefined {
  return digits ? new Big(10).pow(digits) : undefined;
}

/** What a register shows for a value that may lie beyond its dials. */
export function onDials(value: Big, reading: Pick<Reading, 'digits'>): Big {
  const turn = turnOf(reading);
  return turn ? value.mod(turn).plus(turn).mod(turn) : value;
}

/**
 * How far a register has run between two readings, or nothing if it has gone back.
 * A lower reading is a rollover if that makes the advance less than half a turn.
 */
export function advanceOf(earlier: Reading, later: Reading): Big | undefined {
  const difference = new Big(later.reading).minus(earlier.reading);
  const turn = turnOf(later);
  if (!turn) return difference.lt(0) ? undefined : difference;
  const advance = onDials(difference, later);
  // An estimate may have rolled over where the meter has not.
  const doubtful = difference.lt(0) || !isActual(earlier);
  return doubtful && advance.times(2).gte(turn) ? undefined : advance;
}
