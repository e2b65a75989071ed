import type { DataRecord, DocumentStream } from '../../../model/document.js';
import { addMinutes, type Instant } from '../../../model/time.js';
import { text } from '../../../model/values.js';
import type { ExpectedAnswer, Recipient } from '../../context.js';
import type { UmigContext } from '../config.js';

/** Says that a party's id is a GLN. */
const GS1 = '14';
const MINUTES_TO_ACKNOWLEDGE = 24 * 60;
const REFERENCES_A_DAY = 1e8;

export function acknowledgementOf(reference: string, now: Instant): ExpectedAnswer {
  return { reference, due: addMinutes(now, MINUTES_TO_ACKNOWLEDGE) };
}

/** Fills in what a header leaves out of its envelope. Times in UNB are UTC. */
export async function addressed(header: DataRecord, { config, now, next }: UmigContext): Promise<DataRecord> {
  const given = Object.fromEntries(Object.entries(header).filter(([, value]) => value !== null && value !== ''));
  const digits = now.replace(/\D/g, '');
  // The date keeps references apart if a ledger is ever begun anew.
  const newReference = async (): Promise<string> =>
    digits.slice(2, 8) + String((await next('interchange')) % REFERENCES_A_DAY).padStart(8, '0');
  return {
    sender: config.id,
    senderQualifier: GS1,
    recipientQualifier: GS1,
    date: digits.slice(given.syntaxVersion === '4' ? 0 : 2, 8),
    time: digits.slice(8, 12),
    documentTime: `${now.slice(0, 16)}:00Z`,
    ...given,
    reference: given.reference ?? (await newReference()),
  };
}

export interface Sent {
  /** Its id in the journal. */
  file: number;
  reference: string;
}

/** Queues one interchange. One that asks for a CONTRL is followed until that comes. */
export async function sendInterchange(
  context: UmigContext,
  to: Recipient,
  { format, header: given, batches }: Omit<DocumentStream, 'name'>,
): Promise<Sent> {
  const header = await addressed(given, context);
  const reference = text(header, 'reference');
  const name = `${context.config.id}_${reference}_${format.split('.').at(-1)}.edi`;
  const expects = header.acknowledge ? acknowledgementOf(reference, context.now) : undefined;
  return { file: await context.send({ to, expects, document: { format, name, header, batches } }), reference };
}

export interface Consignment {
  format: string;
  /** The recipient's GLN. */
  to: string;
  /** At least one. */
  records: DataRecord[] | AsyncIterable<DataRecord[]>;
}

/** Sends records to a party, in one file. Its envelope, its references and its name are filled in. */
export function sendRecords(context: UmigContext, { format, to, records }: Consignment): Promise<Sent> {
  const batches = Array.isArray(records) ? [records] : records;
  return sendInterchange(context, { party: to }, { format, header: { recipient: to, acknowledge: '1' }, batches });
}
