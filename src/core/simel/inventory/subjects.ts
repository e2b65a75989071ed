import type { DataRecord } from '../../../model/document.js';
import type { Period } from '../../../model/period.js';
import { text } from '../../../model/values.js';

/** What the concentrator settles: a supply point of type 1 or 2, or an aggregation of points of types 3 to 5. */
export type SubjectKind = 'point' | 'aggregation';

/** A period in which a point or aggregation is one distributor's and one retailer's. It runs from midnight to midnight. */
export interface Holding extends Period {
  distributor: string;
  retailer: string;
}

/** A holding with the attributes that every inventory has. */
export interface Tenure extends Holding {
  pointType: string;
  voltage: string;
  tariff: string;
  timeBands: string;
  province: string;
}

/** The attributes that define an aggregation, in the order in which files give them. */
export const AGGREGATION_FIELDS = [
  'distributor',
  'retailer',
  'voltage',
  'tariff',
  'timeBands',
  'pointType',
  'province',
] as const;

/** An aggregation's id, such as `0999;0871;E0;30;E3;3;AB`, from a record that has its attributes. */
export function aggregationKey(values: DataRecord): string {
  return AGGREGATION_FIELDS.map((field) => text(values, field)).join(';');
}

export function aggregationOf(key: string): DataRecord {
  const codes = key.split(';');
  return Object.fromEntries(AGGREGATION_FIELDS.map((field, index) => [field, codes[index] ?? null]));
}

export function tenureOf(values: DataRecord, { from, to }: Period): Tenure {
  return {
    from,
    to,
    distributor: text(values, 'distributor'),
    retailer: text(values, 'retailer'),
    pointType: text(values, 'pointType'),
    voltage: text(values, 'voltage'),
    tariff: text(values, 'tariff'),
    timeBands: text(values, 'timeBands'),
    province: text(values, 'province'),
  };
}
