import type { DataRecord } from '../../../model/document.js';
import { addMonths, type Instant, type Month } from '../../../model/time.js';
import type { DemoStep } from '../../demo.js';
import { Calendar, monthAt, periodOfMonth } from '../calendar/calendar.js';
import { windowOf } from '../calendar/windows.js';
import { MADRID } from '../config.js';
import { NO_RETAILER } from './families.js';

interface Party {
  partner: string;
  code: string;
}

export interface Cast {
  distributor: Party;
  retailer: Party;
  points: [open: string, refused: string];
}

/** The latest month whose objections began before today. Its time for answers has not ended, whatever the date. */
function contestedMonth(calendar: Calendar, now: Instant): Month {
  let month = addMonths(monthAt(now), -8);
  while (windowOf(calendar, month, 'objections').first >= MADRID.dayOf(now)) month = addMonths(month, -1);
  return month;
}

/** A retailer claims two points for a closed month. The distributor has refused one claim, and has yet to answer the other. */
export function objectionSteps(now: Instant, { distributor, retailer, points }: Cast): DemoStep[] {
  const calendar = new Calendar({ holidays: [], published: [], earlyClosures: [] });
  const month = contestedMonth(calendar, now);
  const day = windowOf(calendar, month, 'objections').first;
  const header = { distributor: distributor.code, retailer: retailer.code, month, created: day, version: 0 };
  const claim = (cups: string): DataRecord => ({
    cups,
    ...periodOfMonth(month),
    reason: '001',
    proposed: '228400',
    comment: 'Es cliente nuestro y no se ha publicado medida',
    toSelfObjection: false,
  });
  const refusal = { ...claim(points[1]), accepted: false, refusalReason: '1', replyComment: 'El alta es posterior' };
  return [
    {
      at: MADRID.at(day, '09:00'),
      from: retailer.partner,
      file: { format: 'simel.OBJE2', name: '', header, records: points.map(claim) },
    },
    {
      at: MADRID.at(day, '12:00'),
      from: distributor.partner,
      file: {
        format: 'simel.REOBJE2',
        name: '',
        header: { ...header, secondRetailer: NO_RETAILER },
        records: [refusal],
      },
    },
    { at: MADRID.at(day, '13:00'), job: 'publish', input: {} },
  ];
}
