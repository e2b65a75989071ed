import type { DataRecord } from '../../../model/document.js';
import { children, integer, optionalInteger, text } from '../../../model/values.js';
import type { Handler } from '../../handler.js';
import { admits } from '../admission.js';
import type { DuosConfig } from '../config.js';
import { LOADING } from '../findings.js';
import { unknownPointCheck } from '../points/unknown-points.js';
import { CHANNELS, type Series } from './half-hours.js';
import { emptyDay, loadDays, measureOf, type NewDay, placeOf } from './loading.js';

/** Fills in one meter's half hours, or says what is wrong with them. */
function readMeter(meter: DataRecord, day: NewDay): string | undefined {
  for (const channelInfo of children(meter, 'channels')) {
    const minutes = integer(channelInfo, 'minutes');
    if (minutes !== 30) return `A channel has intervals of ${minutes} minutes. Send half hours.`;
    for (const interval of children(channelInfo, 'intervals')) {
      const start = text(interval, 'start');
      const place = placeOf(start);
      if (place?.day !== day.day) return `${start} does not start a half hour of ${day.day}. Correct one of them.`;
      const { channel, power } = measureOf(text(channelInfo, 'unit'), text(interval, 'value'));
      if ((day[channel][place.index] ?? power) !== power) return `A meter has two values for ${start}. Send one.`;
      day[channel][place.index] = power;
    }
  }
  return undefined;
}

function extentOf(series: Series): [first: number, last: number] {
  return [series.findIndex((power) => power !== undefined), series.findLastIndex((power) => power !== undefined)];
}

/** A meter takes over from another if it starts in the half hour in which that one stops, or in the next. */
function takesOver(fitted: Series, removed: Series): boolean {
  const [[start, stop], [first, last]] = [extentOf(removed), extentOf(fitted)];
  return start < first && stop < last && (first === stop || first === stop + 1);
}

/** An exchanged meter and its successor count as one. */
function joinExchanged(all: Series[]): Series[] {
  const joined: Series[] = [];
  for (const series of all.toSorted((a, b) => extentOf(a)[0] - extentOf(b)[0])) {
    const removed = joined.find((other) => takesOver(series, other));
    if (!removed) joined.push([...series]);
    else {
      for (const [index, power] of series.entries()) {
        if (power !== undefined) removed[index] = (removed[index] ?? 0) + power;
      }
    }
  }
  return joined;
}

/** A half hour that one of the meters lacks is missing from their sum. */
function sumOfMeters(all: Series[]): Series {
  const [first = [], ...others] = joinExchanged(all.filter((series) => series.length > 0));
  const add = (total: Series, series: Series): Series =>
    total.map((power, index) => {
      const more = series[index];
      return power === undefined || more === undefined ? undefined : power + more;
    });
  return others.reduce(add, first);
}

function dayOf(values: DataRecord): NewDay | string {
  const day = emptyDay(text(values, 'mprn'), text(values, 'date'), optionalInteger(values, 'replacement'));
  const meters: NewDay[] = [];
  for (const meter of children(values, 'meters')) {
    const own = emptyDay(day.mprn, day.day);
    const problem = readMeter(meter, own);
    if (problem) return problem;
    meters.push(own);
  }
  for (const channel of CHANNELS) day[channel] = sumOfMeters(meters.map((meter) => meter[channel]));
  return day;
}

export const message341Handler: Handler<DuosConfig> = {
  id: 'duos.341',
  async apply(file, { ledger, config }) {
    if (!admits(file, config)) return;
    const checkPoints = unknownPointCheck(file, ledger);
    for await (const entries of file.batches()) {
      await checkPoints(entries);
      const days = entries.flatMap((entry) => {
        const day = dayOf(entry.values);
        if (typeof day !== 'string') return [day];
        file.findings.record(entry, LOADING.notHalfHour, day);
        return [];
      });
      for (const { mprn, day, version } of await loadDays(ledger, days)) {
        file.findings.part(LOADING.oldVersion, `Version ${version} of ${day} at ${mprn} is older than the one loaded.`);
      }
    }
  },
};
