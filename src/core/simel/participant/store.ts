import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';

/** The latest file that we have of one of the operator's publications. */
export interface Edition {
  /** The format, the participant and the day or month: all that stays the same from one edition to the next. */
  publication: string;
  /** Sorts as the operator issued them. */
  rank: string;
  name: string;
}

export interface PublishedRow {
  format: string;
  publication: string;
  number: number;
  month: string;
  party: string;
  closure: string | null;
  file: number;
  /** JSON. */
  record: string;
}

type Tables = { simel_editions: Edition; simel_published: PublishedRow };

export function editionOf(ledger: Ledger, publication: string): Promise<Edition | undefined> {
  const editions = ledger.withTables<Tables>().selectFrom('simel_editions').selectAll();
  return editions.where('publication', '=', publication).executeTakeFirst();
}

/** Drops the records of the edition before. */
export async function startEdition(ledger: Ledger, format: string, edition: Edition): Promise<void> {
  const tables = ledger.withTables<Tables>();
  const { publication } = edition;
  await tables
    .deleteFrom('simel_published')
    .where((where) => where.and({ format, publication }))
    .execute();
  await saveRows(tables, 'simel_editions', [edition], ['publication']);
}

export function savePublished(ledger: Ledger, rows: readonly PublishedRow[]): Promise<void> {
  return saveRows(ledger.withTables<Tables>(), 'simel_published', rows);
}
