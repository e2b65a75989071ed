import type { Decimal } from '../../../model/decimal.js';
import { groupBy } from '../../../model/grouping.js';
import type { PathwayConfig } from '../config.js';
import type { LinkedAssessment } from '../register/store.js';
import { imbalanceOf, tenancyTotals } from '../valuations/tenancies.js';
import { effectiveValue, type Valuation } from '../valuations/valuation.js';
import { apportion, percentagesOf, sharesOf } from './shares.js';

/** One assessment's part of one type of a valuation. */
export interface Portion {
  holder: LinkedAssessment;
  valuation: Valuation;
  type: string;
  value: Decimal;
  percentage: Decimal;
}

/** The valuation that each tenancy is rated on in a year, by tenancy. Where notices go out, it must have had one. */
export function ratedValuations(
  valuations: Valuation[],
  year: number,
  { notices }: PathwayConfig,
): Map<string, Valuation> {
  const usable = ({ status }: Valuation): boolean =>
    notices ? status === 'published' || status === 'adopted' : status !== 'rejected';
  const rated = valuations.filter((valuation) => valuation.year === year && usable(valuation));
  return new Map(rated.map((valuation) => [valuation.tenancy, valuation]));
}

function headerFault(
  rated: Map<string, Valuation>,
  holders: LinkedAssessment[],
  config: PathwayConfig,
): string | undefined {
  const tenancies = [...rated.values()].filter(({ tenancy }) => tenancy !== '');
  if (tenancies.length === 0) return undefined;
  // The header's value includes its tenancies', so rating on both would rate the same land twice.
  const onHeader = holders.find(({ tenancy }) => tenancy === '' || !rated.has(tenancy));
  if (onHeader)
    return `some tenancies have values of their own, but assessment ${onHeader.assessment} is on none of them`;
  if (!config.tenanciesMustEqualHeader) return undefined;
  const totals = tenancyTotals(
    rated.get('')?.amounts,
    tenancies.map(({ amounts }) => amounts),
  );
  return totals.map(imbalanceOf).find(Boolean);
}

/**
 * Divides one VG number's valuations among its assessments, or says why that cannot be done.
 * Each draws on its own tenancy's valuation or, where the tenancies have none, on the header's.
 */
export function portionsOf(
  rated: Map<string, Valuation>,
  holders: LinkedAssessment[],
  config: PathwayConfig,
): Portion[] | string {
  const fault = headerFault(rated, holders, config);
  if (fault) return fault;
  const pools = groupBy(holders, ({ tenancy }) => (rated.has(tenancy) ? tenancy : ''));
  const portions: Portion[] = [];
  for (const [tenancy, valuation] of rated) {
    const pool = pools.get(tenancy);
    if (!pool && tenancy !== '') return `tenancy ${tenancy} has a value but no current assessment`;
    if (!pool) continue;
    // A tenancy's share is of the header, and does not apply once it has a value of its own.
    const alone = tenancy !== '' && pool.length === 1;
    const shares = alone ? { weights: ['1'], whole: '1' } : sharesOf(pool, config.percentagesMustTotal100);
    if (typeof shares === 'string') return shares;
    const percentages = percentagesOf(shares);
    for (const [type, amount] of Object.entries(valuation.amounts)) {
      const values = apportion(effectiveValue(amount), shares);
      for (const [index, holder] of pool.entries()) {
        portions.push({ holder, valuation, type, value: values[index] ?? '0', percentage: percentages[index] ?? '0' });
      }
    }
  }
  return portions;
}
