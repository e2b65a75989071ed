import type { Kysely } from 'kysely';
import type { Decimal } from '../../../model/decimal.js';
import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';

export interface BandRow {
  tariff: string;
  /** Empty for always. */
  effective: Day;
  position: number;
  band: string;
  months: string;
  days: string;
  from: string;
  to: string;
}

export interface RateRow {
  tariff: string;
  charge: string;
  /** Rates of one series follow one another. It is the band, where a charge has a rate for each. */
  series: string;
  from: Day;
  band: string | null;
  rate: Decimal;
  per: string | null;
  threshold: Decimal | null;
}

export interface TariffRule {
  position: number;
  tariff: string;
  group: string | null;
  voltage: string | null;
  configuration: string | null;
  kind: string | null;
  micFrom: Decimal | null;
  micBelow: Decimal | null;
  distanceFrom: Decimal | null;
  distanceBelow: Decimal | null;
}

export interface ReadDate {
  cycle: string;
  date: Day;
  cancelled: number;
}

type Tables = {
  duos_bands: BandRow;
  duos_rates: RateRow;
  duos_tariff_rules: TariffRule;
  duos_read_schedule: ReadDate;
};

function tables(ledger: Ledger): Kysely<Tables> {
  return ledger.withTables<Tables>();
}

export function allBands(ledger: Ledger): Promise<BandRow[]> {
  return tables(ledger).selectFrom('duos_bands').selectAll().orderBy('effective').orderBy('position').execute();
}

export function allRates(ledger: Ledger): Promise<RateRow[]> {
  return tables(ledger).selectFrom('duos_rates').selectAll().orderBy('from').orderBy('series').execute();
}

export function allTariffRules(ledger: Ledger): Promise<TariffRule[]> {
  return tables(ledger).selectFrom('duos_tariff_rules').selectAll().orderBy('position').execute();
}

export function allReadDates(ledger: Ledger): Promise<ReadDate[]> {
  return tables(ledger)
    .selectFrom('duos_read_schedule')
    .selectAll()
    .where('cancelled', '=', 0)
    .orderBy('date')
    .execute();
}

export async function replaceBands(ledger: Ledger, rows: BandRow[]): Promise<void> {
  const sets = new Map(rows.map((row) => [`${row.tariff} ${row.effective}`, row]));
  for (const { tariff, effective } of sets.values()) {
    await tables(ledger)
      .deleteFrom('duos_bands')
      .where((where) => where.and({ tariff, effective }))
      .execute();
  }
  await saveRows(tables(ledger), 'duos_bands', rows);
}

export function saveRates(ledger: Ledger, rows: RateRow[]): Promise<void> {
  return saveRows(tables(ledger), 'duos_rates', rows, ['tariff', 'charge', 'series', 'from']);
}

export async function replaceTariffRules(ledger: Ledger, rows: TariffRule[]): Promise<void> {
  await tables(ledger).deleteFrom('duos_tariff_rules').execute();
  await saveRows(tables(ledger), 'duos_tariff_rules', rows);
}

export function saveReadDates(ledger: Ledger, rows: ReadDate[]): Promise<void> {
  return saveRows(tables(ledger), 'duos_read_schedule', rows, ['cycle', 'date']);
}
