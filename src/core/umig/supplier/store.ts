import type { Kysely } from 'kysely';
import type { Day, Instant } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { rowsWith } from '../../../store/lookup.js';
import { chunksOf, saveRows } from '../../../store/rows.js';
import type { RequestRow } from '../points/facts.js';
import type { MasterDataRow } from '../points/store.js';
import { PAGE } from '../points/store.js';
import { type ReadingRow, readingTables, saveReadings } from '../readings/store.js';
import type { SeriesRow } from '../series/store.js';

export interface ContractEndRow {
  ean: string;
  date: Day;
}

/** An E11 that has come, whether or not it is kept. */
export interface ReadingVersion extends Pick<ReadingRow, 'ean' | 'day' | 'reason'> {
  id: string;
  replaces: string | null;
  issuedAt: Instant;
  /** 1 while it is the reading of its day and reason. */
  stands: number;
}

type Tables = {
  umig_reading_versions: ReadingVersion;
  umig_contract_ends: ContractEndRow;
  umig_master_data: MasterDataRow;
  umig_requests: RequestRow;
  umig_series: SeriesRow;
};

function tables(ledger: Ledger): Kysely<Tables> {
  return ledger.withTables<Tables>();
}

/** The access points that the supplier has heard of, in pages. */
export async function* pagesOfEans(ledger: Ledger): AsyncIterable<string[]> {
  for (let after: string | undefined = ''; after !== undefined; ) {
    const found = new Set<string>();
    for (const table of ['umig_master_data', 'umig_requests', 'umig_series'] as const) {
      const query = tables(ledger).selectFrom(table).select('ean').distinct().where('ean', '>', after);
      for (const { ean } of await query.orderBy('ean').limit(PAGE).execute()) found.add(ean);
    }
    const eans: string[] = [...found].sort().slice(0, PAGE);
    if (eans.length > 0) yield eans;
    after = eans[PAGE - 1];
  }
}

export function loadContractEnds(ledger: Ledger, eans: readonly string[]): Promise<ContractEndRow[]> {
  return tables(ledger).selectFrom('umig_contract_ends').selectAll().where('ean', 'in', eans).execute();
}

/** The requests whose closure says that series will come, or stop. */
export function loadEffectiveRequests(ledger: Ledger, eans: readonly string[]): Promise<RequestRow[]> {
  const query = tables(ledger).selectFrom('umig_requests').selectAll().where('ean', 'in', eans);
  return query.where('state', 'in', ['granted', 'continued']).orderBy('closedAt').execute();
}

export function loadReadingVersions(ledger: Ledger, eans: string[]): Promise<ReadingVersion[]> {
  return rowsWith<ReadingVersion>(ledger, 'umig_reading_versions', 'ean', eans);
}

/** Gives these access points these readings, in place of all that they had. */
export async function replaceReadings(
  ledger: Ledger,
  eans: readonly string[],
  readings: readonly ReadingRow[],
  versions: readonly ReadingVersion[],
): Promise<void> {
  for (const chunk of chunksOf(eans)) {
    await readingTables(ledger).deleteFrom('umig_readings').where('ean', 'in', chunk).execute();
  }
  await saveReadings(ledger, readings);
  await saveRows(tables(ledger), 'umig_reading_versions', versions, ['ean', 'day', 'reason', 'id']);
}
