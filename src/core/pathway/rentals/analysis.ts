import { Big, type Decimal, decimalOf, roundHalfUp, sumOf } from '../../../model/decimal.js';
import type { DataRecord } from '../../../model/document.js';
import { flag, optionalText } from '../../../model/values.js';
import type { PathwayConfig } from '../config.js';
import { amountIn, type Rental, timesAYear } from './rental.js';
import { equivalentArea, totalArea } from './rents.js';

// The rental analysis: from the rent that is paid to the statutory gross rent. An amount that is given overrides its sum.

type Bands = NonNullable<PathwayConfig['landTax']>;

export const ANALYSIS_FIGURES = [
  'faceRent',
  'waterRates',
  'landTax',
  'subtotal',
  'outgoingsPlus',
  'outgoingsMinus',
  'adjustedFaceRent',
  'statutoryGrossRent',
  'grossAdjustedRent',
  'grossRentPerWeek',
] as const;

export type Analysis = Record<(typeof ANALYSIS_FIGURES)[number], Decimal | null>;

/** Like income tax: each band's rate, per $100, applies to the part of the value that is in it. */
export function landTaxOn(value: Big, bands: Bands): Big {
  const taxes = bands.map(({ to, rate }, index) => {
    const from = bands[index - 1]?.to ?? 0;
    const top = value.lt(to) ? value : new Big(to);
    return top.gt(from) ? top.minus(from).times(rate).div(100) : 0;
  });
  return sumOf(taxes);
}

function netRatesIn(fields: DataRecord): Big | undefined {
  const isGross = optionalText(fields, 'faceRentType')?.toLowerCase() === 'gross';
  return flag(fields, 'includeRates') && !isGross ? amountIn(fields, 'netRates') : undefined;
}

function cents(amount: Big | undefined): Decimal | null {
  return amount ? decimalOf(roundHalfUp(amount, 2)) : null;
}

function total(...amounts: (Big.BigSource | null | undefined)[]): Big {
  return sumOf(amounts.map((amount) => amount ?? 0));
}

export function analysisOf(rental: Rental, config: PathwayConfig): Analysis {
  const given = (field: string): Big | undefined => amountIn(rental.fields, field);
  const outgoings = (field: string): Decimal | null =>
    cents(given(field) ?? given(`${field}Rate`)?.times(totalArea(rental)));
  const siteValue = given('landTaxCapitalValue');

  const faceRent = cents(
    given('faceRent') ?? given('unadjustedRent')?.times(timesAYear(rental.fields, 'faceRentFrequency') ?? 0),
  );
  const waterRates = cents(given('waterRates') ?? given('waterCapitalValue')?.times(config.waterRate ?? 0));
  const landTax = cents(given('landTax') ?? (siteValue && landTaxOn(siteValue, config.landTax ?? [])));
  const subtotal = total(netRatesIn(rental.fields), waterRates, landTax, given('insurance'), given('maintenance'));
  const [outgoingsPlus, outgoingsMinus] = [outgoings('outgoingsPlus'), outgoings('outgoingsMinus')];
  const adjusted = total(faceRent, subtotal, outgoingsPlus).minus(outgoingsMinus ?? 0);
  const statutory = adjusted.minus(given('incentive') ?? 0);
  const area = sumOf(rental.floors.map(equivalentArea));
  return {
    faceRent,
    waterRates,
    landTax,
    subtotal: cents(subtotal),
    outgoingsPlus,
    outgoingsMinus,
    adjustedFaceRent: cents(adjusted),
    statutoryGrossRent: cents(statutory),
    grossAdjustedRent: area.gt(0) ? cents(statutory.div(area)) : null,
    grossRentPerWeek: cents(statutory.div(52)),
  };
}
