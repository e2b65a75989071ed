import type { Decimal } from '../../../model/decimal.js';
import { groupBy } from '../../../model/grouping.js';
import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { rowsWith } from '../../../store/lookup.js';
import { chunksOf, pagesOf, saveRowsOf } from '../../../store/rows.js';
import { propertiesOf } from '../register/store.js';
import { keyOf, type Unit } from '../register/vg-number.js';
import type { Revision, Valuation } from './valuation.js';

export type ValuationRow = Omit<Valuation, 'amounts'> & { amounts: string };

export interface AuditEntry {
  day: Day;
  vgNumber: string | null;
  tenancy: string;
  assessment: string | null;
  year: number | null;
  correction: number | null;
  type: string | null;
  /** What changed: `value`, `adjusted` or `non-rateable`. */
  change: string;
  before: string | null;
  after: string | null;
  origin: string;
  removed: number;
}

export type AuditRow = AuditEntry & { id: number };

export type Generation = 'average' | 'rental';

/** A value that a generation has worked out, and that waits for its update. */
export interface Generated extends Unit {
  kind: Generation;
  year: number;
  effective: Day | null;
  type: string;
  value: Decimal;
  /** How it was arrived at. */
  basis: string;
}

type Tables = { pathway_audit: AuditRow; pathway_generated: Generated };

export const VALUATION_KEY = ['vgNumber', 'tenancy', 'year', 'correction'] as const;

export function valuationOf(row: ValuationRow): Valuation {
  return { ...row, amounts: JSON.parse(row.amounts) };
}

function inOrder(a: ValuationRow, b: ValuationRow): number {
  return Number(a.tenancy) - Number(b.tenancy) || a.year - b.year || a.correction - b.correction;
}

/** The valuations of these VG numbers and their tenancies, in order of tenancy, year and correction. */
async function valuationsOf(ledger: Ledger, numbers: Iterable<string>): Promise<Valuation[]> {
  const rows = await rowsWith<ValuationRow>(ledger, 'pathway_valuations', 'vgNumber', numbers);
  return [...groupBy(rows, ({ vgNumber }) => vgNumber)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, group]) => group.sort(inOrder).map(valuationOf));
}

/** Each unit's history, by its key. */
export async function historiesOf(ledger: Ledger, numbers: Iterable<string>): Promise<Map<string, Valuation[]>> {
  return groupBy(await valuationsOf(ledger, numbers), keyOf);
}

/** What jobs work on: the same as `valuationsOf`, without historic tenancies. */
export async function liveValuations(ledger: Ledger, numbers: string[]): Promise<Valuation[]> {
  const properties = await propertiesOf(ledger, numbers);
  return (await valuationsOf(ledger, numbers)).filter((unit) => properties.get(keyOf(unit))?.status !== 'historic');
}

export async function liveHistories(ledger: Ledger, numbers: string[]): Promise<Map<string, Valuation[]>> {
  return groupBy(await liveValuations(ledger, numbers), keyOf);
}

/** For a change that leaves the amounts as they are. */
export function saveValuations(ledger: Ledger, valuations: Valuation[]): Promise<void> {
  const rows = valuations.map((valuation) => ({ ...valuation, amounts: JSON.stringify(valuation.amounts) }));
  return saveRowsOf(ledger, 'pathway_valuations', rows, VALUATION_KEY);
}

function* auditOf(
  { before: earlier, after: valuation }: Revision,
  day: Day,
  by: string | undefined,
): Iterable<AuditEntry> {
  const { vgNumber, tenancy, year, correction } = valuation;
  const origin = by ?? valuation.origin;
  for (const [type, amount] of Object.entries(valuation.amounts)) {
    for (const change of ['value', 'adjusted'] as const) {
      const [before, after] = [earlier?.amounts[type]?.[change] ?? null, amount[change] ?? null];
      if (before === after) continue;
      yield {
        day,
        vgNumber,
        tenancy,
        assessment: null,
        year,
        correction,
        type,
        change,
        before,
        after,
        origin,
        removed: 0,
      };
    }
  }
}

/** Saves valuations, and with them the audit of each amount that changes. `by` names a job that adds to them. */
export async function saveRevisions(ledger: Ledger, revisions: Revision[], day: Day, by?: string): Promise<void> {
  await saveValuations(
    ledger,
    revisions.map(({ after }) => after),
  );
  await saveAudit(
    ledger,
    revisions.flatMap((revision) => [...auditOf(revision, day, by)]),
  );
}

export function saveAudit(ledger: Ledger, entries: AuditEntry[]): Promise<void> {
  return saveRowsOf(ledger, 'pathway_audit', entries);
}

export function auditPages(ledger: Ledger): AsyncIterable<AuditRow[]> {
  return pagesOf<AuditRow>(ledger, 'pathway_audit', { key: ['id'], where: { removed: 0 } });
}

export async function removeFromAudit(ledger: Ledger, ids: number[]): Promise<void> {
  for (const chunk of chunksOf(ids)) {
    await ledger
      .withTables<Tables>()
      .updateTable('pathway_audit')
      .set({ removed: 1 })
      .where('id', 'in', chunk)
      .execute();
  }
}

export function saveGenerated(ledger: Ledger, rows: Generated[]): Promise<void> {
  return saveRowsOf(ledger, 'pathway_generated', rows);
}

export function generatedPages(ledger: Ledger, kind: Generation): AsyncIterable<Generated[]> {
  return pagesOf<Generated>(ledger, 'pathway_generated', { key: ['vgNumber', 'tenancy'], where: { kind } });
}

export async function clearGenerated(ledger: Ledger, kind: Generation): Promise<void> {
  await ledger.withTables<Tables>().deleteFrom('pathway_generated').where('kind', '=', kind).execute();
}
