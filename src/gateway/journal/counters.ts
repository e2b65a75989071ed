import { sql } from 'kysely';
import type { Ledger } from '../../store/ledger.js';
import { journal } from './tables.js';

export async function nextNumber(ledger: Ledger, name: string): Promise<number> {
  const { value } = await journal(ledger)
    .insertInto('counters')
    .values({ name, value: 1 })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value: sql`counters.value + 1` }))
    .returning('value')
    .executeTakeFirstOrThrow();
  return value;
}
