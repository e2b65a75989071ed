import type { Report } from '../../model/report.js';
import { NOT_LOADED } from '../../model/report.js';
import type { Instant } from '../../model/time.js';
import type { Ledger } from '../../store/ledger.js';
import { attemptsOf, type Request, reportOf } from './attempts.js';
import { childrenOf } from './files.js';
import { DISMISSAL, type FileFilter, IS_NO_ARCHIVE, matching } from './filter.js';
import { type EventRow, type FileRow, journal } from './tables.js';

/** A report, with what the journal knows besides. */
export interface FileReport extends Report {
  id: string;
  partner: string;
  createdAt: Instant;
  size: number;
  parent?: string;
  /** Why the last delivery failed. */
  problem?: string;
  /** Why a person has dismissed it. */
  dismissed?: string;
}

export interface AttemptReport extends Pick<Report, 'name' | 'format' | 'status' | 'records' | 'findings'> {
  settings?: Request['settings'];
  number: number;
  at: Instant;
  actor: string;
  /** It read a correction, not the original. */
  corrected: boolean;
}

export interface FileHistory extends FileReport {
  attempts: AttemptReport[];
  /** The number of the attempt whose verdict stands. */
  standing: number | null;
  /** Its members, answers and duplicates. */
  related: FileReport[];
  events: Omit<EventRow, 'id' | 'file'>[];
}

const PAGE = 500;
const FINDINGS_IN_A_LIST = 3;

export async function fileReports(ledger: Ledger, files: FileRow[]): Promise<FileReport[]> {
  if (files.length === 0) return [];
  const ids = files.map(({ id }) => id);
  const tables = journal(ledger);
  const standing = await tables
    .selectFrom('attempts')
    .innerJoin('files', (join) =>
      join.onRef('files.id', '=', 'attempts.file').onRef('files.attempt', '=', 'attempts.number'),
    )
    .select(['file', 'accepted', 'rejected', 'skipped', 'findings', 'findingsOmitted'])
    .where('files.id', 'in', ids)
    .execute();
  const attempts = new Map(standing.map((attempt) => [attempt.file, attempt]));
  const dismissals = await tables
    .selectFrom('files')
    .select(['id', DISMISSAL.as('reason')])
    .where('id', 'in', ids)
    .execute();
  const reasons = new Map(dismissals.map(({ id, reason }) => [id, reason]));
  return files.map((file) => ({
    ...reportOf(file, attempts.get(file.id)),
    id: String(file.id),
    partner: file.partner,
    createdAt: file.createdAt,
    size: file.size,
    parent: file.parent?.toString(),
    problem: file.problem ?? undefined,
    dismissed: reasons.get(file.id) ?? undefined,
  }));
}

/** A page of the files that match, newest first, each with its first few findings. `next` is the following page's `before`. */
export async function newestFiles(
  ledger: Ledger,
  filter: FileFilter,
  { before, limit }: { before?: number | undefined; limit: number },
): Promise<{ files: FileReport[]; next: number | undefined }> {
  const query = matching(ledger, filter)
    .orderBy('id', 'desc')
    .limit(limit + 1);
  const rows = await (before === undefined ? query : query.where('id', '<', before)).execute();
  const files = (await fileReports(ledger, rows.slice(0, limit))).map((file) => {
    const errorsFirst = file.findings.toSorted((a, b) => a.severity.localeCompare(b.severity));
    const findingsOmitted = (file.findingsOmitted ?? 0) + Math.max(0, errorsFirst.length - FINDINGS_IN_A_LIST);
    return { ...file, findings: errorsFirst.slice(0, FINDINGS_IN_A_LIST), findingsOmitted };
  });
  return { files, next: rows.length > limit ? rows[limit - 1]?.id : undefined };
}

/** The files that match, oldest first. With `limit`, only that many of the newest. */
export async function* searchFiles(ledger: Ledger, filter: FileFilter, limit?: number): AsyncIterable<FileReport[]> {
  const query = matching(ledger, filter);
  const before =
    limit === undefined ? undefined : await query.orderBy('id', 'desc').limit(1).offset(limit).executeTakeFirst();
  for (let after = before?.id ?? 0; ; ) {
    const files = await query.where('id', '>', after).orderBy('id').limit(PAGE).execute();
    const last = files.at(-1);
    if (!last) return;
    yield await fileReports(ledger, files);
    after = last.id;
  }
}

/** Duplicates, archives and dismissed files are left out. */
export async function replayableFiles(ledger: Ledger, filter: FileFilter): Promise<string[]> {
  const status = filter.status ?? [...NOT_LOADED];
  const files = await matching(ledger, { ...filter, status, direction: 'in' })
    .where('status', '!=', 'duplicate')
    .where('body', 'in', journal(ledger).selectFrom('bodies').select('id').where('head', 'is not', null))
    .where(IS_NO_ARCHIVE)
    .where(DISMISSAL, 'is', null)
    .clearSelect()
    .select('id')
    .orderBy('id')
    .execute();
  return files.map(({ id }) => String(id));
}

export async function historyOf(ledger: Ledger, file: FileRow): Promise<FileHistory> {
  const [report, ...related] = await fileReports(ledger, [file, ...(await childrenOf(ledger, file.id))]);
  if (!report) throw new Error(`File ${file.id} has no report.`);
  const attempts = (await attemptsOf(ledger, file)).map((attempt): AttemptReport => {
    const { number, at, actor, name, format, status } = attempt;
    const { records, findings } = reportOf(file, attempt);
    const { settings }: Request = JSON.parse(attempt.request);
    return {
      number,
      at,
      actor,
      name,
      format,
      status,
      corrected: attempt.body !== file.body,
      settings,
      records,
      findings,
    };
  });
  const events = await journal(ledger)
    .selectFrom('events')
    .select(['at', 'actor', 'action', 'detail'])
    .where('file', '=', file.id)
    .orderBy('id')
    .execute();
  return { ...report, attempts, standing: file.attempt, related, events };
}
