import type { DataRecord } from '../../../model/document.js';
import { groupBy } from '../../../model/grouping.js';
import type { Dataset } from '../../dataset.js';
import type { UmigConfig } from '../config.js';
import { highHoursOf, timesOfUse } from '../measures/calendar.js';
import type { Meter } from '../measures/daily/meter.js';
import { loadMeters } from '../measures/daily/store.js';
import { kWhOf, total } from '../measures/energy.js';
import { dailyRegister, TIMES_OF_USE } from '../points/configuration.js';
import { monthsOfSeries } from './months.js';
import { energiesOf, type SeriesRow } from './store.js';

function differencesIn(row: SeriesRow, meter: Meter, config: UmigConfig): DataRecord[] {
  const { ean, day } = row;
  const times = timesOfUse(day, highHoursOf(meter.point.configurationOn(day), config));
  const energies = energiesOf(row);
  return TIMES_OF_USE.flatMap((timeOfUse) => {
    const register = dailyRegister(row.direction, timeOfUse);
    const daily = meter.volume(register, day);
    const summed = total(energies.filter((_, at) => times[at] === timeOfUse));
    if (!daily || daily.energy === summed) return [];
    const volumes = {
      daily: kWhOf(daily.energy),
      quarterHours: kWhOf(summed),
      difference: kWhOf(summed - daily.energy),
    };
    return [{ ean, day, register, ...volumes, estimated: daily.estimated }];
  });
}

export const differencesDataset: Dataset<UmigConfig> = {
  id: 'umig.differences',
  title: 'Days whose quarter hours do not add up to the volume of the daily indexes',
  columns: ['month', 'ean', 'day', 'register', 'daily', 'quarterHours', 'difference', 'estimated'],
  async *rows(context, where) {
    for await (const { month, days, pages } of monthsOfSeries(context, where)) {
      for await (const { points, series } of pages) {
        const byPoint = groupBy(series.values(), ({ ean }) => ean);
        const meters = await loadMeters(context.ledger, points, days.from, days.to);
        yield meters.flatMap((meter) =>
          (byPoint.get(meter.point.ean) ?? [])
            .flatMap((row) => differencesIn(row, meter, context.config))
            .map((difference) => ({ month, ...difference })),
        );
      }
    }
  },
};
