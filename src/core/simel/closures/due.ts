import { monthsFrom } from '../../../model/spans.js';
import { addMonths } from '../../../model/time.js';
import type { DueWork } from '../../market.js';
import { type Calendar, loadCalendar, monthAt } from '../calendar/calendar.js';
import type { SimelConfig, SimelContext } from '../config.js';
import type { ParticipantKind } from '../participants/store.js';
import { timeInUse } from '../reception/store.js';
import type { Party } from './dispatch.js';
import { estimateMonth } from './estimation.js';
import { type ClosureEvent, eventsOf, lastMorning, weeklyEvents } from './events.js';
import { sendGapReports } from './gap-report.js';
import { publishMonth } from './publishing.js';
import { retireLeavers } from './retirement.js';
import { eventsDone, noteDone } from './store.js';

/** A month is final after eleven or twelve. What was missed longer ago is left to `gridpost simel republish`. */
const MONTHS_BACK = 14;

function audienceOf(event: ClosureEvent): readonly ParticipantKind[] {
  return event.kind === 'report' ? event.report.to : event.publication.to;
}

/** After an outage, two advances or two reports would say the same. A closure is never left out. */
function isOvertaken(event: ClosureEvent, pending: readonly ClosureEvent[]): boolean {
  const replaces = (other: ClosureEvent): boolean =>
    other.kind === 'report' ? event.kind === 'report' : event.kind === 'advance' && !other.publication.retailer;
  const later = pending.filter((other) => other.month === event.month && other.due > event.due && replaces(other));
  return audienceOf(event).every((kind) => later.some((other) => audienceOf(other).includes(kind)));
}

/** Gives the number of files sent. */
async function perform(event: ClosureEvent, context: SimelContext, calendar: Calendar): Promise<number> {
  const { month, due } = event;
  const retailer = event.kind === 'report' ? undefined : event.publication.retailer;
  // A retailer whose month was closed early hears no more of it.
  const concerns = (code: string): boolean => (retailer ? code === retailer : !calendar.closedEarly(month, code, due));
  const isServed = ({ kind, code }: Party): boolean => kind === 'distributor' || concerns(code);
  if (event.kind === 'report') return sendGapReports(context, month, event.report, isServed);

  const { publication } = event;
  const notices = publication.retires ? await retireLeavers(context, month, { retailer, concerns }) : 0;
  if (publication.estimates) await estimateMonth(context, month, concerns);
  return notices + (await publishMonth(context, event, publication, isServed)).length;
}

/** Only what fell due while the concentrator was in use, and only for months since whose start it has loaded a file. */
async function run(context: SimelContext): Promise<void> {
  const { ledger, now, config } = context;
  const inUse = await timeInUse(ledger);
  if (!inUse || lastMorning(now) < inUse.first) return;

  const calendar = await loadCalendar(context);
  const weekly = config.weeklyPublications ? weeklyEvents(now) : [];
  const earliest = addMonths(monthAt(now), -MONTHS_BACK);
  const months = monthsFrom(earliest, monthAt(inUse.last));
  const done = await eventsDone(ledger, earliest);
  const pending = [...months.flatMap((month) => eventsOf(month, calendar)), ...weekly]
    .filter(({ month, name, due }) => inUse.first <= due && due <= now && !done.has(`${month} ${name}`))
    .sort((a, b) => a.due.localeCompare(b.due));
  for (const event of pending) {
    const files = isOvertaken(event, pending) ? null : await perform(event, context, calendar);
    await noteDone(ledger, { month: event.month, event: event.name, due: event.due, at: now, files });
  }
}

export const closuresDue: DueWork<SimelConfig> = { name: 'closures', role: 'operator', run };
