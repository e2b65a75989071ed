import type { Decimal } from '../../../model/decimal.js';
import { byText } from '../../../model/grouping.js';
import type { Day } from '../../../model/time.js';
import type { Slice } from '../points/store.js';

/** A chargeable service capacity, in kVA, from which the monthly ratchet starts afresh. */
export interface CapacitySetting {
  from: Day;
  capacity: Decimal;
  basis: string;
}

/** In order. A row that repeats the capacity last stated or reviewed sets nothing, and a review prevails over a row of its day. */
export function settingsOf(slices: readonly Slice[], reviews: readonly CapacitySetting[]): CapacitySetting[] {
  const stated: CapacitySetting[] = [];
  for (const { from, capacity, kind } of slices) {
    const last = stated.at(-1)?.capacity;
    if (kind !== 'interval' || (last !== undefined && (capacity ?? last) === last)) continue;
    stated.push({ from, capacity: capacity ?? '0', basis: 'the meter point' });
  }
  const byDay = new Map([...stated, ...reviews].map((setting) => [setting.from, setting]));
  const settings = [...byDay.values()].sort(byText(({ from }) => from));
  return settings.filter(
    (setting, index) => reviews.includes(setting) || setting.capacity !== settings[index - 1]?.capacity,
  );
}

export function settingOn(settings: readonly CapacitySetting[], day: Day): CapacitySetting | undefined {
  return settings.findLast(({ from }) => from <= day);
}
