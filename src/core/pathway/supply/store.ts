import type { Decimal } from '../../../model/decimal.js';
import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { rowsWith } from '../../../store/lookup.js';
import { chunksOf, pagesOf, saveRowsOf } from '../../../store/rows.js';
import { keyOf, type Unit } from '../register/vg-number.js';

/** A unit that the file in hand has named. The table is empty between runs. */
export interface Supplied extends Unit {
  line: number;
  amounts: string | null;
}

/** Something that a supply says of a unit beside its values. */
export interface Detail extends Unit {
  kind: string;
  level: string;
  /** Tells apart the details of a kind of which a unit can have several. */
  slot: string;
  value: string;
  assessment: string | null;
  period: number | null;
  suspended: Day | null;
  units: number | null;
  rateability: Decimal | null;
  /** The last run that named it. */
  run: number;
}

export interface AppraisalRow extends Unit {
  year: number;
  data: string;
}

export interface UpdateRow {
  file: number;
  name: string;
  year: number;
  type: string;
  valuations: number;
  total: Decimal;
  compared: number;
  totalBefore: Decimal;
  totalAfter: Decimal;
  change: string | null;
}

/** A value that the file in hand has given. The table is empty between runs. */
export interface Stated {
  vgNumber: string;
  subject: string;
  value: string;
  line: number;
}

type Tables = { pathway_stated: Stated; pathway_supplied: Supplied; pathway_details: Detail };

export const DETAIL_KEY = ['vgNumber', 'tenancy', 'kind', 'level', 'slot'] as const;

export async function suppliedOf(ledger: Ledger, numbers: string[]): Promise<Map<string, Supplied>> {
  const rows = await rowsWith<Supplied>(ledger, 'pathway_supplied', 'vgNumber', numbers);
  return new Map(rows.map((row) => [keyOf(row), row]));
}

export function saveSupplied(ledger: Ledger, rows: Supplied[]): Promise<void> {
  return saveRowsOf(ledger, 'pathway_supplied', rows, ['vgNumber', 'tenancy']);
}

export async function clearSupplied(ledger: Ledger): Promise<void> {
  await ledger.withTables<Tables>().deleteFrom('pathway_supplied').execute();
}

export function statedOf(ledger: Ledger, numbers: string[]): Promise<Stated[]> {
  return rowsWith<Stated>(ledger, 'pathway_stated', 'vgNumber', numbers);
}

export function saveStated(ledger: Ledger, rows: Stated[]): Promise<void> {
  return saveRowsOf(ledger, 'pathway_stated', rows);
}

export async function clearStated(ledger: Ledger): Promise<void> {
  await ledger.withTables<Tables>().deleteFrom('pathway_stated').execute();
}

export function detailsOf(ledger: Ledger, numbers: string[]): Promise<Detail[]> {
  return rowsWith<Detail>(ledger, 'pathway_details', 'vgNumber', numbers);
}

export function saveDetails(ledger: Ledger, details: Detail[]): Promise<void> {
  return saveRowsOf(ledger, 'pathway_details', details, DETAIL_KEY);
}

export function detailPages(ledger: Ledger, kind: string): AsyncIterable<Detail[]> {
  return pagesOf<Detail>(ledger, 'pathway_details', { key: DETAIL_KEY, where: { kind } });
}

export async function deleteDetails(ledger: Ledger, details: Detail[]): Promise<void> {
  for (const chunk of chunksOf(details, 100)) {
    await ledger
      .withTables<Tables>()
      .deleteFrom('pathway_details')
      .where((where) =>
        where.or(
          chunk.map(({ vgNumber, tenancy, kind, level, slot }) => where.and({ vgNumber, tenancy, kind, level, slot })),
        ),
      )
      .execute();
  }
}

export function appraisalsOf(ledger: Ledger, numbers: string[]): Promise<AppraisalRow[]> {
  return rowsWith<AppraisalRow>(ledger, 'pathway_appraisals', 'vgNumber', numbers);
}

export function saveAppraisals(ledger: Ledger, rows: AppraisalRow[]): Promise<void> {
  return saveRowsOf(ledger, 'pathway_appraisals', rows, ['vgNumber', 'tenancy', 'year']);
}

export function saveUpdates(ledger: Ledger, rows: UpdateRow[]): Promise<void> {
  return saveRowsOf(ledger, 'pathway_updates', rows, ['file', 'year', 'type']);
}
