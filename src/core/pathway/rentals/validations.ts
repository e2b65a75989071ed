import type { DataRecord } from '../../../model/document.js';
import { optionalText } from '../../../model/values.js';
import type { PathwayConfig } from '../config.js';
import { type Complaint, RENTAL } from '../findings.js';
import type { Assessment } from '../register/store.js';
import { between, broken, type FieldCheck, inSequence, needs, netPercent, numbered } from './field-checks.js';
import { amountIn, has, type Rental, secondariesOf } from './rental.js';
import { rentsOf, usualNetPercent } from './rents.js';

const REVIEWS = numbered('review', 4);

function outgoingsChecks(amount: string): FieldCheck[] {
  const codes = numbered(amount, 5);
  const onlyOtherRepeats: FieldCheck = (record) => {
    const given = codes.map((field) => record[field] ?? 'other');
    const repeat = codes.find((_, index) => given[index] !== 'other' && given.indexOf(given[index] ?? '') < index);
    return repeat === undefined ? undefined : broken(repeat, 'Only the outgoing "other" may be given more than once.');
  };
  return [
    ...inSequence(codes),
    onlyOtherRepeats,
    needs(`${amount}1`, `${amount}Rate`, amount),
    between(amount, 100, 3_000_000),
  ];
}

const reviewsAscend: FieldCheck = (record) => {
  const months = REVIEWS.map((field) => optionalText(record, field));
  const early = REVIEWS.find((_, index) => (months[index] ?? '9999') <= (months[index - 1] ?? ''));
  return early === undefined ? undefined : broken(early, `${early} must be later than the review before it.`);
};

const weeklyRentAboveADollar: FieldCheck = (record) =>
  amountIn(record, 'weeklyRent')?.lte(1) ? broken('weeklyRent', 'weeklyRent must be above 1.00, or empty.') : undefined;

const variationsAreStatutory: FieldCheck = (record) =>
  usualNetPercent(record)
    ? undefined
    : broken('lifts', 'airConditioning and lifts must be 0 and 0, 7 and 0, 10 and 0, 7 and 7, 10 and 7, or 10 and 10.');

const exemptionHasItsCode: FieldCheck = (record) =>
  (record.indicator === 'exempt') === has(record, 'exemptCode')
    ? undefined
    : broken('exemptCode', 'exemptCode is given when the indicator is exempt, and only then.');

export const VALUATION_CHECKS: FieldCheck[] = [
  needs('unadjustedRent', 'faceRentFrequency'),
  ...outgoingsChecks('outgoingsPlus'),
  ...outgoingsChecks('outgoingsMinus'),
  needs('leaseMonth', 'leaseYear'),
  needs('leaseYear', 'leaseMonth'),
  needs('leaseYear', 'leaseTerm'),
  needs('leaseTerm', 'leaseYear'),
  needs('renewal1', 'leaseTerm'),
  between('leaseMonth', 1, 12),
  ...inSequence(numbered('renewal', 3)),
  ...inSequence(REVIEWS),
  ...REVIEWS.map((review) => needs(`${review}Type`, review)),
  reviewsAscend,
  between('capitalValue', 1000, 600_000_000),
  variationsAreStatutory,
  needs('carParkRent', 'carParks'),
  ...netPercent('carParkNetPercent', 'carParkRent'),
  weeklyRentAboveADollar,
  ...netPercent('weeklyNetPercent', 'weeklyRent'),
  exemptionHasItsCode,
];

const areaSuitsItsValidation: FieldCheck = (floor) => {
  const unmeasured = floor.areaValidation === 'unknown' || floor.areaValidation === 'not applicable';
  if (unmeasured)
    return has(floor, 'area') ? broken('area', `An area that is ${floor.areaValidation} must be empty.`) : undefined;
  return needs('floor', 'area')(floor);
};

const areaHasItsFloor: FieldCheck = (floor) =>
  amountIn(floor, 'area')?.gt(0) ? needs('area', 'floor')(floor) : undefined;

export const FLOOR_CHECKS: FieldCheck[] = [
  areaHasItsFloor,
  areaSuitsItsValidation,
  between('equivalentPercent', 0.01, 200),
  needs('rate', 'area'),
  ...netPercent('netPercent', 'rate'),
];

export const GROUP_CHECKS: FieldCheck[] = [
  needs('rentPerUnit', 'quantity'),
  needs('rentPerUnit', 'frequency'),
  ...netPercent('netPercent', 'rentPerUnit'),
];

/** The storey of a floor's code. Land, the roof and several floors have none. */
function storeyOf(code: string): number | undefined {
  if (code === 'G' || code === 'MG') return 0;
  const [, kind, number] = /^([BM]?)(\d+)$/.exec(code) ?? [];
  return number === undefined ? undefined : Number(number) * (kind === 'B' ? -1 : 1);
}

export function outsideStructure(
  floor: DataRecord,
  { assessment, lowestFloor, highestFloor }: Assessment,
): Complaint | undefined {
  const code = optionalText(floor, 'floor');
  if (code === null) return undefined;
  const about = { kind: RENTAL.structure, field: 'floor' };
  if (lowestFloor === null || highestFloor === null) {
    return {
      ...about,
      message: `Give assessment ${assessment} its lowestFloor and highestFloor in pathway.assessments first.`,
    };
  }
  const storey = storeyOf(code);
  if (storey === undefined || (storey >= (storeyOf(lowestFloor) ?? 0) && storey <= (storeyOf(highestFloor) ?? 0)))
    return undefined;
  return { ...about, message: `Floor ${code} is not in a building that runs from ${lowestFloor} to ${highestFloor}.` };
}

/** The rules that hold between a record, its floors and groups, and the configuration. */
export function* wholeRecordComplaints(rental: Rental, { waterRate, landTax }: PathwayConfig): Iterable<Complaint> {
  const { fields } = rental;
  if (has(fields, 'capitalValue') && rentsOf(rental).length > 0) {
    yield { kind: RENTAL.invalid, message: 'A rental record has a capital value or rents, not both. Remove one.' };
  }
  if (rental.primary && secondariesOf(rental).length > 0) {
    yield {
      kind: RENTAL.link,
      message: `This assessment is included with ${rental.primary}, so it can include no others.`,
    };
  }
  if (has(fields, 'waterCapitalValue') && !has(fields, 'waterRates') && waterRate === undefined) {
    yield { kind: RENTAL.rate, message: 'Give waterRates, or set markets.pathway.waterRate.' };
  }
  const siteValue = has(fields, 'landTax') ? undefined : amountIn(fields, 'landTaxCapitalValue');
  if (siteValue?.gt(landTax?.at(-1)?.to ?? 0)) {
    yield {
      kind: RENTAL.rate,
      message: `Give landTax, or set bands that reach ${siteValue} in markets.pathway.landTax.`,
    };
  }
}
