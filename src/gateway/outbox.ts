import { compressed } from '../codecs/compress.js';
import type { ExpectedAnswer, Recipient } from '../core/context.js';
import { Findings } from '../model/findings.js';
import { renamed, type Source } from '../model/source.js';
import type { Transaction } from '../store/store.js';
import { safeName } from '../transports/names.js';
import { partnerOfParty } from './config/config.js';
import type { Packing } from './config/values.js';
import { GATEWAY } from './findings.js';
import { addKeys, NO_RECORDS } from './journal/attempts.js';
import { storeBody } from './journal/bodies.js';
import { addFile, changeFile, getFile } from './journal/files.js';
import { type FileRow, journal } from './journal/tables.js';
import { GATEWAY_ACTOR, type Runtime } from './runtime.js';
import { conclude } from './verdicts.js';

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
  /** By default, as the partner has it. */
  compress?: Packing | undefined;
  /** The business ids in it. */
  keys?: Iterable<string> | undefined;
  /** What is wrong with it, if it must not leave. */
  heldFor?: Findings | undefined;
  /** The file that it answers or passes on. */
  cause?: FileRow | undefined;
  /** A held file whose place it takes. */
  replaces?: number | undefined;
}

/** A replay that comes to the same answer does not send it again. */
async function alreadyQueued(
  { ledger }: Transaction,
  file: Pick<FileRow, 'parent' | 'partner' | 'name' | 'sha256'>,
): Promise<number | undefined> {
  const { parent, partner, name, sha256 } = file;
  const sameName = journal(ledger).selectFrom('files').select(['id', 'sha256', 'partner']);
  const siblings = await sameName
    .where((where) => where.and({ parent, name, direction: 'out' }))
    .orderBy('id')
    .execute();
  const twin = siblings.findLast((sibling) => sibling.partner === partner);
  return twin?.sha256 === sha256 ? twin.id : undefined;
}

function lackOfPartner(file: FileRow): Findings {
  const findings = new Findings();
  const who = file.party === null ? `is named ${file.partner}` : `has the ${file.market} id ${file.party}`;
  findings.file(
    GATEWAY.noPartner,
    `No partner ${who}. Add it to the configuration, then \`gridpost resend ${file.id}\`.`,
  );
  return findings;
}

/** Holds one of our files for its findings or, without any, releases it. Either is an attempt in its history. */
export async function holdOrRelease(
  runtime: Runtime,
  { ledger }: Transaction,
  file: FileRow,
  heldFor: Findings | undefined,
  actor = GATEWAY_ACTOR,
): Promise<void> {
  const occasion = { at: runtime.clock(), actor, name: file.name, body: file.body, request: {} };
  const status = heldFor ? 'held' : 'pending';
  const findings = heldFor ?? new Findings();
  await conclude(runtime, ledger, file, occasion, { status, format: file.format, records: NO_RECORDS, findings });
}

/** A file as it is delivered: packed if that is wanted, under a name that is safe in any folder. */
export function packed(source: Source, packing: Packing = 'none'): Source {
  const plain = renamed(source, safeName(source.name));
  if (packing === 'none') return plain;
  const archive = compressed(plain, packing);
  return renamed(archive, safeName(archive.name));
}

/** Puts a file in the outbox, to be delivered once the transaction is committed, and gives its id. */
export async function queue(runtime: Runtime, transaction: Transaction, parcel: Parcel): Promise<number> {
  const { config } = runtime;
  const { ledger } = transaction;
  const { to, market, format, expects, cause, heldFor, replaces } = parcel;
  const party = 'party' in to ? to.party : null;
  const partner = 'party' in to ? (partnerOfParty(config, market ?? '', to.party)?.name ?? '') : to.partner;
  const recipient = config.partners.get(partner);
  const source = packed(parcel.source, heldFor ? 'none' : (parcel.compress ?? recipient?.compress));
  const addressed = { partner, name: source.name, parent: cause?.id ?? null };
  const answer = {
    reference: expects ? (expects.reference ?? safeName(parcel.source.name)) : null,
    answerDue: expects?.due ?? null,
  };
  const mayBeTwin = Boolean(cause?.attempt) && !heldFor && replaces === undefined;

  const store = async (): Promise<{ id: number; fresh: boolean }> => {
    const body = await storeBody(ledger, source);
    const twin = mayBeTwin ? await alreadyQueued(transaction, { ...addressed, ...body }) : undefined;
    if (twin !== undefined) return { id: twin, fresh: false };
    const content = { format, market, party, ...addressed, ...body, ...answer };
    if (replaces !== undefined) await changeFile(ledger, replaces, content);
    const file = await (replaces === undefined
      ? addFile(ledger, { direction: 'out', status: 'pending', arrival: 0, createdAt: runtime.clock(), ...content })
      : getFile(ledger, replaces));
    queuedIn(transaction).add(file.id);
    runtime.recipients.add(partner);
    await addKeys(ledger, file.id, parcel.keys);
    const obstacle = heldFor ?? (recipient ? undefined : lackOfPartner(file));
    if (obstacle || replaces !== undefined) await holdOrRelease(runtime, transaction, file, obstacle);
    return { id: file.id, fresh: true };
  };
  return (mayBeTwin ? await transaction.savepoint(store, ({ fresh }) => fresh) : await store()).id;
}
