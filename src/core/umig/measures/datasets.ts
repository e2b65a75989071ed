import type { DataRecord } from '../../../model/document.js';
import { type Dataset, tableDataset } from '../../dataset.js';
import { BRUSSELS, type UmigConfig } from '../config.js';
import { CONTINUOUS } from '../points/configuration.js';
import { quartersOf } from './calendar.js';
import { type DailyRow, indexesIn } from './daily/store.js';
import { kWhOf } from './energy.js';
import { type QuarterRow, quarterDayOf } from './quarters/store.js';

const INDEXES = {
  id: 'umig.indexes',
  title: 'Meter indexes: the daily ones with their estimates, then those of the quarter hours',
  columns: ['ean', 'day', 'register', 'time', 'value', 'newMeter', 'quality'],
};

const daily = tableDataset<DailyRow>({
  ...INDEXES,
  table: 'umig_daily_indexes',
  key: ['ean', 'day'],
  narrow: ['ean', 'day'],
  records: (row) =>
    indexesIn(row).map(([register, { day, value, newMeter, quality }]) => ({
      ean: row.ean,
      day,
      register,
      time: BRUSSELS.startOf(day),
      value: kWhOf(value),
      newMeter: newMeter === undefined ? null : kWhOf(newMeter),
      quality,
    })),
});

const quarterHourly = tableDataset<QuarterRow>({
  ...INDEXES,
  table: 'umig_quarter_indexes',
  key: ['ean', 'day', 'direction'],
  narrow: ['ean', 'day'],
  records(row) {
    const { ean, day, direction, indexes } = quarterDayOf(row);
    return quartersOf(day).flatMap(({ start }, at): DataRecord[] => {
      const index = indexes[at] ?? null;
      const register = CONTINUOUS[direction];
      return index === null ? [] : [{ ean, day, register, time: start, value: kWhOf(index), quality: 'measured' }];
    });
  },
});

export const indexesDataset: Dataset<UmigConfig> = {
  ...INDEXES,
  async *rows(context, where) {
    yield* daily.rows(context, where);
    yield* quarterHourly.rows(context, where);
  },
};
