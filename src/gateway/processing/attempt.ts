import { isArchive, membersOf } from '../../codecs/intake/archives.js';
import { messageOf, UsageError } from '../../model/errors.js';
import { Unreadable } from '../../model/finding.js';
import { Findings } from '../../model/findings.js';
import type { Report, Status } from '../../model/report.js';
import type { Source } from '../../model/source.js';
import { isOutage } from '../../store/outage.js';
import type { Transaction } from '../../store/store.js';
import { GATEWAY } from '../findings.js';
import { addAttempt, NO_RECORDS, type Outcome, type Request, tookEffect } from '../journal/attempts.js';
import { bodySource, storeBody } from '../journal/bodies.js';
import { addFile } from '../journal/files.js';
import type { FileRow } from '../journal/tables.js';
import { GATEWAY_ACTOR, type Runtime } from '../runtime.js';
import { conclude } from '../verdicts.js';
import { markDuplicate, originalOf } from './duplicates.js';
import { type Hearing, judge } from './judge.js';

/** Who asks for an attempt, and with what. */
export interface Asker {
  actor: string;
  request: Request;
}

export const UNASKED: Asker = { actor: GATEWAY_ACTOR, request: {} };

/** `bareAttempt`, where a file that trips a fault of ours is marked and blocks nothing. In an outage it waits. */
export async function attempt(runtime: Runtime, transaction: Transaction, hearing: Hearing): Promise<Report[]> {
  const { file, occasion } = hearing;
  try {
    return await transaction.savepoint(() => bareAttempt(runtime, transaction, hearing));
  } catch (error) {
    const personCanMend = error instanceof UsageError && occasion.actor !== GATEWAY_ACTOR;
    if (isOutage(error) || runtime.signal.aborted || personCanMend) throw error;
    runtime.log.error({ err: error, file: file.id }, `Processing ${file.name} failed`);
    const findings = new Findings();
    findings.file(
      GATEWAY.failed,
      `${messageOf(error)} Nothing was loaded. Once the cause is gone, \`gridpost replay ${file.id}\`.`,
    );
    const format = occasion.request.format ?? runtime.catalog.byFileName(occasion.name)?.id ?? file.format;
    return [
      await conclude(runtime, transaction.ledger, file, occasion, {
        status: 'failed',
        format,
        records: NO_RECORDS,
        findings,
      }),
    ];
  }
}

/** An archive has no records of its own: its verdict sums up its members'. */
export function archiveOutcome(members: Pick<Report, 'status'>[]): Outcome {
  const fresh = members.filter(({ status }) => status !== 'duplicate');
  let status: Status = fresh.some((member) => tookEffect(member.status)) ? 'partial' : 'rejected';
  if (fresh.every((member) => member.status === 'accepted')) status = 'accepted';
  if (fresh.length === 0 && members.length > 0) status = 'duplicate';
  return { status, format: null, records: NO_RECORDS, findings: new Findings() };
}

/** Journals each member of an archive as a file of its own; or, if the archive is broken, none of them. */
async function unpack(
  runtime: Runtime,
  transaction: Transaction,
  { file, source }: Hearing,
): Promise<FileRow[] | Unreadable> {
  const { ledger } = transaction;
  const { partner, arrival, createdAt } = file;
  const keepAll = async (): Promise<FileRow[]> => {
    const members: FileRow[] = [];
    for await (const member of membersOf(source, runtime.config.limits)) {
      const body = await storeBody(ledger, member);
      const name = member.name.replaceAll('\0', '_');
      members.push(
        await addFile(ledger, {
          ...body,
          direction: 'in',
          status: 'received',
          partner,
          arrival,
          createdAt,
          name,
          parent: file.id,
        }),
      );
    }
    return members;
  };
  return transaction.savepoint(keepAll).catch((error: unknown) => {
    if (error instanceof Unreadable) return error;
    throw error;
  });
}

/** Stands for the content of a broken archive, so that its market refuses and answers it like any unreadable file. */
function unreadableContent(archive: Source, error: Unreadable): Source {
  const open = (): never => {
    throw error;
  };
  return { name: archive.name.replace(/\.(gz|bz2|zip)$/i, ''), open };
}

/** Makes an attempt at a file, and gives a report for it or for each of its members. If it throws, the transaction is spoilt. */
export async function bareAttempt(runtime: Runtime, transaction: Transaction, hearing: Hearing): Promise<Report[]> {
  const { file, occasion } = hearing;
  const hear = async (source: Source): Promise<Report[]> => {
    const { partner, outcome } = await judge(runtime, transaction, { ...hearing, source });
    return [await conclude(runtime, transaction.ledger, { ...file, partner }, occasion, outcome)];
  };
  if (!(await isArchive(hearing.source))) return hear(hearing.source);
  const members = await unpack(runtime, transaction, hearing);
  if (members instanceof Unreadable) return hear(unreadableContent(hearing.source, members));
  const reports: Report[] = [];
  for (const member of members) reports.push(...(await firstAttempt(runtime, transaction, member, occasion)));
  await addAttempt(transaction.ledger, file, occasion, archiveOutcome(reports));
  return reports;
}

/** Processes a file that has just been journalled. */
export async function firstAttempt(
  runtime: Runtime,
  transaction: Transaction,
  file: FileRow,
  { actor, request }: Asker,
  make = attempt,
): Promise<Report[]> {
  const occasion = { at: runtime.clock(), actor, request, name: file.name, body: file.body };
  const original = await originalOf(runtime, transaction.ledger, file, request);
  if (original) return [await markDuplicate(transaction.ledger, file, original, occasion)];
  return make(runtime, transaction, {
    file,
    occasion,
    source: await bodySource(transaction.ledger, file.body, file.name),
  });
}
