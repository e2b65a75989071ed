import { Big, type Decimal } from '../../../model/decimal.js';
import type { Slice } from '../points/store.js';
import type { TariffRule } from './store.js';

const CRITERIA = ['group', 'voltage', 'configuration', 'kind'] as const;

function inRange(value: Decimal | null, from: Decimal | null, below: Decimal | null): boolean {
  if (value === null) return from === null && below === null;
  return (from === null || new Big(value).gte(from)) && (below === null || new Big(value).lt(below));
}

/** Step 1: the tariff of the first rule that a point's characteristics meet. */
export function determineTariff(rules: readonly TariffRule[], slice: Slice): string | null {
  const met = (rule: TariffRule): boolean =>
    CRITERIA.every((criterion) => rule[criterion] === null || rule[criterion] === slice[criterion]) &&
    inRange(slice.mic, rule.micFrom, rule.micBelow) &&
    inRange(slice.distance, rule.distanceFrom, rule.distanceBelow);
  return rules.find(met)?.tariff ?? null;
}
