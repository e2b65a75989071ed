import { addDays } from '../../model/time.js';
import type { Deadline, DueWork } from '../market.js';
import { BRUSSELS, type UmigConfig, type UmigReadContext } from './config.js';
import { exportTimeOf, lastDueDay } from './measures/calendar.js';
import { closeDays } from './measures/night.js';
import { announceChanges } from './points/announcements.js';
import { sendReadings } from './readings/sending.js';
import { readAtTariffChanges } from './readings/tariff-readings.js';
import { closeDueRequests } from './requests/rectification.js';
import { openRequestsByDate } from './requests/store.js';
import { calculateSeries } from './series/calculation.js';
import { sendSeries } from './series/quarter-hours.js';

/** The grid operator's work. Each step leaves in the ledger what the later ones take up. */
export const DUE_WORK: readonly DueWork<UmigConfig>[] = [
  { name: 'close requests', role: 'operator', run: closeDueRequests },
  { name: 'announce changes', role: 'operator', run: announceChanges },
  { name: 'read at tariff changes', role: 'operator', run: readAtTariffChanges },
  { name: 'close days', role: 'operator', run: closeDays },
  { name: 'calculate series', role: 'operator', run: calculateSeries },
  { name: 'send series', role: 'operator', run: sendSeries },
  { name: 'send readings', role: 'operator', run: sendReadings },
];

export async function deadlines({ ledger, now }: UmigReadContext): Promise<Deadline[]> {
  const day = addDays(lastDueDay(now), 1);
  const requests = await openRequestsByDate(ledger, addDays(BRUSSELS.dayOf(now), 1));
  return [
    { at: exportTimeOf(day), title: `Quarter-hour values of ${day}` },
    ...requests.map(({ validFrom, count }) => ({
      at: BRUSSELS.startOf(validFrom),
      title: count === 1 ? 'An open request takes effect' : `${count} open requests take effect`,
    })),
  ];
}
