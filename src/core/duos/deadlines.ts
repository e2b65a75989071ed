import { addMonths, firstDayOf, monthOf } from '../../model/time.js';
import type { Deadline } from '../market.js';
import { BELFAST, type DuosReadContext } from './config.js';

/** The guide sets no time limits, so these are the moments from which the operator's work can be done. */
export async function deadlines({ now, config }: DuosReadContext): Promise<Deadline[]> {
  if (config.role !== 'operator') return [];
  const month = monthOf(BELFAST.dayOf(now));
  const year = addMonths(month, 3).slice(0, 4);
  return [
    {
      at: BELFAST.startOf(firstDayOf(addMonths(month, 1))),
      title: `DUoS, transactions and PSO can be billed for ${month}`,
    },
    { at: BELFAST.startOf(`${year}-10-01`), title: `Chargeable service capacities are reviewed for ${year}` },
  ];
}
