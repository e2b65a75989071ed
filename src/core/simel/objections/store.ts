import type { Ledger } from '../../../store/ledger.js';
import { chunksOf } from '../../../store/rows.js';
import type { Objection } from './objection.js';

export interface ObjectionRow extends Omit<Objection, 'toSelfObjection' | 'answer' | 'review' | 'allowed'> {
  toSelfObjection: number;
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
