import type { Entry } from '../../../model/document.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { Refused, refuses } from '../../refused.js';
import { loadCalendar } from '../calendar/calendar.js';
import { MADRID, type SimelConfig } from '../config.js';
import { loadParticipants } from '../participants/store.js';
import { isAdmitted } from './admission.js';
import { absentParticipant, coversWholeMonth, differences, isBetween, partiesAreNamed } from './claims.js';
import type { Family } from './families.js';
import { OBJECTIONS } from './findings.js';
import { type Claim, mattersOf, type Objection } from './objection.js';
import { answerOf, claimOf, type Heading, headingOf, secondRetailerOf, subjectOf } from './records.js';
import { type Today, withAnswer } from './states.js';
import { objectionsAbout, saveObjections } from './store.js';
import { canBeWrittenAgain } from './writable.js';

/** The objections that an answer repeats: several when a retailer's objection has a self-objection's very words. */
function repeatedBy(claim: Claim, known: Objection[]): Objection[] | Refused {
  const candidates = known
    .filter((objection) => objection.kind !== 'pre-objection' && isBetween(objection, claim))
    .map((objection) => ({ objection, fields: differences(objection, claim) }))
    .sort((a, b) => a.fields.length - b.fields.length);
  const repeated = candidates.filter(({ fields }) => fields.length === 0).map(({ objection }) => objection);
  if (repeated.length > 0) return repeated;
  const nearest = candidates[0];
  const field = nearest?.fields[0];
  if (!nearest || !field) {
    const message = `Retailer ${claim.retailer} has no objection to this ${claim.scope} in ${claim.month}. Check the record and the file's name.`;
    return new Refused(OBJECTIONS.noObjection, message);
  }
  const { objection } = nearest;
  const message = `An answer must repeat its objection, and ${objection.id} has ${JSON.stringify(objection[field] ?? '')} as ${field}. Copy it from the acknowledgement.`;
  return new Refused(OBJECTIONS.noObjection, message, { field });
}

/** Accepting an objection to the inventory for two retailers also answers the second one's own objection to it. */
function sharedAnswers(answered: Objection, known: Objection[]): Objection[] {
  const { id, answer, review, secondRetailer } = answered;
  if (!answer?.accepted || review || !secondRetailer || !mattersOf(answered).includes('inventory')) return [];
  return known
    .filter((other) => other.kind === 'objection' && isBetween(other, { ...answered, retailer: secondRetailer }))
    .filter((other) => other.answer === null && mattersOf(other).includes('inventory'))
    .map((other) => ({ ...other, answer: { ...answer, sharedWith: id } }));
}

interface Hearing {
  file: IncomingFile;
  heading: Heading;
  secondRetailer: string | null;
  today: Today;
}

/** The objections as a record leaves them. */
function answeredBy({ values }: Entry, known: Objection[], hearing: Hearing): Objection[] | Refused {
  const claim = claimOf(hearing.heading, values);
  const repeated = repeatedBy(claim, known);
  if (repeated instanceof Refused) return repeated;
  const answer = answerOf(values, hearing.file);
  // A retailer's objection comes first, and is the one that a refusal speaks of.
  const outcomes = repeated
    .toSorted((a, b) => Number(b.kind === 'objection') - Number(a.kind === 'objection'))
    .map((objection) => withAnswer(objection, answer, hearing.today));
  const outcome = outcomes.find((candidate) => !(candidate instanceof Refused)) ?? outcomes[0];
  if (!outcome || outcome instanceof Refused) return outcome ?? [];
  // A refusal opens nothing, so it brings in no second retailer for a later acceptance to open.
  const named = answer.accepted ? hearing.secondRetailer : null;
  const answered = { ...outcome, secondRetailer: named ?? outcome.secondRetailer };
  return [answered, ...sharedAnswers(answered, known)];
}

/** Takes the distributor's answers, both to objections and to review requests. */
export function answeringHandler(family: Family): Handler<SimelConfig> {
  return {
    id: `simel.${family.answer}`,
    role: 'operator',
    async apply(file, { ledger }) {
      const { findings, receivedAt } = file;
      const heading = headingOf(family.scope, file.header);
      const calendar = await loadCalendar({ ledger });
      if (!isAdmitted(file, { ...heading, step: 'answer', at: receivedAt, calendar })) return;
      const secondRetailer = secondRetailerOf(file.header, heading.retailer);
      const absent = absentParticipant(await loadParticipants(ledger), heading.month, [['retailer', secondRetailer]]);
      if (absent && findings.file(absent.kind, absent.message)) return;

      const hearing = { file, heading, secondRetailer, today: { calendar, day: MADRID.dayOf(receivedAt) } };
      for await (const entries of file.batches()) {
        const subjects = entries.map(({ values }) => subjectOf(family.scope, values));
        const objections = await objectionsAbout(ledger, subjects);
        const changed: Objection[] = [];
        for (const entry of entries) {
          const claim = claimOf(heading, entry.values);
          const stated = { claim, values: entry.values };
          if (refuses(findings, entry, [canBeWrittenAgain(entry), coversWholeMonth(stated), partiesAreNamed(stated)]))
            continue;
          const known = objections.get(claim.subject) ?? [];
          const after = answeredBy(entry, known, hearing);
          if (after instanceof Refused) {
            findings.record(entry, after.kind, after.message, after.place);
            continue;
          }
          const current = known.map((objection) => after.find(({ id }) => id === objection.id) ?? objection);
          objections.set(claim.subject, current);
          changed.push(...after);
        }
        await saveObjections(ledger, changed);
      }
    },
  };
}
