import type { Insertable } from 'kysely';
import type { Entry } from '../model/document.js';
import { saveRowsOf } from '../store/rows.js';
import type { Handler, IncomingFile } from './handler.js';

export interface ReferenceTable<Row> extends Pick<Handler, 'id'> {
  table: string;
  /** The table's primary key. */
  key: readonly (keyof Insertable<Row> & string)[];
  /** The row for a record. It may report an error on the record, which is then left out. */
  row(entry: Entry, file: IncomingFile): Insertable<Row> | undefined;
}

/** The handler of a reference table: each record adds a row, or updates the one with its key. */
export function referenceHandler<Row>({ id, table, key, row }: ReferenceTable<Row>): Handler {
  return {
    id,
    async apply(file, { ledger }) {
      for await (const entries of file.batches()) {
        const rows = entries.flatMap((entry) => {
          const made = row(entry, file);
          return made && !entry.refused ? [made] : [];
        });
        await saveRowsOf(ledger, table, rows, key);
      }
    },
  };
}
