import type { Entry } from '../../../model/document.js';
import { flag, optionalInteger, optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import { warningOfRivals } from '../rivals.js';
import { loadReadings, type StatedReading } from './loading.js';
import { READING_KEY, type Reading } from './store.js';

function statedReading({ values }: Entry): StatedReading {
  return {
    mprn: text(values, 'mprn'),
    meter: optionalText(values, 'meter') ?? '',
    register: optionalText(values, 'register') ?? optionalText(values, 'timeslot') ?? '1',
    date: text(values, 'date'),
    type: text(values, 'type'),
    timeslot: optionalText(values, 'timeslot'),
    reading: text(values, 'reading'),
    multiplier: optionalText(values, 'multiplier'),
    digits: optionalInteger(values, 'digits'),
    usageFactor: optionalText(values, 'usageFactor'),
    received: optionalText(values, 'received') ?? text(values, 'date'),
    final: Number(flag(values, 'final')),
    withdrawn: flag(values, 'withdrawn'),
  };
}

export const readingsHandler: Handler = {
  id: 'duos.readings',
  apply(file, { ledger }) {
    const checkRival = warningOfRivals(file, 'If they are of two registers, name each.');
    return loadReadings(file, ledger, (entry) => {
      const stated = statedReading(entry);
      if (!stated.withdrawn) checkRival(entry);
      return [stated];
    });
  },
};

export const readingsDataset = tableDataset<Reading>({
  id: 'duos.readings',
  title: 'Readings and estimates',
  table: 'duos_readings',
  key: READING_KEY,
  narrow: ['mprn'],
  columns: [
    ...READING_KEY,
    ...'timeslot reading multiplier digits usageFactor received final withdrawn withdrawal file'.split(' '),
  ],
  records: (row) => ({ ...row, final: Boolean(row.final), withdrawn: row.withdrawal !== null }),
});
