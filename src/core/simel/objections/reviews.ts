import { text } from '../../../model/values.js';
import type { Handler } from '../../handler.js';
import { Refused } from '../../refused.js';
import { loadCalendar } from '../calendar/calendar.js';
import type { SimelConfig } from '../config.js';
import { isAdmitted } from './admission.js';
import type { Family } from './families.js';
import { OBJECTIONS } from './findings.js';
import type { Objection, Review } from './objection.js';
import { type Heading, reviewOf } from './records.js';
import { objectionsNamedIn, saveObjections } from './store.js';
import { canBeWrittenAgain } from './writable.js';

function withReview(
  objection: Objection | undefined,
  review: Review,
  { scope, month, retailer }: Omit<Heading, 'distributor'>,
): Objection | Refused {
  const isOwn = objection?.scope === scope && objection.month === month && objection.retailer === retailer;
  if (!isOwn || objection.kind === 'pre-objection') {
    const message = `Retailer ${retailer} has no objection or self-objection with this id among the ${scope}s of ${month}. Copy it from the acknowledgement.`;
    return new Refused(OBJECTIONS.noObjection, message, { field: 'id' });
  }
  if (!objection.review) return { ...objection, review };
  return new Refused(OBJECTIONS.duplicate, 'Its review has been requested already. Leave it out.', { field: 'id' });
}

/** Takes a retailer's requests to have objections and self-objections looked at again. */
export function reviewHandler({ scope, review }: Family): Handler<SimelConfig> {
  return {
    id: `simel.${review}`,
    role: 'operator',
    async apply(file, { ledger }) {
      const heading = { scope, month: text(file.header, 'month'), retailer: text(file.header, 'retailer') };
      const calendar = await loadCalendar({ ledger });
      if (!isAdmitted(file, { ...heading, step: 'review', at: file.receivedAt, calendar })) return;
      for await (const entries of file.batches()) {
        const objections = await objectionsNamedIn(ledger, entries);
        for (const entry of entries) {
          const after =
            canBeWrittenAgain(entry) ??
            withReview(objections.get(text(entry.values, 'id')), reviewOf(entry.values, file), heading);
          if (after instanceof Refused) file.findings.record(entry, after.kind, after.message, after.place);
          else objections.set(after.id, after);
        }
        await saveObjections(ledger, [...objections.values()]);
      }
    },
  };
}
