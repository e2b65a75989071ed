import { Big, roundHalfUp, sumOf } from '../../../model/decimal.js';
import type { DataRecord } from '../../../model/document.js';
import { optionalText } from '../../../model/values.js';
import { amountIn, type Rental, timesAYear } from './rental.js';

// The rental assessment: areas, gross rents and the annual value.

/** The percentage of a gross rent that is left, by the statutory variations for air conditioning and lifts. */
export const NET_PERCENTS = new Map(
  Object.entries({ '0 0': '75', '7 0': '69.75', '10 0': '67.5', '7 7': '64.5', '10 7': '62.25', '10 10': '60' }),
);

/** From the most accurate to the least. */
const AREA_VALIDATIONS = [
  'surveyor',
  'on site',
  'digitised',
  'scaled',
  'advice',
  'unusable',
  'unknown',
  'not applicable',
];

export function usualNetPercent(fields: DataRecord): string | undefined {
  return NET_PERCENTS.get(`${fields.airConditioning ?? 0} ${fields.lifts ?? 0}`);
}

interface Rent {
  gross: Big;
  /** Absent where the record's statutory variations decide. */
  netPercent: Big | undefined;
}

function rentOf(record: DataRecord, [price, net]: [string, string], times: Big.BigSource | undefined): Rent[] {
  const gross = amountIn(record, price)?.times(times ?? 0);
  return gross ? [{ gross: roundHalfUp(gross, 0), netPercent: amountIn(record, net) }] : [];
}

export function floorRent(floor: DataRecord): Rent[] {
  return rentOf(floor, ['rate', 'netPercent'], amountIn(floor, 'area'));
}

export function groupRent(group: DataRecord): Rent[] {
  return rentOf(
    group,
    ['rentPerUnit', 'netPercent'],
    amountIn(group, 'quantity')?.times(timesAYear(group, 'frequency') ?? 0),
  );
}

/** Each gross rent of a record, rounded to the dollar. */
export function rentsOf({ fields, floors, groups }: Rental): Rent[] {
  return [
    ...floors.flatMap(floorRent),
    ...groups.flatMap(groupRent),
    ...rentOf(fields, ['carParkRent', 'carParkNetPercent'], amountIn(fields, 'carParks')?.times(12)),
    ...rentOf(fields, ['weeklyRent', 'weeklyNetPercent'], 52),
  ];
}

/** The capital value counts only where there is no rent. */
export function totalGrossRent(rental: Rental): Big {
  const rents = rentsOf(rental);
  return rents.length > 0
    ? sumOf(rents.map(({ gross }) => gross))
    : (amountIn(rental.fields, 'capitalValue') ?? new Big(0));
}

/** The sum of the gross rents, each at its net percentage, to the dollar. Absent if there is no rent. */
export function netRent(rental: Rental): Big | undefined {
  const usual = usualNetPercent(rental.fields);
  const rents = rentsOf(rental);
  if (rents.length === 0 || usual === undefined) return undefined;
  return roundHalfUp(sumOf(rents.map(({ gross, netPercent }) => gross.times(netPercent ?? usual))).div(100), 0);
}

export function equivalentArea(floor: DataRecord): Big {
  return (amountIn(floor, 'area') ?? new Big(0)).times(amountIn(floor, 'equivalentPercent') ?? 100).div(100);
}

export function totalArea({ floors }: Rental): Big {
  return sumOf(floors.map((floor) => amountIn(floor, 'area') ?? 0));
}

/** A total is as accurate as its least accurate floor. */
export function areaValidationOf({ floors }: Rental): string | null {
  const used = floors.map((floor) => optionalText(floor, 'areaValidation'));
  return AREA_VALIDATIONS.findLast((code) => used.includes(code)) ?? null;
}
