import { type ExpectedAnswer, type Recipient, STAFF } from '../core/context.js';
import { Findings } from '../model/findings.js';
import { renamed, type Source } from '../model/source.js';
import type { Transaction } from '../store/store.js';
import { safeName } from '../transports/mailbox.js';
import { partnerOfParty } from './config/config.js';
import { GATEWAY } from './findings.js';
import { addAttempt, NO_RECORDS } from './journal/attempts.js';
import { storeBody } from './journal/bodies.js';
import { addEvent, addFile, changeFile } from './journal/files.js';
import { type FileRow, journal } from './journal/tables.js';
import type { Runtime } from './runtime.js';

/** The actor of everything that no person asked for. */
export const GATEWAY_ACTOR = 'gateway';

const queued = new WeakMap<Transaction, Set<number>>();

/** The ids of the files that a transaction has queued. */
export function queuedIn(transaction: Transaction): Set<number> {
  const ids = queued.get(transaction) ?? new Set();
  queued.set(transaction, ids);
  return ids;
}

export interface Parcel {
  to: Recipient;
  market: string | null;
  source: Source;
  format: string | null;
  expects?: ExpectedAnswer | undefined;
  /** The file that it answers or passes on. */
  cause?: FileRow | undefined;
}

/** A replay that comes to the same answer does not send it again. */
async function alreadyQueued(
  { ledger }: Transaction,
  file: Pick<FileRow, 'parent' | 'partner' | 'name' | 'sha256'>,
): Promise<number | undefined> {
  const { parent, partner, name, sha256 } = file;
  const twin = await journal(ledger)
    .selectFrom('files')
    .select(['id', 'sha256'])
    .where((where) => where.and({ parent, partner, name, direction: 'out' }))
    .orderBy('id', 'desc')
    .executeTakeFirst();
  return twin?.sha256 === sha256 ? twin.id : undefined;
}

async function holdForPartner(runtime: Runtime, { ledger }: Transaction, file: FileRow): Promise<void> {
  const findings = new Findings();
  const who = file.party === null ? `is named ${file.partner}` : `has the ${file.market} id ${file.party}`;
  findings.file(
    GATEWAY.noPartner,
    `No partner ${who}. Add it to the configuration, then \`gridpost resend ${file.id}\`.`,
  );
  const occasion = { at: runtime.clock(), actor: GATEWAY_ACTOR, name: file.name, body: file.body, request: {} };
  await addAttempt(ledger, file, occasion, { status: 'held', format: file.format, records: NO_RECORDS, findings });
}

/** Puts a file in the outbox, to be delivered once the transaction is committed, and gives its id. */
export async function queue(runtime: Runtime, transaction: Transaction, parcel: Parcel): Promise<number> {
  const { to, market, format, expects, cause } = parcel;
  const party = 'party' in to ? to.party : null;
  const partner = 'party' in to ? (partnerOfParty(runtime.config, market ?? '', to.party)?.name ?? '') : to.partner;
  const source = renamed(parcel.source, safeName(parcel.source.name));
  const addressed = { partner, name: source.name, parent: cause?.id ?? null };

  const store = async (): Promise<{ id: number; fresh: boolean }> => {
    const body = await storeBody(transaction.ledger, source);
    const twin = cause?.attempt ? await alreadyQueued(transaction, { ...addressed, ...body }) : undefined;
    if (twin !== undefined) return { id: twin, fresh: false };
    const file = await addFile(transaction.ledger, {
      ...addressed,
      ...body,
      direction: 'out',
      status: 'pending',
      format,
      market,
      party,
      arrival: 0,
      createdAt: runtime.clock(),
      reference: expects ? (expects.reference ?? source.name) : null,
      answerDue: expects?.due ?? null,
    });
    queuedIn(transaction).add(file.id);
    if (!runtime.config.partners.has(partner)) await holdForPartner(runtime, transaction, file);
    return { id: file.id, fresh: true };
  };
  return (cause?.attempt ? await transaction.savepoint(store, ({ fresh }) => fresh) : await store()).id;
}

export interface Answer {
  reference: string;
  outcome: 'acknowledged' | 'refused';
  detail?: string | undefined;
  /** The file that brought it. */
  from: FileRow | undefined;
}

/** Marks the last file sent under a reference. Only the partner that it went to, or staff, can answer it. */
export async function markAnswered(
  runtime: Runtime,
  { ledger }: Transaction,
  answer: Answer,
): Promise<number | undefined> {
  const { reference, outcome, from } = answer;
  let query = journal(ledger)
    .selectFrom('files')
    .select('id')
    .where('reference', '=', reference)
    .where('status', '!=', 'held');
  if (from && from.partner !== STAFF) query = query.where('partner', '=', from.partner);
  const sent = await query.orderBy('id', 'desc').executeTakeFirst();
  if (!sent) return undefined;
  await changeFile(ledger, sent.id, { status: outcome, problem: null });
  const detail = [from && `by file ${from.id}, ${from.name}`, answer.detail].filter(Boolean).join(': ');
  await addEvent(ledger, {
    file: sent.id,
    at: runtime.clock(),
    actor: from?.partner ?? GATEWAY_ACTOR,
    action: outcome,
    detail,
  });
  return sent.id;
}
