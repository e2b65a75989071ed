import { type SelectQueryBuilder, sql } from 'kysely';
import type { Direction, Report, Status } from '../../model/report.js';
import { addDays, type Day, type Instant } from '../../model/time.js';
import type { Ledger } from '../../store/ledger.js';
import { attemptsOf, type Request, reportOf } from './attempts.js';
import { childrenOf } from './files.js';
import { type EventRow, type FileRow, type JournalTables, journal } from './tables.js';

export interface FileFilter {
  direction?: Direction | undefined;
  status?: Status[] | undefined;
  partner?: string | undefined;
  /** An id, in which `*` stands for anything. */
  format?: string | undefined;
  /** A finding code of the attempt that stands. */
  code?: string | undefined;
  /** A business id, such as a CUPS. */
  key?: string | undefined;
  /** UTC days, both included. */
  since?: Day | undefined;
  until?: Day | undefined;
}

/** A report, with what the journal knows besides. */
export interface FileReport extends Report {
  id: string;
  partner: string;
  createdAt: Instant;
  size: number;
  parent?: string;
  /** Why the last delivery failed. */
  problem?: string;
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
  /** Its members, answers and duplicates. */
  related: FileReport[];
  events: Omit<EventRow, 'id' | 'file'>[];
}

const PAGE = 500;

function likePattern(pattern: string): string {
  return pattern.replace(/[!%_]/g, '!$&').replaceAll('*', '%');
}

function matching(ledger: Ledger, filter: FileFilter): SelectQueryBuilder<JournalTables, 'files', FileRow> {
  const tables = journal(ledger);
  const { direction, status, partner, format, code, key, since, until } = filter;
  let query = tables.selectFrom('files').selectAll();
  if (direction) query = query.where('direction', '=', direction);
  if (status?.length) query = query.where('status', 'in', status);
  if (partner) query = query.where('partner', '=', partner);
  if (format) query = query.where(sql<boolean>`lower(format) like ${likePattern(format.toLowerCase())} escape '!'`);
  if (code) query = query.where('id', 'in', tables.selectFrom('file_codes').select('file').where('code', '=', code));
  if (key)
    query = query.where('id', 'in', tables.selectFrom('file_keys').select('file').where('key', '=', key.toUpperCase()));
  if (since) query = query.where('createdAt', '>=', since);
  if (until) query = query.where('createdAt', '<', addDays(until, 1));
  return query;
}

export async function fileReports(ledger: Ledger, files: FileRow[]): Promise<FileReport[]> {
  if (files.length === 0) return [];
  const standing = await journal(ledger)
    .selectFrom('attempts')
    .innerJoin('files', (join) =>
      join.onRef('files.id', '=', 'attempts.file').onRef('files.attempt', '=', 'attempts.number'),
    )
    .select(['file', 'accepted', 'rejected', 'skipped', 'findings', 'findingsOmitted'])
    .where(
      'files.id',
      'in',
      files.map(({ id }) => id),
    )
    .execute();
  const attempts = new Map(standing.map((attempt) => [attempt.file, attempt]));
  return files.map((file) => ({
    ...reportOf(file, attempts.get(file.id)),
    id: String(file.id),
    partner: file.partner,
    createdAt: file.createdAt,
    size: file.size,
    ...(file.parent !== null && { parent: String(file.parent) }),
    ...(file.problem !== null && { problem: file.problem }),
  }));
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

/** Duplicates are left out, and so are archives, whose members are files of their own. */
export async function replayableFiles(ledger: Ledger, filter: FileFilter): Promise<string[]> {
  const status = filter.status ?? ['rejected', 'partial', 'failed'];
  const members = journal(ledger)
    .selectFrom('files as member')
    .select('member.id')
    .where(sql<boolean>`member.parent = files.id and member.direction = 'in' and member.sha256 <> files.sha256`);
  const files = await matching(ledger, { ...filter, status, direction: 'in' })
    .where('status', '!=', 'duplicate')
    .where('body', 'is not', null)
    .where(({ not, exists }) => not(exists(members)))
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
  return { ...report, attempts, related, events };
}
