import { decimalOf, sumOf } from '../../../model/decimal.js';
import type { DataRecord } from '../../../model/document.js';
import { contains } from '../../../model/period.js';
import { text } from '../../../model/values.js';
import type { Ledger } from '../../../store/ledger.js';
import { AGGREGATIONS, type Register, SUPPLY_POINTS } from '../inventory/store.js';
import type { Tenure } from '../inventory/subjects.js';
import { MAGNITUDES, measuresOf } from '../measures/curves.js';
import { type Hour, type Slot, type Span, spanOf } from '../measures/hours.js';
import { MONTHLY_ENERGY } from '../measures/monthly-energy.js';
import { type CurveDay, curveDays } from '../measures/store.js';
import type { ClosureCode } from './events.js';
import { AGGREGATED, daysOf, POINTS, type Settled } from './holdings.js';

/** Some of one participant's periods, and the day or month that a file is about. */
export interface Share {
  ledger: Ledger;
  tenures: Tenure[];
  span: Span;
  closureOf(retailer: string): ClosureCode;
}

/** One kind of published file. */
export interface Content {
  format: string;
  /** Whoever has a period in it gets the file. */
  register: Register<Tenure>;
  daily?: boolean;
  records(share: Share): Promise<DataRecord[]>;
}

type OwnDay = CurveDay & { retailer: string };

/** A participant sees only the days on which the point or aggregation is its own. */
async function ownDays({ register, curves }: Settled, { ledger, tenures, span }: Share): Promise<OwnDay[]> {
  const own = new Map<string, Tenure[]>();
  for (const tenure of tenures) own.set(register.idOf(tenure), [...(own.get(register.idOf(tenure)) ?? []), tenure]);
  const rows = await curveDays(ledger, curves.table, [...own.keys()], daysOf(span));
  return rows.flatMap((row) => {
    const tenure = own.get(row.subject)?.find((period) => contains(period, spanOf(row.day).from));
    return tenure ? [{ ...row, retailer: tenure.retailer }] : [];
  });
}

interface Reading {
  cups: string;
  magnitude: string;
  energy: string;
  hour: Slot & Hour;
}

function readingsOf(row: CurveDay): Reading[] {
  return measuresOf(POINTS.curves, row).flatMap((hour) =>
    Object.entries(MAGNITUDES).flatMap(([field, magnitude]) => {
      const energy = hour.values[field];
      return typeof energy === 'string' ? [{ cups: row.subject, magnitude, energy, hour }] : [];
    }),
  );
}

const CLOSED_AS: Partial<Record<ClosureCode, string>> = { HP: 'P', HC: 'D' };

/** A web upload counts as an estimate, and the final closure makes every measure firm. */
async function hourlyEnergy(share: Share): Promise<DataRecord[]> {
  return (await ownDays(POINTS, share)).flatMap((row) => {
    const closure = share.closureOf(row.retailer);
    return readingsOf(row).map(({ cups, magnitude, energy, hour }) => ({
      cups,
      start: hour.start,
      magnitude,
      energy,
      firm: closure === 'HC' || (hour.firm && hour.origin === 'link'),
      closure: CLOSED_AS[closure] ?? null,
      method: text(hour.values, 'method'),
    }));
  });
}

const METERS: Record<string, string> = {
  1: 'main',
  4: 'main',
  2: 'redundant',
  3: 'redundant',
  5: 'redundant',
  6: 'redundant',
};

function sourceOf({ hour }: Reading): string {
  return (hour.origin === 'link' && METERS[text(hour.values, 'method')]) || 'estimated';
}

function totalsOf(cups: string, magnitude: string, readings: Reading[]): DataRecord {
  const record: DataRecord = { cups, magnitude };
  for (const source of ['estimated', 'redundant', 'main', 'total']) {
    const counted = readings.filter((reading) => source === 'total' || sourceOf(reading) === source);
    record[source] = decimalOf(sumOf(counted.map(({ energy }) => energy)));
    record[`${source}Hours`] = counted.length;
  }
  return record;
}

async function monthlyTotals(share: Share): Promise<DataRecord[]> {
  const days = await ownDays(POINTS, share);
  return [...new Set(days.map(({ subject }) => subject))].flatMap((cups) => {
    const readings = days.filter(({ subject }) => subject === cups).flatMap(readingsOf);
    return Object.values(MAGNITUDES).flatMap((magnitude) => {
      const own = readings.filter((reading) => reading.magnitude === magnitude);
      return own.length > 0 ? [totalsOf(cups, magnitude, own)] : [];
    });
  });
}

async function aggregatedEnergy(share: Share): Promise<DataRecord[]> {
  const { curves } = AGGREGATED;
  return (await ownDays(AGGREGATED, share)).flatMap((row) => {
    const name = curves.nameOf(row.subject, row.series);
    return measuresOf(curves, row).map(({ start, values }) => ({ ...name, start, ...values }));
  });
}

async function periods({ tenures }: Share): Promise<DataRecord[]> {
  return tenures.map((tenure) => ({ ...tenure }));
}

export const CONTENTS: readonly Content[] = [
  { format: 'simel.CUPS-published', register: SUPPLY_POINTS, records: periods },
  { format: 'simel.AGCL-published', register: AGGREGATIONS, records: periods },
  { format: 'simel.EPFPF', register: SUPPLY_POINTS, daily: true, records: hourlyEnergy },
  { format: 'simel.ACUM', register: SUPPLY_POINTS, records: monthlyTotals },
  { format: 'simel.MAGCLOS', register: AGGREGATIONS, daily: true, records: aggregatedEnergy },
  { format: 'simel.INMECLOS', register: MONTHLY_ENERGY, records: periods },
];
