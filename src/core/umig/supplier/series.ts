import type { Entry } from '../../../model/document.js';
import { eachDay } from '../../../model/time.js';
import { children, flag, text } from '../../../model/values.js';
import { chunksOf } from '../../../store/rows.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { BRUSSELS, type UmigConfig, type UmigContext } from '../config.js';
import { SERIES } from '../findings.js';
import { quartersOf } from '../measures/calendar.js';
import { whOfQuarter } from '../measures/energy.js';
import { INJECTION, OFFTAKE } from '../points/configuration.js';
import { PAGE } from '../points/store.js';
import { loadSeries, packed, type SeriesRow, saveSeries, seriesKey } from '../series/store.js';
import { isSuperseded, issueTimeOf } from './versions.js';

type ReceivedDay = Pick<SeriesRow, 'ean' | 'day' | 'direction' | 'volumes' | 'estimated'>;

/** Cuts a series into its days. Nothing, unless it fills them exactly. */
function daysIn({ values: record }: Entry): ReceivedDay[] | undefined {
  const values = children(record, 'values');
  const to = text(record, 'to');
  const days = [...eachDay(BRUSSELS.dayOf(text(record, 'from')), BRUSSELS.dayOf(to))];
  const quarters = days.flatMap(quartersOf);
  const fills = values.length === quarters.length && quarters.every(({ start }, at) => values[at]?.start === start);
  if (!fills || quarters.at(-1)?.end !== to) return undefined;
  const volumes = values.map((value) => ({
    energy: whOfQuarter(text(value, 'value')),
    estimated: flag(value, 'estimated'),
  }));
  const direction = text(record, 'direction') === INJECTION ? INJECTION : OFFTAKE;
  return days.map((day) => ({
    ean: text(record, 'ean'),
    day,
    direction,
    ...packed(volumes.splice(0, quartersOf(day).length)),
  }));
}

async function keep(entries: readonly Entry[], file: IncomingFile, { ledger, config }: UmigContext): Promise<void> {
  const received = entries.flatMap((entry) => {
    const days = daysIn(entry);
    if (days) return days.map((day) => ({ entry, day }));
    const message = 'Send whole Brussels days, with one value for each of their quarter hours.';
    file.findings.record(entry, SERIES.period, message, { field: 'from' });
    return [];
  });
  const days = received.map(({ day }) => day.day).sort();
  const eans = [...new Set(received.map(({ day }) => day.ean))];
  const kept = await loadSeries(ledger, eans, days[0] ?? '', days.at(-1) ?? '');
  const saved: SeriesRow[] = [];
  for (const { entry, day } of received) {
    const before = kept.get(seriesKey(day));
    if (isSuperseded(entry, file, before)) continue;
    const version = (before?.version ?? 0) + 1;
    const row = { ...day, supplier: config.id, version, issuedAt: issueTimeOf(entry, file), unsent: 0 };
    kept.set(seriesKey(row), row);
    saved.push(row);
  }
  await saveSeries(ledger, saved);
}

export const seriesHandler: Handler<UmigConfig> = {
  id: 'umig.E13',
  role: 'participant',
  async apply(file, context) {
    for await (const entries of file.batches()) {
      for (const page of chunksOf(entries, PAGE)) await keep(page, file, context);
    }
  },
};
