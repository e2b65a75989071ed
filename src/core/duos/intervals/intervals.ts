import { decimalOf } from '../../../model/decimal.js';
import type { DataRecord } from '../../../model/document.js';
import { instantAt } from '../../../model/time.js';
import { text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import { LOADING } from '../findings.js';
import { unknownPointCheck } from '../points/unknown-points.js';
import { CHANNELS, energyOf, HALF_HOUR, halfHoursOf, kiloOf, unpack } from './half-hours.js';
import { emptyDay, keyOf, loadDays, measureOf, type NewDay, placeOf } from './loading.js';
import type { IntervalDay } from './store.js';

/** Days gathered before they are written. It bounds memory, whatever the order of the rows. */
const DAYS_IN_HAND = 5000;

export const intervalsHandler: Handler = {
  id: 'duos.intervals',
  async apply(file, { ledger }) {
    const checkPoints = unknownPointCheck(file, ledger);
    const days = new Map<string, NewDay>();
    for await (const entries of file.batches()) {
      await checkPoints(entries);
      for (const entry of entries) {
        const { values } = entry;
        const place = placeOf(text(values, 'start'));
        if (!place) {
          // The other rows of such a file are not half hours either, though they start on one.
          const message = 'An interval does not start on the half hour. Send half-hourly data.';
          file.findings.file(LOADING.notHalfHour, message, entry.locate('start'));
          return;
        }
        const key = { mprn: text(values, 'mprn'), day: place.day };
        const day = days.get(keyOf(key)) ?? emptyDay(key.mprn, key.day);
        const { channel, power } = measureOf(text(values, 'unit'), text(values, 'value'));
        if ((day[channel][place.index] ?? power) !== power) {
          file.findings.record(entry, LOADING.repeated, 'An earlier row has another value for this half hour.');
        }
        if (!entry.refused) day[channel][place.index] = power;
        days.set(keyOf(key), day);
      }
      if (days.size < DAYS_IN_HAND) continue;
      await loadDays(ledger, [...days.values()]);
      days.clear();
    }
    await loadDays(ledger, [...days.values()]);
  },
};

function halfHoursIn(row: IntervalDay): DataRecord[] {
  const channels = CHANNELS.map((channel) => unpack(row[channel]));
  return halfHoursOf(row.day).flatMap((start, index) => {
    const [active, reactive, apparent] = channels.map((series) => series[index]);
    if ((active ?? reactive ?? apparent) === undefined) return [];
    return {
      mprn: row.mprn,
      day: row.day,
      start: instantAt(start),
      end: instantAt(start + HALF_HOUR),
      kWh: active === undefined ? null : energyOf(active),
      kVArh: reactive === undefined ? null : energyOf(reactive),
      kVA: apparent === undefined ? null : decimalOf(kiloOf(apparent)),
    };
  });
}

export const intervalsDataset = tableDataset<IntervalDay>({
  id: 'duos.intervals',
  title: 'Half-hourly import',
  table: 'duos_interval_days',
  key: ['mprn', 'day'],
  narrow: ['mprn', 'day'],
  columns: ['mprn', 'day', 'start', 'end', 'kWh', 'kVArh', 'kVA'],
  curve: { series: ['mprn'], start: 'start', end: 'end', values: ['kWh'], unit: 'kWh' },
  records: halfHoursIn,
});
