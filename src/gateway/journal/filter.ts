import { type SelectQueryBuilder, sql } from 'kysely';
import type { Direction, Status } from '../../model/report.js';
import { TROUBLED } from '../../model/report.js';
import { addDays, type Day } from '../../model/time.js';
import type { Ledger } from '../../store/ledger.js';
import { type FileRow, type JournalTables, journal } from './tables.js';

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
  /** A business id, a file's id, or the start of its name. */
  search?: string | undefined;
  /** The market whose rules made it. */
  market?: string | undefined;
  /** UTC days, both included. */
  since?: Day | undefined;
  until?: Day | undefined;
  /** Only what a person should look at and has not dismissed. */
  attention?: boolean | undefined;
}

/** Why a file is dismissed, or null. A dismissal lapses when the file's status or verdict changes. */
export const DISMISSAL = sql<string | null>`(
  select reason from dismissals
  where dismissals.file = files.id and dismissals.status = files.status and dismissals.attempt = coalesce(files.attempt, 0)
)`;

/** An archive's members are files of their own, and stand for it. */
export const IS_NO_ARCHIVE = sql<boolean>`(files.format is not null or not exists (
  select 1 from files as member where member.parent = files.id and member.direction = 'in' and member.sha256 <> files.sha256
))`;

type FileQuery = SelectQueryBuilder<JournalTables, 'files', FileRow>;

function withFormat(query: FileQuery, pattern: string): FileQuery {
  if (!pattern.includes('*')) return query.where('format', '=', pattern);
  const like = pattern.toLowerCase().replace(/[!%_]/g, '!$&').replaceAll('*', '%');
  return query.where(sql<boolean>`lower(format) like ${like} escape '!'`);
}

/** The bounds on the id spare a scan from the newest file back to an old day. */
function withinDays(query: FileQuery, since: Day | undefined, until: Day | undefined): FileQuery {
  const within = sql<boolean>`"createdAt" >= ${since ?? '0'} and "createdAt" < ${until ? addDays(until, 1) : '9'}`;
  const bound = (end: 'min' | 'max'): ReturnType<typeof sql<number>> =>
    sql`(select ${sql.raw(end)}(id + 0) from files where ${within})`;
  return query.where(within).where('id', '>=', bound('min')).where('id', '<=', bound('max'));
}

function withText(query: FileQuery, text: string): FileQuery {
  return query.where(sql<boolean>`id in (
    select file from file_keys where key = ${text.toUpperCase()}
    union all select id from files where name >= ${text} and name < ${`${text}\uffff`}
    union all select cast(${/^\d{1,15}$/.test(text) ? Number(text) : 0} as bigint)
  )`);
}

function needingAttention(query: FileQuery): FileQuery {
  return query
    .where('status', 'in', [...TROUBLED, 'pending'])
    .where(sql<boolean>`(status <> 'pending' or problem is not null)`)
    .where(DISMISSAL, 'is', null)
    .where(IS_NO_ARCHIVE);
}

export function matching(ledger: Ledger, filter: FileFilter): FileQuery {
  const tables = journal(ledger);
  const { direction, status, partner, format, code, key, search, market, since, until, attention } = filter;
  let query = tables.selectFrom('files').selectAll();
  if (direction) query = query.where('direction', '=', direction);
  if (status?.length) query = query.where('status', 'in', status);
  if (partner !== undefined) query = query.where('partner', '=', partner);
  if (market) query = query.where('market', '=', market);
  if (format) query = withFormat(query, format);
  if (code) query = query.where('id', 'in', tables.selectFrom('file_codes').select('file').where('code', '=', code));
  if (key)
    query = query.where('id', 'in', tables.selectFrom('file_keys').select('file').where('key', '=', key.toUpperCase()));
  if (search) query = withText(query, search);
  if (since || until) query = withinDays(query, since, until);
  return attention ? needingAttention(query) : query;
}
