import { sql } from 'kysely';
import { UsageError } from '../model/errors.js';
import type { Engine, Ledger } from './ledger.js';
import { Schema } from './schema.js';

/** One change to the tables. Once released it is never edited: the next change is another migration. */
export interface Migration {
  number: number;
  name: string;
  up(schema: Schema): Promise<void>;
}

/** The gateway and each market number their own migrations, from 1. */
export type MigrationsByOwner = Record<string, readonly Migration[]>;

type Tables = { migrations: { owner: string; number: number; name: string } };

type Transact = (
  work: (transaction: { ledger: Ledger; lock(name: string): Promise<void> }) => Promise<void>,
) => Promise<void>;

async function isNew(ledger: Ledger, dialect: Engine['dialect']): Promise<boolean> {
  const query =
    dialect === 'sqlite'
      ? sql`select 1 from sqlite_schema where name = 'migrations'`
      : sql`select 1 from pg_tables where schemaname = current_schema() and tablename = 'migrations'`;
  return (await query.execute(ledger)).rows.length === 0;
}

async function pending(ledger: Ledger, known: MigrationsByOwner): Promise<[owner: string, migration: Migration][]> {
  const applied = await ledger.withTables<Tables>().selectFrom('migrations').selectAll().execute();
  const newer = applied.find(({ owner, number }) => !known[owner]?.some((migration) => migration.number === number));
  if (newer) {
    throw new UsageError(
      `The ledger was written by a newer gridpost (it has migration ${newer.number} of ${newer.owner}). ` +
        'It was left untouched: upgrade gridpost.',
    );
  }
  return Object.entries(known).flatMap(([owner, migrations]) =>
    migrations
      .filter(({ number }) => !applied.some((done) => done.owner === owner && done.number === number))
      .map((migration): [string, Migration] => [owner, migration]),
  );
}

/** Applies what is missing, in one transaction. A ledger that is up to date is only read. */
export async function migrate(
  { reader, dialect }: Engine,
  transact: Transact,
  known: MigrationsByOwner,
): Promise<void> {
  if (!(await isNew(reader, dialect)) && (await pending(reader, known)).length === 0) return;
  await transact(async (transaction) => {
    const { ledger } = transaction;
    const schema = new Schema(ledger, dialect);
    await transaction.lock('migrations');
    if (await isNew(ledger, dialect)) {
      await schema.table(
        'migrations',
        { owner: 'text', number: 'integer', name: 'text' },
        { key: ['owner', 'number'] },
      );
    }
    for (const [owner, { number, name, up }] of await pending(ledger, known)) {
      await up(schema);
      await ledger.withTables<Tables>().insertInto('migrations').values({ owner, number, name }).execute();
    }
  });
}
