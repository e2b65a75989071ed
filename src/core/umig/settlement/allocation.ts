import type { DataRecord } from '../../../model/document.js';
import { groupBy } from '../../../model/grouping.js';
import type { Day } from '../../../model/time.js';
import type { Dataset } from '../../dataset.js';
import type { UmigConfig } from '../config.js';
import { quartersOf } from '../measures/calendar.js';
import { kWhOf, total, type Wh } from '../measures/energy.js';
import { type Direction, INJECTION } from '../points/configuration.js';
import { monthsOfSeries, type SeriesMonth } from '../series/months.js';
import { energiesOf } from '../series/store.js';
import { type SettledSlice, settledSlices } from './scope.js';

/** One portfolio combination's month. Its volumes are taken as measured: no residue is shared out over them. */
interface Combination {
  supplier: string;
  slp: string;
  direction: Direction;
  points: Set<string>;
  curve: Map<Day, Wh[]>;
  /** The injection of access points that also take from the grid, which counts as local production. */
  infeed: Wh;
}

function allocate(slice: SettledSlice, combinations: Map<string, Combination>): void {
  const { ean, supplier, slp, directions } = slice;
  for (const row of slice.series) {
    const { direction, day } = row;
    const key = `${supplier} ${slp} ${direction}`;
    const combination = combinations.get(key) ?? {
      supplier,
      slp,
      direction,
      points: new Set(),
      curve: new Map(),
      infeed: 0,
    };
    const energies = energiesOf(row);
    const sums = combination.curve.get(day);
    combination.curve.set(
      day,
      energies.map((energy, at) => energy + (sums?.[at] ?? 0)),
    );
    combination.points.add(ean);
    if (direction === INJECTION && directions.length > 1) combination.infeed += total(energies);
    combinations.set(key, combination);
  }
}

async function combinationsIn({ days, pages }: SeriesMonth): Promise<Combination[]> {
  const combinations = new Map<string, Combination>();
  for await (const page of pages) {
    for (const slice of settledSlices(page, days)) if (slice.missing.length === 0) allocate(slice, combinations);
  }
  return [...combinations.keys()].sort().flatMap((key) => combinations.get(key) ?? []);
}

function energyOf({ curve }: Combination): Wh {
  return total([...curve.values()].map(total));
}

function monthly(
  about: Omit<Dataset, 'rows'>,
  recordsOf: (combinations: Combination[]) => DataRecord[],
): Dataset<UmigConfig> {
  return {
    ...about,
    columns: ['month', ...about.columns],
    async *rows(context, where) {
      for await (const each of monthsOfSeries(context, where)) {
        yield recordsOf(await combinationsIn(each)).map((record) => ({ month: each.month, ...record }));
      }
    },
  };
}

function volumeOf(combination: Combination): DataRecord {
  const { supplier, slp, direction, points, infeed } = combination;
  return { supplier, slp, direction, points: points.size, volume: kWhOf(energyOf(combination)), infeed: kWhOf(infeed) };
}

function curveOf({ supplier, slp, direction, curve }: Combination): DataRecord[] {
  return [...curve.keys()].sort().flatMap((day) =>
    quartersOf(day).map(({ start, end }, at) => {
      return { supplier, slp, direction, start, end, volume: kWhOf(curve.get(day)?.[at] ?? 0) };
    }),
  );
}

/** What is kept out of the allocation history stays in the measured volumes, so reconciliation shows it as a delta. */
function deltasOf(combinations: Combination[]): DataRecord[] {
  return [...groupBy(combinations, ({ supplier }) => supplier)].flatMap(([supplier, its]) =>
    [...groupBy(its, ({ direction }) => direction)].map(([direction, parts]) => {
      return { supplier, direction, delta: kWhOf(total(parts.map(energyOf))) };
    }),
  );
}

export const allocationDatasets = [
  monthly(
    {
      id: 'umig.allocation',
      title: 'Monthly allocation of the quarter-hour values',
      columns: ['supplier', 'slp', 'direction', 'points', 'volume', 'infeed'],
    },
    (combinations) => combinations.map(volumeOf),
  ),
  monthly(
    {
      id: 'umig.allocation-curves',
      title: 'Monthly allocation, for each quarter hour',
      columns: ['supplier', 'slp', 'direction', 'start', 'end', 'volume'],
      curve: { series: ['supplier', 'slp', 'direction'], start: 'start', end: 'end', values: ['volume'], unit: 'kWh' },
    },
    (combinations) => combinations.flatMap(curveOf),
  ),
  monthly(
    {
      id: 'umig.allocation-history-exclusions',
      title: 'Portfolio combinations that are kept out of the allocation history',
      columns: ['supplier', 'slp', 'direction', 'volume'],
    },
    (combinations) => combinations.map(volumeOf),
  ),
  monthly(
    {
      id: 'umig.reconciliation-delta',
      title: 'The delta that those exclusions leave in the reconciliation volume',
      columns: ['supplier', 'direction', 'delta'],
    },
    deltasOf,
  ),
];
