import type { Decimal } from '../../../model/decimal.js';
import type { Day } from '../../../model/time.js';
import type { Unit } from '../register/vg-number.js';

export const DVR_STATUSES = ['accepted', 'rejected', 'published', 'adopted'] as const;
export type DvrStatus = (typeof DVR_STATUSES)[number];

export interface Amount {
  value: Decimal;
  adjusted?: Decimal | undefined;
}

/** By the code of their valuation type. */
export type Amounts = Record<string, Amount>;

/** What a supply or a job says of one unit. */
export interface Proposal extends Unit {
  year: number;
  effective: Day;
  amounts: Amounts;
  description: string | null;
  reason: string | null;
  remarks: string | null;
  calculated: Day | null;
  imported: Day | null;
  /** The file or the job that it came from. */
  origin: string;
}

/** One correction of a unit's valuation for a year. */
export interface Valuation extends Proposal {
  correction: number;
  status: DvrStatus;
  noticeDate: Day | null;
}

export interface Revision {
  /** The valuation that stood until now. */
  before: Valuation | undefined;
  after: Valuation;
}

export type CorrectionMode = 'override' | 'increment';

export const NO_NOTES = { description: null, reason: null, remarks: null, calculated: null, imported: null };

/** A unit's history is in order of year and correction. A rejected correction is never used. */
export function standing(history: readonly Valuation[], year: number): Valuation | undefined {
  return history.findLast((valuation) => valuation.year === year && valuation.status !== 'rejected');
}

/** An adjusted value is the one that is rated on. */
export function effectiveValue({ value, adjusted }: Amount): Decimal {
  return adjusted ?? value;
}

/** Whether a valuation already has every one of these amounts. */
export function holds({ amounts }: Valuation, given: Amounts): boolean {
  return Object.entries(given).every(
    ([type, { value, adjusted }]) =>
      amounts[type]?.value === value && (adjusted ?? amounts[type].adjusted) === amounts[type].adjusted,
  );
}

/** What is not given again is kept: other types, and adjusted values. */
function merged(kept: Amounts, given: Amounts): Amounts {
  const amounts = { ...kept };
  for (const [type, { value, adjusted }] of Object.entries(given)) {
    amounts[type] = { value, adjusted: adjusted ?? kept[type]?.adjusted };
  }
  return amounts;
}

/**
 * The year's first valuation is correction 0. A later one overrides the last correction or follows it,
 * and needs a notice again unless it changes nothing.
 */
export function revise(history: readonly Valuation[], proposal: Proposal, mode: CorrectionMode): Revision {
  const last = history.findLast(({ year }) => year === proposal.year);
  const before = standing(history, proposal.year);
  // A rejected correction stays on record, so it is followed and never overridden.
  const overridden = mode === 'override' && last === before ? last : undefined;
  const unchanged = overridden?.effective === proposal.effective && holds(overridden, proposal.amounts);
  const after: Valuation = {
    correction: overridden?.correction ?? (last ? last.correction + 1 : 0),
    status: unchanged ? overridden.status : 'accepted',
    noticeDate: unchanged ? overridden.noticeDate : null,
    ...proposal,
    amounts: before ? merged(before.amounts, proposal.amounts) : proposal.amounts,
    description: proposal.description ?? before?.description ?? null,
  };
  return { before, after };
}
