import type { DataRecord } from '../../../model/document.js';
import { daysOfMonth } from '../../../model/spans.js';
import { eachDay, type Instant, type Month } from '../../../model/time.js';
import { loadCalendar, periodOfMonth } from '../calendar/calendar.js';
import type { SimelContext } from '../config.js';
import { type Span, spanOf } from '../measures/hours.js';
import { CONTENTS, type Content } from './contents.js';
import { dispatch, type Party, type Sent } from './dispatch.js';
import type { ClosureCode, Publication } from './events.js';
import { issuedFor, noteIssued } from './store.js';

/** A month as it is published at one time. */
interface Edition {
  month: Month;
  closure: ClosureCode;
  /** A retailer's month may have been closed early, whatever the others' state. */
  closureOf(retailer: string): ClosureCode;
}

/** The day or month of each file of one kind. */
function filesOf({ daily }: Content, month: Month): { span: Span; period: string }[] {
  if (!daily) return [{ span: periodOfMonth(month), period: month }];
  const { from, to } = daysOfMonth(month);
  return [...eachDay(from, to)].map((day) => ({ span: spanOf(day), period: day }));
}

/** A file replaces the one before it whole, so one that the party has had is sent again even when nothing is left of it. */
async function publishTo(
  context: SimelContext,
  party: Party,
  content: Content,
  { month, closure, closureOf }: Edition,
  had: readonly string[],
): Promise<Sent[]> {
  const { ledger } = context;
  const { format } = content;
  async function* recordsIn(span: Span): AsyncIterable<DataRecord[]> {
    for await (const tenures of content.register.heldBy(ledger, party.kind, party.code, span)) {
      yield await content.records({ ledger, tenures, span, closureOf });
    }
  }
  const state = { closure: party.kind === 'retailer' ? closureOf(party.code) : closure, activity: 'CLE' };
  const sent: Sent[] = [];
  for (const { span, period } of filesOf(content, month)) {
    const header = { ...state, [content.daily ? 'day' : 'month']: period };
    const evenIfEmpty = had.includes(period);
    const file = await dispatch(context, party, { format, header, batches: recordsIn(span) }, { evenIfEmpty });
    if (!file) continue;
    sent.push(file);
    if (!evenIfEmpty) await noteIssued(ledger, { month, format, ...party, period });
  }
  return sent;
}

/** Sends each participant concerned its own part of a month as it stands now. Early closures count up to `due`. */
export async function publishMonth(
  context: SimelContext,
  { month, due }: { month: Month; due: Instant },
  { closure, to, retailer }: Publication,
  isServed: (party: Party) => boolean,
): Promise<Sent[]> {
  const { ledger } = context;
  const calendar = await loadCalendar(context);
  const closureOf = (code: string): ClosureCode => (calendar.closedEarly(month, code, due) ? 'HC' : closure);
  const sent: Sent[][] = [];
  for (const content of CONTENTS) {
    for (const kind of to) {
      const issued = await issuedFor(ledger, { month, format: content.format, kind });
      const holders = await content.register.partiesIn(ledger, kind, periodOfMonth(month), retailer);
      // An early closure is no news to a distributor that has nothing of that retailer's.
      const former = retailer && kind === 'distributor' ? [] : issued.map(({ code }) => code);
      for (const code of new Set([...holders, ...former])) {
        if (!isServed({ kind, code })) continue;
        const had = issued.filter((file) => file.code === code).map(({ period }) => period);
        sent.push(await publishTo(context, { kind, code }, content, { month, closure, closureOf }, had));
      }
    }
  }
  return sent.flat();
}
