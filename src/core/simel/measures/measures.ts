import type { DataRecord } from '../../../model/document.js';
import { type Dataset, tableDataset } from '../../dataset.js';
import { bothClosures, finalClosureOnly, untilFinalClosure } from '../closures/barriers.js';
import { AGGREGATIONS, MONTHLY_POINTS, SUPPLY_POINTS } from '../inventory/store.js';
import { AGGREGATION_FIELDS } from '../inventory/subjects.js';
import { AGGREGATION_CURVES, type Curves, measuresOf, POINT_CURVES, TYPE_5_CURVES } from './curves.js';
import { type HourlyKind, hourlyHandler } from './hourly.js';
import { monthlyEnergyDataset, monthlyEnergyHandler } from './monthly-energy.js';
import { CURVE_KEY, type CurveDay } from './store.js';

const F1: HourlyKind = {
  format: 'simel.F1',
  curves: POINT_CURVES,
  field: 'cups',
  registeredBy: 'a CUPS file',
  barrier: bothClosures,
  holdings: (ledger, subjects, during) => SUPPLY_POINTS.holdersOf(ledger, subjects, during),
};

const MAGCL: HourlyKind = {
  format: 'simel.MAGCL',
  curves: AGGREGATION_CURVES,
  field: 'distributor',
  registeredBy: 'an AGCL file',
  barrier: bothClosures,
  holdings: (ledger, subjects, during) => AGGREGATIONS.holdersOf(ledger, subjects, during),
};

/** Remainders are kept apart: they never change the month that was closed. */
const RCLMAG: HourlyKind = {
  ...MAGCL,
  format: 'simel.RCLMAG',
  barrier: untilFinalClosure,
  curves: { ...AGGREGATION_CURVES, table: 'simel_remainder_days' },
};

/** F5D and RF5D name this handler too. */
const F5: HourlyKind = {
  format: 'simel.F5',
  curves: TYPE_5_CURVES,
  field: 'cups',
  registeredBy: 'a CUPS5 file',
  barrier: finalClosureOnly,
  passedOn: true,
  async holdings(ledger, subjects, during) {
    const points = await MONTHLY_POINTS.periodsOf(ledger, subjects, during);
    return new Map([...points].map(([cups, periods]) => [cups, periods.filter(({ pointType }) => pointType === '5')]));
  },
};

/** The columns that name a curve, the first of which holds its subject, and those that are drawn. */
interface Columns {
  names: [subject: string, ...others: string[]];
  series: string[];
  drawn: string[];
}

const OF_POINTS: Columns = { names: ['cups'], series: ['cups'], drawn: ['activeIn', 'activeOut'] };
const OF_AGGREGATIONS: Columns = {
  names: ['aggregation', ...AGGREGATION_FIELDS, 'demandType', 'magnitude'],
  series: ['aggregation', 'demandType', 'magnitude'],
  drawn: ['energy'],
};

function curveDataset(id: string, title: string, curves: Curves, { names, series, drawn }: Columns): Dataset {
  const [subject] = names;
  const recordsOf = (row: CurveDay): DataRecord[] => {
    const name = { [subject]: row.subject, ...curves.nameOf(row.subject, row.series) };
    return measuresOf(curves, row).map(({ day, start, end, values, firm, origin, file }) => {
      return { ...name, day, start, end, ...values, firm, origin, estimated: origin === 'operator', file };
    });
  };
  const dataset = tableDataset<CurveDay>({
    id,
    title,
    table: curves.table,
    key: CURVE_KEY,
    narrow: ['subject', 'day'],
    columns: [...names, 'day', 'start', 'end', ...curves.fields, 'firm', 'origin', 'estimated', 'file'],
    curve: { series, start: 'start', end: 'end', values: drawn, unit: curves.unit, estimated: 'estimated' },
    records: recordsOf,
  });
  return { ...dataset, rows: (context, where) => dataset.rows(context, { ...where, subject: where[subject] ?? '' }) };
}

export const measures = {
  handlers: [...[F1, MAGCL, RCLMAG, F5].map(hourlyHandler), monthlyEnergyHandler],
  datasets: [
    curveDataset('simel.measures', 'Hourly measures of supply points of types 1 and 2', F1.curves, OF_POINTS),
    curveDataset('simel.aggregation-measures', 'Hourly measures of aggregations', MAGCL.curves, OF_AGGREGATIONS),
    curveDataset('simel.type5-measures', 'Hourly measures of supply points of type 5', F5.curves, OF_POINTS),
    curveDataset('simel.remainders', 'Energy billed after the final closure', RCLMAG.curves, OF_AGGREGATIONS),
    monthlyEnergyDataset,
  ],
};
