import { addDays, type Day } from '../../../model/time.js';
import { CONTINUOUS, directionsOf } from './configuration.js';
import { ACTIVATION_ON_SWITCH, stands } from './facts.js';
import type { Point } from './point.js';
import type { Slice } from './timeline.js';

/** The messages that a day's change brings to the supplier. */
export interface Notice {
  /** UTILMD B04. */
  masterData: boolean;
  /** E11 E24: the indexes and volumes that close the period before. */
  closing: boolean;
  /** E11 E25: the indexes that start the new period. */
  opening: boolean;
}

const NOTHING: Notice = { masterData: false, closing: false, opening: false };

export function continuousRegisters({ active, row }: Slice): string[] {
  return active ? directionsOf(row).map((direction) => CONTINUOUS[direction]) : [];
}

function withinContract(before: Slice, after: Slice): Notice {
  const turned = before.active !== after.active;
  const masterData = continuousRegisters(before).join() !== continuousRegisters(after).join();
  return { masterData, closing: turned, opening: turned };
}

/** The scenario that starts a contract sends its own master data and closes the old period itself. */
function atNewContract({ facts }: Point, before: Slice | undefined, after: Slice): Notice {
  const wasActive = before?.active ?? false;
  const { supplier } = after.contract;
  const made = facts.requests.filter(
    (each) => each.validFrom === after.from && each.supplier === supplier && stands(each),
  );
  // Only an SR4 lets the values go on across a switch unannounced.
  const changes =
    wasActive !== after.active || (after.active && made.every(({ code }) => code !== ACTIVATION_ON_SWITCH));
  if (changes && made.length > 0) return { masterData: true, closing: false, opening: true };
  const customerSwitch = wasActive && !after.active && before?.contract.supplier === supplier;
  return { ...NOTHING, opening: customerSwitch };
}

export function noticeOn(point: Point, day: Day): Notice {
  const before = point.on(addDays(day, -1));
  const after = point.on(day);
  if (after?.from !== day || after.contract.supplier === null) return NOTHING;
  return before && after.contract.start !== day ? withinContract(before, after) : atNewContract(point, before, after);
}
