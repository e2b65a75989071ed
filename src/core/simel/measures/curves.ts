import type { DataRecord } from '../../../model/document.js';
import { aggregationKey, aggregationOf, type SubjectKind } from '../inventory/subjects.js';
import { type Hour, type Slot, slotsOf, unpackHour } from './hours.js';
import type { CurveDay, CurveTable } from './store.js';

/** How one kind of hourly measure is kept. */
export interface Curves {
  table: CurveTable;
  /** The values of an hour, in the order in which they are stored. */
  fields: readonly string[];
  /** Those of them that are energy. */
  energies: readonly string[];
  unit: 'kWh' | 'Wh';
  subjectOf(values: DataRecord): string;
  seriesOf(values: DataRecord): string;
  /** The fields that name a curve, as the files have them. */
  nameOf(subject: string, series: string): DataRecord;
  /** The field that holds the active energy taken, if this series has it. */
  activeIn(series: string): string | undefined;
  /** The series that takes the operator's estimates. */
  estimates: string;
}

/** A point's energies, each with the code that publications give it. */
export const MAGNITUDES = {
  activeIn: 'AE',
  activeOut: 'AS',
  reactive1: 'R1',
  reactive2: 'R2',
  reactive3: 'R3',
  reactive4: 'R4',
};

const BY_CUPS = {
  subjectOf: ({ cups }) => String(cups),
  seriesOf: () => '',
  nameOf: (cups) => ({ cups }),
  activeIn: () => 'activeIn',
  estimates: '',
} satisfies Partial<Curves>;

const POINT_ENERGIES = [...Object.keys(MAGNITUDES), 'reserve1', 'reserve2'];

export const POINT_CURVES: Curves = {
  ...BY_CUPS,
  table: 'simel_point_days',
  fields: [...POINT_ENERGIES, 'method'],
  energies: POINT_ENERGIES,
  unit: 'kWh',
};

const TYPE_5_ENERGIES = [...Object.keys(MAGNITUDES), 'adjustedIn', 'adjustedOut'];

export const TYPE_5_CURVES: Curves = {
  ...BY_CUPS,
  table: 'simel_type5_days',
  fields: [...TYPE_5_ENERGIES, 'method', 'invoice'],
  energies: TYPE_5_ENERGIES,
  unit: 'Wh',
};

const SHARES = ['recorderReal', 'recorderEstimated', 'meterReal', 'meterEstimated'];

/** An aggregation has a curve for each demand type and magnitude. */
export const AGGREGATION_CURVES: Curves = {
  table: 'simel_aggregation_days',
  fields: ['energy', 'points', ...SHARES.flatMap((share) => [share, `${share}Points`])],
  energies: ['energy', ...SHARES],
  unit: 'kWh',
  subjectOf: aggregationKey,
  seriesOf: (values) => `${values.demandType};${values.magnitude}`,
  nameOf(subject, series) {
    const [demandType = null, magnitude = null] = series.split(';');
    return { ...aggregationOf(subject), demandType, magnitude };
  },
  activeIn: (series) => (series.endsWith(';AE') ? 'energy' : undefined),
  estimates: '0;AE',
};

export const CURVES_OF: Record<SubjectKind, Curves> = { point: POINT_CURVES, aggregation: AGGREGATION_CURVES };

/** The hours of a stored day that have a measure. */
export function measuresOf(curves: Curves, { day, hours }: CurveDay): (Slot & Hour)[] {
  const lines = hours.split('\n');
  return slotsOf(day).flatMap(({ index, start, end }) => {
    const line = lines[index];
    return line ? [{ day, index, start, end, ...unpackHour(line, curves.fields) }] : [];
  });
}
