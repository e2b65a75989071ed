import type { DataRecord } from '../../../model/document.js';
import { groupBy } from '../../../model/grouping.js';
import type { Day } from '../../../model/time.js';
import type { Dataset } from '../../dataset.js';
import type { UmigConfig } from '../config.js';
import type { Meter } from '../measures/daily/meter.js';
import { loadMeters } from '../measures/daily/store.js';
import { kWhOf } from '../measures/energy.js';
import { pagesOfPoints } from '../points/store.js';
import type { Slice } from '../points/timeline.js';
import { loadPeriodicReadings, loadTariffChanges, type TariffChangeRow } from '../readings/store.js';

/** The days on which a contract starts or ends, or quarter-hour values do. */
function closingDays(slices: readonly Slice[]): Day[] {
  return slices.flatMap((slice, at) => {
    const next = slices[at + 1];
    const goesOn = next?.contract.start === slice.contract.start && next.active === slice.active;
    return [slice.contract.start, ...(slice.to === null || goesOn ? [] : [slice.to])];
  });
}

/** The offtake by the daily indexes, from the first to the last, split wherever a period is closed. */
function feePeriods(meter: Meter, changes: readonly TariffChangeRow[], readings: readonly Day[]): DataRecord[] {
  const { point } = meter;
  const lows = new Set(meter.track('A+LO').map(({ day }) => day));
  const read = meter.track('A+HI').filter(({ day }) => lows.has(day));
  const [first, last] = [read[0]?.day, read.at(-1)?.day];
  if (first === undefined || last === undefined) return [];
  const splits = [...closingDays(point.slices), ...changes.map(({ date }) => date), ...readings];
  const days = [...new Set([first, last, ...splits.filter((day) => day > first && day < last)])].sort();
  return days.flatMap((from, at) => {
    const to = days[at + 1];
    const slice = point.on(from);
    if (to === undefined || !slice?.contract.supplier) return [];
    const [high, low] = [meter.volume('A+HI', from, to), meter.volume('A+LO', from, to)];
    const tariff = changes.findLast(({ date }) => date <= from)?.tariff ?? null;
    const period = { ean: point.ean, supplier: slice.contract.supplier, slp: slice.slp, tariff, from, to };
    if (!high || !low) return [period];
    const volumes = { high: kWhOf(high.energy), low: kWhOf(low.energy), volume: kWhOf(high.energy + low.energy) };
    return [{ ...period, ...volumes, estimated: high.estimated || low.estimated }];
  });
}

export const gridFeeDataset: Dataset<UmigConfig> = {
  id: 'umig.grid-fee',
  title: 'Offtake for the grid fee, split at tariff changes',
  columns: ['ean', 'supplier', 'slp', 'tariff', 'from', 'to', 'high', 'low', 'volume', 'estimated'],
  async *rows({ ledger }, where) {
    for await (const points of pagesOfPoints(ledger, where.ean)) {
      const eans = points.map(({ ean }) => ean);
      const changes = await loadTariffChanges(ledger, eans);
      const periodic = groupBy(await loadPeriodicReadings(ledger, eans), ({ ean }) => ean);
      yield (await loadMeters(ledger, points, '')).flatMap((meter) => {
        const { ean } = meter.point;
        const its = changes.filter((change) => change.ean === '' || change.ean === ean);
        const readings = (periodic.get(ean) ?? []).map(({ date }) => date);
        return feePeriods(meter, its, readings);
      });
    }
  },
};
