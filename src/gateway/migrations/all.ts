import type { Market } from '../../core/market.js';
import type { MigrationsByOwner } from '../../store/migrations.js';
import { journalTables } from './001-journal.js';
import { consoleTables } from './002-console.js';

const GATEWAY_MIGRATIONS = [journalTables, consoleTables];

/** Every ledger has every market's tables, so that switching a market on needs no migration. */
export function migrationsOf(markets: readonly Market[]): MigrationsByOwner {
  return { gateway: GATEWAY_MIGRATIONS, ...Object.fromEntries(markets.map(({ id, migrations }) => [id, migrations])) };
}
