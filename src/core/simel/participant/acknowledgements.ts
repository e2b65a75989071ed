import type { DataRecord, Entry } from '../../../model/document.js';
import { optionalText, text } from '../../../model/values.js';
import type { Ledger } from '../../../store/ledger.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { Refused, refuses } from '../../refused.js';
import { SERIES, type Series } from '../acknowledgements/series.js';
import type { SimelConfig } from '../config.js';
import { FILE, MEASURES } from '../findings.js';
import { coversWholeMonth, isSame, partiesAreNamed } from '../objections/claims.js';
import { FAMILIES } from '../objections/families.js';
import { OBJECTIONS } from '../objections/findings.js';
import type { Answer, Claim, Objection, ObjectionKind } from '../objections/objection.js';
import { answerOf, claimOf, type Heading, reviewOf, subjectOf } from '../objections/records.js';
import { deleteObjections, objectionsAbout, objectionsNamedIn, saveObjections } from '../objections/store.js';
import { isWellNamed, rankOf } from './naming.js';

interface Acknowledged {
  values: DataRecord;
  file: IncomingFile;
  known: Objection | undefined;
}

interface Batch {
  file: IncomingFile;
  ledger: Ledger;
  entries: Entry[];
}

/** An id is `CU_retailer_distributor_month_number`, and is all that names the parties to a point. */
function headingIn({ scope }: Series, values: DataRecord, { header }: IncomingFile): Heading | Refused {
  const [prefix, retailer = '', distributor = '', digits] = text(values, 'id').split('_');
  const month = text(header, 'month');
  const party = text(header, 'party');
  if (prefix !== FAMILIES[scope].prefix) {
    const message = `The id of an objection to a ${scope} starts with ${FAMILIES[scope].prefix}. Ask the operator to correct it.`;
    return new Refused(OBJECTIONS.noObjection, message, { field: 'id' });
  }
  if (digits !== month.replace('-', '')) {
    return new Refused(MEASURES.wrongDay, `The id is not of ${month}. Ask the operator to correct it.`, {
      field: 'id',
    });
  }
  if (party === retailer || party === distributor) return { scope, month, retailer, distributor };
  const message = `The objection is between ${retailer} and ${distributor}, and the file is for ${party}. Tell the operator.`;
  return new Refused(FILE.wrongSender, message, { field: 'id' });
}

/**
 * The answer in the latest acknowledgement stands, in whatever order they come.
 * A refusal without a reason is the operator's note of silence, and no answer.
 */
function latest(known: Answer | null | undefined, { values, file }: Acknowledged): Answer | null {
  const given = answerOf(values, file);
  const isAnswer = given.accepted || (values.accepted === false && optionalText(values, 'refusalReason') !== null);
  const rank = rankOf(file.header);
  return isAnswer && rank >= (known?.rank ?? '') ? { ...given, rank } : (known ?? null);
}

function listed(kind: ObjectionKind, claim: Claim, acknowledged: Acknowledged): Objection {
  const { values, file, known } = acknowledged;
  const first = { secondRetailer: null, receivedAt: file.receivedAt, file: file.id, review: null, allowed: null };
  const objection = { ...first, ...known, ...claim, id: text(values, 'id'), kind, acknowledged: true };
  const answer = latest(known?.answer, acknowledged);
  // Acknowledgements of reviews end before the last answers, which then show only here.
  const { review } = objection;
  const overturned = review && !review.answer && answer && answer.accepted !== (known?.answer?.accepted ?? false);
  return { ...objection, answer, review: overturned ? { ...review, answer } : review };
}

async function takeObjections(series: Series, kind: ObjectionKind, { file, ledger, entries }: Batch): Promise<void> {
  const subjects = entries.map(({ values }) => subjectOf(series.scope, values));
  const about = await objectionsAbout(ledger, subjects);
  const taken: Objection[] = [];
  const renamed: string[] = [];
  for (const entry of entries) {
    const { values } = entry;
    const heading = headingIn(series, values, file);
    if (heading instanceof Refused) {
      refuses(file.findings, entry, [heading]);
      continue;
    }
    const claim = claimOf(heading, values);
    if (refuses(file.findings, entry, [coversWholeMonth({ claim, values }), partiesAreNamed({ claim, values })]))
      continue;
    const known = about
      .get(claim.subject)
      ?.find((other) => (other.acknowledged ? other.id === values.id : isSame(other, kind, claim)));
    if (known && known.id !== values.id) renamed.push(known.id);
    taken.push(listed(kind, claim, { values, file, known }));
  }
  await deleteObjections(ledger, renamed);
  await saveObjections(ledger, taken);
}

function reviewed(acknowledged: Acknowledged): Objection | Refused {
  const { values, file, known } = acknowledged;
  if (!known) {
    const message = 'No acknowledgement has listed this objection. Load the one that does, then replay this file.';
    return new Refused(OBJECTIONS.noObjection, message, { field: 'id' });
  }
  const review = known.review ?? reviewOf(values, file);
  return { ...known, review: { ...review, answer: latest(review.answer, acknowledged) } };
}

async function takeReviews(series: Series, { file, ledger, entries }: Batch): Promise<void> {
  const objections = await objectionsNamedIn(ledger, entries);
  for (const entry of entries) {
    const { values } = entry;
    const heading = headingIn(series, values, file);
    const known = objections.get(text(values, 'id'));
    const after = heading instanceof Refused ? heading : reviewed({ values, file, known });
    if (after instanceof Refused) refuses(file.findings, entry, [after]);
    else objections.set(after.id, after);
  }
  await saveObjections(ledger, [...objections.values()]);
}

function acknowledgementHandler(series: Series): Handler<SimelConfig> {
  const { name, lists } = series;
  return {
    id: `simel.${name}`,
    role: 'participant',
    async apply(file, { ledger }) {
      if (!isWellNamed(file)) return;
      for await (const entries of file.batches()) {
        const batch = { file, ledger, entries };
        await (lists === 'review' ? takeReviews(series, batch) : takeObjections(series, lists, batch));
      }
    },
  };
}

/** A participant learns of its objections, and of what became of them, from the operator's acknowledgements. */
export const ACKNOWLEDGEMENT_HANDLERS = SERIES.map(acknowledgementHandler);
