import type { Decimal } from '../../../model/decimal.js';
import { groupBy } from '../../../model/grouping.js';
import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { rowsWith } from '../../../store/lookup.js';
import { pagesOf, saveRowsOf } from '../../../store/rows.js';
import { type Selection, selector } from '../options.js';
import { keyOf, type Unit } from './vg-number.js';

export interface Code {
  list: string;
  code: string;
  description: string | null;
  active: number;
  sequence: number | null;
  unitBased: number;
}

export interface Property extends Unit {
  status: string;
  statusDate: Day | null;
  address: string | null;
}

export interface Assessment {
  assessment: string;
  vgNumber: string | null;
  tenancy: string;
  status: string;
  percentage: Decimal | null;
  entitlement: Decimal | null;
  totalEntitlement: Decimal | null;
  address: string | null;
  owner: string | null;
  ratepayer: string | null;
  postalAddress: string | null;
  ward: string | null;
  reference: string | null;
  activities: string | null;
  nonRateable: string | null;
  partNonRateable: number;
  lowestFloor: string | null;
  highestFloor: string | null;
}

export type LinkedAssessment = Assessment & Unit;

type Tables = { pathway_codes: Code; pathway_properties: Property };

const NUMBERS_A_PAGE = 400;

export function allCodes(ledger: Ledger): Promise<Code[]> {
  return ledger.withTables<Tables>().selectFrom('pathway_codes').selectAll().orderBy('code').execute();
}

export function saveCodes(ledger: Ledger, codes: Code[]): Promise<void> {
  return saveRowsOf(ledger, 'pathway_codes', codes, ['list', 'code']);
}

/** Every tenancy of these VG numbers, by its key. */
export async function propertiesOf(ledger: Ledger, numbers: Iterable<string>): Promise<Map<string, Property>> {
  const rows = await rowsWith<Property>(ledger, 'pathway_properties', 'vgNumber', numbers);
  return new Map(rows.map((row) => [keyOf(row), row]));
}

export function saveProperties(ledger: Ledger, properties: Property[]): Promise<void> {
  return saveRowsOf(ledger, 'pathway_properties', properties, ['vgNumber', 'tenancy']);
}

/** The chosen VG numbers that are not historic, in order, a page at a time. */
export async function* numberPages(ledger: Ledger, selection: Selection): AsyncIterable<string[]> {
  const chosen = selector(selection);
  const numbers = ledger.withTables<Tables>().selectFrom('pathway_properties').select('vgNumber').distinct();
  const live = numbers.where('status', '!=', 'historic').orderBy('vgNumber').limit(NUMBERS_A_PAGE);
  for (let after: string | undefined = ''; after !== undefined; ) {
    const rows: { vgNumber: string }[] = await live.where('vgNumber', '>', after).execute();
    const page = rows.map(({ vgNumber }) => vgNumber).filter(chosen);
    if (page.length > 0) yield page;
    after = rows.at(-1)?.vgNumber;
  }
}

export async function assessmentsNumbered(ledger: Ledger, numbers: Iterable<string>): Promise<Map<string, Assessment>> {
  const rows = await rowsWith<Assessment>(ledger, 'pathway_assessments', 'assessment', numbers);
  return new Map(rows.map((row) => [row.assessment, row]));
}

/** Assessment 9 comes before assessment 10. */
function byNumber({ assessment: a }: Assessment, { assessment: b }: Assessment): number {
  return a.length - b.length || (a < b ? -1 : 1);
}

/** The current assessments that are linked to these VG numbers, lowest number first. */
export async function currentAssessments(ledger: Ledger, numbers: Iterable<string>): Promise<LinkedAssessment[]> {
  const rows = await rowsWith<LinkedAssessment>(ledger, 'pathway_assessments', 'vgNumber', numbers);
  return rows.filter(({ status }) => status === 'current').sort(byNumber);
}

export async function assessmentsByUnit(
  ledger: Ledger,
  numbers: Iterable<string>,
): Promise<Map<string, LinkedAssessment[]>> {
  return groupBy(await currentAssessments(ledger, numbers), keyOf);
}

export function assessmentPages(ledger: Ledger): AsyncIterable<Assessment[]> {
  return pagesOf<Assessment>(ledger, 'pathway_assessments', { key: ['assessment'], where: { status: 'current' } });
}

export function saveAssessments(ledger: Ledger, assessments: Assessment[]): Promise<void> {
  return saveRowsOf(ledger, 'pathway_assessments', assessments, ['assessment']);
}
