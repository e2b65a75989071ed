import type { DataRecord } from '../../../model/document.js';
import { daysOfMonth } from '../../../model/spans.js';
import { eachDay, type Month } from '../../../model/time.js';
import { periodOfMonth } from '../calendar/calendar.js';
import type { SimelContext } from '../config.js';
import { type Span, spanOf } from '../measures/hours.js';
import { CONTENTS, type Content } from './contents.js';
import { dispatch, type Party, type Sent } from './dispatch.js';
import type { Publication } from './events.js';

/** The day or month of each file of one kind. */
function filesOf({ daily }: Content, month: Month): { span: Span; named: DataRecord }[] {
  if (!daily) return [{ span: periodOfMonth(month), named: { month } }];
  const { from, to } = daysOfMonth(month);
  return [...eachDay(from, to)].map((day) => ({ span: spanOf(day), named: { day } }));
}

async function publishTo(
  context: SimelContext,
  party: Party,
  content: Content,
  { month, closure, retailer }: Publication & { month: Month },
): Promise<Sent[]> {
  const { ledger } = context;
  async function* recordsIn(span: Span): AsyncIterable<DataRecord[]> {
    for await (const held of content.register.heldBy(ledger, party.kind, party.code, span)) {
      const tenures = held.filter((tenure) => tenure.retailer === (retailer ?? tenure.retailer));
      yield await content.records({ ledger, tenures, span, closure });
    }
  }
  const sent: Sent[] = [];
  for (const { span, named } of filesOf(content, month)) {
    const header = { ...named, closure, activity: 'CLE' };
    const file = await dispatch(context, party, { format: content.format, header, batches: recordsIn(span) });
    if (file) sent.push(file);
  }
  return sent;
}

/** Sends each participant concerned its own part of a month as it stands now. */
export async function publishMonth(
  context: SimelContext,
  month: Month,
  publication: Publication,
  isServed: (party: Party) => boolean,
): Promise<Sent[]> {
  const sent: Sent[][] = [];
  for (const content of CONTENTS) {
    for (const kind of publication.to) {
      for (const code of await content.register.partiesIn(context.ledger, kind, periodOfMonth(month))) {
        if (isServed({ kind, code }))
          sent.push(await publishTo(context, { kind, code }, content, { ...publication, month }));
      }
    }
  }
  return sent.flat();
}
