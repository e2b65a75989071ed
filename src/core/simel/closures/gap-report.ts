import type { DataRecord, DocumentStream } from '../../../model/document.js';
import type { Month } from '../../../model/time.js';
import type { ReadContext } from '../../context.js';
import { periodOfMonth } from '../calendar/calendar.js';
import type { SimelContext } from '../config.js';
import { AGGREGATIONS, MONTHLY_POINTS, SUPPLY_POINTS } from '../inventory/store.js';
import { MONTHLY_ENERGY } from '../measures/monthly-energy.js';
import { loadParticipants } from '../participants/store.js';
import { dispatch, type Party, type Sent } from './dispatch.js';
import type { Report } from './events.js';
import { aggregationsAtOdds, pointsWithoutEnergy, unsettledHours } from './gaps.js';
import { AGGREGATED, POINTS } from './holdings.js';

const OF_POINTS = [unsettledHours(POINTS)];
const OF_ALL = [...OF_POINTS, unsettledHours(AGGREGATED), pointsWithoutEnergy, aggregationsAtOdds];

/** For each participant that has anything in the month, the lines of its report. */
export async function* gapReports(
  { ledger, now }: ReadContext,
  month: Month,
  { to, pointsOnly }: Report,
): AsyncIterable<{ party: Party; lines: AsyncIterable<DataRecord[]> }> {
  const span = periodOfMonth(month);
  const participants = await loadParticipants(ledger);
  async function* linesFor(party: Party): AsyncIterable<DataRecord[]> {
    for (const search of pointsOnly ? OF_POINTS : OF_ALL) yield* search({ ledger, party, span, now, participants });
  }
  for (const kind of to) {
    const codes = new Set<string>();
    for (const register of [SUPPLY_POINTS, AGGREGATIONS, MONTHLY_POINTS, MONTHLY_ENERGY]) {
      for (const code of await register.partiesIn(ledger, kind, span)) codes.add(code);
    }
    for (const code of codes) yield { party: { kind, code }, lines: linesFor({ kind, code }) };
  }
}

export function sendReport(
  context: SimelContext,
  month: Month,
  party: Party,
  batches: DocumentStream['batches'],
): Promise<Sent | undefined> {
  return dispatch(context, party, { format: 'simel.GAPS', header: { month }, batches });
}

/** Gives the number of files sent. A participant whose month is in order gets none. */
export async function sendGapReports(
  context: SimelContext,
  month: Month,
  report: Report,
  isServed: (party: Party) => boolean,
): Promise<number> {
  let files = 0;
  for await (const { party, lines } of gapReports(context, month, report)) {
    if (isServed(party) && (await sendReport(context, month, party, lines))) files += 1;
  }
  return files;
}
