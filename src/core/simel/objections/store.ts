import type { Entry } from '../../../model/document.js';
import type { Month } from '../../../model/time.js';
import { text } from '../../../model/values.js';
import type { Ledger } from '../../../store/ledger.js';
import { chunksOf, saveRows } from '../../../store/rows.js';
import type { Claim, Objection } from './objection.js';

export interface ObjectionRow
  extends Omit<Objection, 'toSelfObjection' | 'acknowledged' | 'answer' | 'review' | 'allowed'> {
  toSelfObjection: number;
  acknowledged: number;
  /** These three are JSON. */
  answer: string | null;
  review: string | null;
  allowed: string | null;
}

type Tables = { simel_objections: ObjectionRow };

export function objectionOf(row: ObjectionRow): Objection {
  return {
    ...row,
    toSelfObjection: row.toSelfObjection === 1,
    acknowledged: row.acknowledged === 1,
    answer: JSON.parse(row.answer ?? 'null'),
    review: JSON.parse(row.review ?? 'null'),
    allowed: JSON.parse(row.allowed ?? 'null'),
  };
}

/** The objections that have one of these ids, subjects or months, in the order of their ids. */
export async function objectionsBy(
  ledger: Ledger,
  column: 'id' | 'subject' | 'month',
  values: Iterable<string>,
): Promise<Objection[]> {
  const found: ObjectionRow[][] = [];
  for (const chunk of chunksOf([...new Set(values)])) {
    const rows = ledger.withTables<Tables>().selectFrom('simel_objections').selectAll();
    found.push(await rows.where(column, 'in', chunk).orderBy('id').execute());
  }
  return found.flat().map(objectionOf);
}

/** Each of these subjects with its objections, of every month. */
export async function objectionsAbout(ledger: Ledger, subjects: Iterable<string>): Promise<Map<string, Objection[]>> {
  const about = new Map([...subjects].map((subject): [string, Objection[]] => [subject, []]));
  for (const objection of await objectionsBy(ledger, 'subject', about.keys())) {
    about.get(objection.subject)?.push(objection);
  }
  return about;
}

/** The objections whose ids these records give, by id. */
export async function objectionsNamedIn(ledger: Ledger, entries: Entry[]): Promise<Map<string, Objection>> {
  const ids = entries.map(({ values }) => text(values, 'id'));
  return new Map((await objectionsBy(ledger, 'id', ids)).map((objection) => [objection.id, objection]));
}

export async function objectedMonths(ledger: Ledger): Promise<Month[]> {
  const months = ledger.withTables<Tables>().selectFrom('simel_objections').select('month').distinct();
  return (await months.orderBy('month').execute()).map(({ month }) => month);
}

/** The highest number that ends an id between these parties in this month. */
export async function lastObjectionNumber(
  ledger: Ledger,
  { scope, month, distributor, retailer }: Pick<Claim, 'scope' | 'month' | 'distributor' | 'retailer'>,
): Promise<number> {
  const ids = ledger.withTables<Tables>().selectFrom('simel_objections').select('id');
  const rows = await ids.where((where) => where.and({ scope, month, distributor, retailer })).execute();
  return rows.reduce((last, { id }) => Math.max(last, Number(/_(\d+)$/.exec(id)?.[1] ?? 0)), 0);
}

export async function deleteObjections(ledger: Ledger, ids: readonly string[]): Promise<void> {
  for (const chunk of chunksOf(ids)) {
    await ledger.withTables<Tables>().deleteFrom('simel_objections').where('id', 'in', chunk).execute();
  }
}

export function saveObjections(ledger: Ledger, objections: readonly Objection[]): Promise<void> {
  const rows = objections.map(({ toSelfObjection, acknowledged, answer, review, allowed, ...plain }) => ({
    ...plain,
    toSelfObjection: Number(toSelfObjection),
    acknowledged: Number(acknowledged),
    answer: answer && JSON.stringify(answer),
    review: review && JSON.stringify(review),
    allowed: allowed && JSON.stringify(allowed),
  }));
  return saveRows(ledger.withTables<Tables>(), 'simel_objections', rows, ['id']);
}
