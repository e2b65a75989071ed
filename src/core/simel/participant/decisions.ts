import { openFile } from '../../../codecs/open.js';
import type { DataRecord } from '../../../model/document.js';
import type { Findings } from '../../../model/findings.js';
import type { Source } from '../../../model/source.js';
import { text } from '../../../model/values.js';
import { Refused, refuses } from '../../refused.js';
import type { SimelContext } from '../config.js';
import { FILE } from '../findings.js';
import { barsTo } from '../objections/admission.js';
import { OBJECTIONS } from '../objections/findings.js';
import { todayIn } from '../objections/listing.js';
import type { Objection, Reply } from '../objections/objection.js';
import { replyOf, secondRetailerOf } from '../objections/records.js';
import { type Today, withAnswer } from '../objections/states.js';
import { objectionsNamedIn } from '../objections/store.js';
import { canBeWrittenAgain } from '../objections/writable.js';

export interface Decision {
  objection: Objection;
  reply: Reply;
  secondRetailer: string | null;
}

const UNKNOWN = new Refused(
  OBJECTIONS.noObjection,
  'No acknowledgement has listed this id. `gridpost simel objections` shows the open ones.',
  { field: 'id' },
);
const REPEATED = new Refused(OBJECTIONS.duplicate, 'An earlier row decides this objection. Keep one of the two.', {
  field: 'id',
});

function isOursToAnswer({ objection }: Decision, { config }: SimelContext): Refused | undefined {
  if (config.id !== objection.retailer || config.id === objection.distributor) return undefined;
  const message = `Distributor ${objection.distributor} answers this objection. A retailer can only ask for a review.`;
  return new Refused(FILE.wrongSender, message, { field: 'id' });
}

/** The concentrator's own rules, as far as its acknowledgements have told us how things stand. */
function wouldBeRefused({ objection, reply }: Decision, { now }: SimelContext, today: Today): (Refused | undefined)[] {
  const outcome = withAnswer(objection, { ...reply, at: now, file: 0 }, today);
  const bars = barsTo({ ...objection, step: 'answer', at: now, calendar: today.calendar });
  return [...bars, outcome instanceof Refused ? outcome : undefined];
}

function decisionOf(objection: Objection, values: DataRecord): Decision {
  return { objection, reply: replyOf(values), secondRetailer: secondRetailerOf(values, objection.retailer) };
}

/** Reads a table of decisions, and reports each one that could not be sent today. */
export async function readDecisions(table: Source, context: SimelContext, findings: Findings): Promise<Decision[]> {
  const { formats, limits, ledger } = context;
  const file = await openFile(table, { catalog: formats, limits, findings, format: 'simel.decisions' });
  const today = await todayIn(context);
  const decisions = new Map<string, Decision>();
  for await (const batch of file.batches()) {
    const entries = batch.filter(({ refused }) => !refused);
    const objections = await objectionsNamedIn(ledger, entries);
    for (const entry of entries) {
      const id = text(entry.values, 'id');
      const objection = objections.get(id);
      if (!objection || decisions.has(id)) {
        refuses(findings, entry, [objection ? REPEATED : UNKNOWN]);
        continue;
      }
      const decision = decisionOf(objection, entry.values);
      const found = [
        isOursToAnswer(decision, context),
        canBeWrittenAgain(entry),
        ...wouldBeRefused(decision, context, today),
      ];
      if (!refuses(findings, entry, found)) decisions.set(id, decision);
    }
  }
  return [...decisions.values()];
}
