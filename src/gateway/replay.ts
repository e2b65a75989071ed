import { isArchive, membersOf } from '../codecs/intake/archives.js';
import { UsageError } from '../model/errors.js';
import { Unreadable } from '../model/finding.js';
import type { Report } from '../model/report.js';
import type { Source } from '../model/source.js';
import type { Transaction } from '../store/store.js';
import { type ByHand, byHand, UNNAMED_ACTOR } from './by-hand.js';
import { addAttempt, attemptsOf, type Request, tookEffect } from './journal/attempts.js';
import { bodySource, storeBody } from './journal/bodies.js';
import { getFile, membersIn } from './journal/files.js';
import { isHeldForFindings } from './journal/routings.js';
import type { FileRow } from './journal/tables.js';
import { archiveOutcome, attempt } from './processing/attempt.js';
import { loadedCopyOf, markDuplicate } from './processing/duplicates.js';
import { catchUp } from './processing/process.js';
import type { Runtime } from './runtime.js';

export interface ReplayOptions extends ByHand, Request {
  /** A corrected file, read in place of the last attempt's. */
  correction?: Source | undefined;
  /** The name to read it under. By default it keeps its own, unless that was not recognised. */
  name?: string | undefined;
}

async function soleContentOf(
  runtime: Runtime,
  correction: Source,
  keep: (content: Source) => Promise<number>,
): Promise<number> {
  const bodies: number[] = [];
  try {
    for await (const member of membersOf(correction, runtime.config.limits)) bodies.push(await keep(member));
  } catch (error) {
    throw error instanceof Unreadable ? new UsageError(`${correction.name}: ${error.message}`) : error;
  }
  const [body, other] = bodies;
  if (body === undefined || other !== undefined)
    throw new UsageError(`${correction.name} must hold one file to correct one.`);
  return body;
}

/** Keeps an archive's verdict in step with its members'. */
async function reviewArchive(runtime: Runtime, transaction: Transaction, id: number, actor: string): Promise<void> {
  const archive = await getFile(transaction.ledger, id);
  const outcome = archiveOutcome(await membersIn(transaction.ledger, archive));
  const occasion = { at: runtime.clock(), actor, name: archive.name, body: archive.body, request: {} };
  if (outcome.status !== archive.status) await addAttempt(transaction.ledger, archive, occasion, outcome);
}

async function replayOne(
  runtime: Runtime,
  transaction: Transaction,
  file: FileRow,
  options: ReplayOptions,
): Promise<Report[]> {
  const { ledger } = transaction;
  const { catalog } = runtime;
  const { correction, actor = UNNAMED_ACTOR } = options;
  const last = (await attemptsOf(ledger, file)).at(-1) ?? { ...file, request: '{}' };
  const asked: Request = JSON.parse(last.request);
  const request = {
    format: options.format === undefined ? asked.format : catalog.get(options.format).id,
    settings: { ...asked.settings, ...options.settings },
  };
  const misnamed =
    correction && !catalog.byFileName(last.name) && (last.format === null || catalog.byFileName(correction.name));
  const name = options.name ?? (misnamed ? correction.name : last.name);
  const keep = async (content: Source): Promise<number> => (await storeBody(ledger, content)).body;
  const copy = await loadedCopyOf(runtime, ledger, file);
  if (copy && correction)
    throw new UsageError(`File ${file.id} came again as file ${copy.id}, which is loaded. Correct that one.`);
  let { body } = last;
  if (correction) {
    // Members are new files, which would know nothing of what this one has loaded.
    const stillArchive = !tookEffect(file.status) && /\.(gz|bz2|zip)$/i.test(name) && (await isArchive(correction));
    body = stillArchive ? await keep(correction) : await soleContentOf(runtime, correction, keep);
  }
  const occasion = { at: runtime.clock(), actor, name, body, request };
  const reports = copy
    ? [await markDuplicate(ledger, file, copy, occasion)]
    : await attempt(runtime, transaction, { file, occasion, source: await bodySource(ledger, body, name) });
  if (file.parent !== null) await reviewArchive(runtime, transaction, file.parent, actor);
  return reports;
}

/** The file to process again for an id: that file itself, or the cause of one that is held for its findings. */
async function causeOf({ ledger }: Transaction, id: string | number): Promise<FileRow> {
  const file = await getFile(ledger, id);
  if (file.direction === 'in') return file;
  if (file.parent !== null && (await isHeldForFindings(ledger, file))) return getFile(ledger, file.parent);
  throw new UsageError(`File ${id} is one of ours. To deliver it again, \`gridpost resend ${id}\`.`);
}

/** Processes a file again, at today's clock. Records that are already loaded are skipped. */
export function replay(runtime: Runtime, given: string | number, options: ReplayOptions): Promise<Report[]> {
  return byHand(runtime, options, async (transaction) => {
    const { id, partner } = await causeOf(transaction, given);
    await catchUp(runtime, transaction, partner);
    const file = await getFile(transaction.ledger, id);
    if (file.status === 'duplicate')
      throw new UsageError(`File ${id} is a duplicate. Replay its original: \`gridpost files ${id}\` names it.`);
    const members = await membersIn(transaction.ledger, file);
    if (members.length === 0) return replayOne(runtime, transaction, file, options);
    if (members.length > 1 && (options.correction || options.name)) {
      throw new UsageError(
        `File ${id} is an archive. Correct one of its members: ${members.map((member) => member.id).join(', ')}.`,
      );
    }
    const reports: Report[] = [];
    for (const member of members.filter(({ status }) => status !== 'duplicate')) {
      reports.push(...(await replayOne(runtime, transaction, member, options)));
    }
    return reports;
  });
}
