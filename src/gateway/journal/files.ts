import type { SelectQueryBuilder, Updateable } from 'kysely';
import { UsageError } from '../../model/errors.js';
import type { Ledger } from '../../store/ledger.js';
import { prepared } from '../../store/prepared.js';
import { addRow } from '../../store/rows.js';
import { type EventRow, type FileRow, type JournalTables, journal } from './tables.js';

const UNSET = {
  format: null,
  body: null,
  sha256: null,
  parent: null,
  attempt: null,
  market: null,
  party: null,
  reference: null,
  answerDue: null,
  tries: 0,
  nextTry: 0,
  problem: null,
} satisfies Partial<FileRow>;

type NewFile = Omit<FileRow, 'id' | keyof typeof UNSET> & Partial<Pick<FileRow, keyof typeof UNSET>>;

export async function addFile(ledger: Ledger, file: NewFile): Promise<FileRow> {
  return { id: await addRow(journal(ledger), 'files', file), ...UNSET, ...file };
}

type Changes = Omit<Updateable<JournalTables['files']>, 'id'>;

const updateFile = prepared((ledger, { id, ...changes }: Changes & { id: number }) =>
  journal(ledger).updateTable('files').set(changes).where('id', '=', id),
);

export async function changeFile(ledger: Ledger, id: number, changes: Changes): Promise<void> {
  await updateFile(ledger, { id, ...changes });
}

export async function findFile(ledger: Ledger, id: string | number): Promise<FileRow | undefined> {
  if (!/^\d{1,15}$/.test(String(id))) return undefined;
  return journal(ledger).selectFrom('files').selectAll().where('id', '=', Number(id)).executeTakeFirst();
}

export async function getFile(ledger: Ledger, id: string | number): Promise<FileRow> {
  const file = await findFile(ledger, id);
  if (!file) throw new UsageError(`There is no file ${id}. \`gridpost files\` lists them.`);
  return file;
}

/** An archive's members, a file's answers, and its duplicates. */
export function childrenOf(ledger: Ledger, id: number): Promise<FileRow[]> {
  return journal(ledger).selectFrom('files').selectAll().where('parent', '=', id).orderBy('id').execute();
}

/** The members of a file that is an archive. */
export async function membersIn(ledger: Ledger, file: FileRow): Promise<FileRow[]> {
  if (file.format !== null) return [];
  // A duplicate of the archive itself is its child too.
  return (await childrenOf(ledger, file.id)).filter(
    (child) => child.direction === 'in' && child.sha256 !== file.sha256,
  );
}

const judgedAlike = prepared((ledger, { name, sha256 }: Pick<FileRow, 'name' | 'sha256'>) =>
  journal(ledger)
    .selectFrom('files')
    .selectAll()
    .where('name', '=', name)
    .where('sha256', '=', sha256)
    .where('direction', '=', 'in')
    .where('status', 'not in', ['received', 'duplicate'])
    .orderBy('id'),
);

/** The files that were judged with the same name and bytes, from one of these senders, oldest first. */
export async function copiesOf(ledger: Ledger, { name, sha256 }: FileRow, senders: string[]): Promise<FileRow[]> {
  // Given the senders too, SQLite would walk through all that they have ever sent.
  return (await judgedAlike(ledger, { name, sha256 })).filter(({ partner }) => senders.includes(partner));
}

function queueOf(
  ledger: Ledger,
  partners: string[],
  limit: number,
): SelectQueryBuilder<JournalTables, 'files', object> {
  const waiting = journal(ledger).selectFrom('files').where('status', '=', 'received');
  return waiting.where('partner', 'in', partners).orderBy('arrival').orderBy('id').limit(limit);
}

/** The files of these partners that wait to be processed, in order of arrival. */
export async function waitingFiles(ledger: Ledger, partners: string[], limit: number): Promise<FileRow[]> {
  if (partners.length === 0) return [];
  return queueOf(ledger, partners, limit).selectAll().execute();
}

export async function waitingIds(ledger: Ledger, partner: string, limit: number): Promise<number[]> {
  return (await queueOf(ledger, [partner], limit).select('id').execute()).map(({ id }) => id);
}

/** The partners that have files waiting to be processed or delivered. */
export async function partnersWaitedFor(ledger: Ledger): Promise<string[]> {
  const waiting = journal(ledger).selectFrom('files').where('status', 'in', ['received', 'pending']);
  return (await waiting.select('partner').distinct().execute()).map(({ partner }) => partner);
}

/** The arrival of a partner's last waiting file, which the next one must follow. */
export async function lastArrival(ledger: Ledger, partner: string): Promise<number> {
  const { last } = await journal(ledger)
    .selectFrom('files')
    .select((files) => files.fn.max<number | null>('arrival').as('last'))
    .where((where) => where.and({ status: 'received', partner }))
    .executeTakeFirstOrThrow();
  return last ?? 0;
}

export async function addEvent(
  ledger: Ledger,
  event: Omit<EventRow, 'id' | 'detail'> & { detail?: string | undefined },
): Promise<void> {
  await journal(ledger).insertInto('events').values(event).execute();
}
