import type { Kysely } from 'kysely';
import type { Decimal } from '../../../model/decimal.js';
import type { Month } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';
import type { AggregationRun } from './runs.js';

/** A line of a PSO report. Reports are numbered in the order in which they were made. */
export type Volume = {
  report: number;
  month: Month;
  run: AggregationRun;
  supplier: string;
  /** Empty when it is not known. */
  voltage: string;
  tariff: string;
  kwh: Decimal;
};

/** A line of a PSO invoice: what a report gives for a tariff, less what earlier ones had billed for that month. */
export interface PsoCharge extends Omit<Volume, 'voltage'> {
  invoice: string;
  price: Decimal;
  charge: Decimal;
  previously: Decimal;
  net: Decimal;
}

export interface PsoEntry {
  supplier: string;
  month: Month;
  adjustment: Decimal | null;
  reason: string | null;
  outstanding: Decimal | null;
  invoice: string | null;
}

type Tables = { duos_pso_volumes: Volume; duos_pso_charges: PsoCharge; duos_pso_entries: PsoEntry };

function tables(ledger: Ledger): Kysely<Tables> {
  return ledger.withTables<Tables>();
}

export function volumesUpTo(ledger: Ledger, month: Month): Promise<Volume[]> {
  const query = tables(ledger).selectFrom('duos_pso_volumes').selectAll().where('month', '<=', month);
  return query.orderBy('report').orderBy('supplier').orderBy('tariff').execute();
}

export function allPsoCharges(ledger: Ledger): Promise<PsoCharge[]> {
  return tables(ledger).selectFrom('duos_pso_charges').selectAll().execute();
}

export function allEntries(ledger: Ledger): Promise<PsoEntry[]> {
  return tables(ledger).selectFrom('duos_pso_entries').selectAll().orderBy('month').execute();
}

export function saveVolumes(ledger: Ledger, rows: Volume[]): Promise<void> {
  return saveRows(tables(ledger), 'duos_pso_volumes', rows);
}

export function savePsoCharges(ledger: Ledger, rows: PsoCharge[]): Promise<void> {
  return saveRows(tables(ledger), 'duos_pso_charges', rows);
}

export function saveEntries(ledger: Ledger, rows: PsoEntry[]): Promise<void> {
  return saveRows(tables(ledger), 'duos_pso_entries', rows, ['supplier', 'month']);
}
