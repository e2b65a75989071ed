import type { DataRecord, Entry } from '../../../model/document.js';
import { quoted } from '../../../model/finding.js';
import { groupBy } from '../../../model/grouping.js';
import { children, flag, optionalText, text } from '../../../model/values.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { BRUSSELS, type UmigConfig } from '../config.js';
import { POINTS, SERIES } from '../findings.js';
import { eansOf } from '../points/revision.js';
import type { RegisterReading } from '../readings/content.js';
import { loadReadings, type ReadingRow, saveReadings } from '../readings/store.js';
import { isSuperseded, issueTimeOf } from './versions.js';

function keyOf({ ean, day, reason }: Pick<ReadingRow, 'ean' | 'day' | 'reason'>): string {
  return `${ean} ${day} ${reason}`;
}

/** Of a register's indexes, the last is that at the end of the period. */
function registersIn(record: DataRecord): RegisterReading[] {
  return [...groupBy(children(record, 'readings'), (reading) => text(reading, 'register'))].map(([register, parts]) => {
    const last = (field: string): string | null =>
      parts.flatMap((part) => optionalText(part, field) ?? []).at(-1) ?? null;
    return {
      register,
      index: last('index'),
      volume: last('volume'),
      estimated: parts.some((part) => flag(part, 'estimated')),
    };
  });
}

function isOfWholeDays(entry: Entry, { findings }: IncomingFile): boolean {
  const field = ['from', 'to'].find((end) => {
    const time = text(entry.values, end);
    return time !== BRUSSELS.startOf(BRUSSELS.dayOf(time));
  });
  if (field) findings.record(entry, SERIES.period, 'Start and end the period at midnight in Brussels.', { field });
  return field === undefined;
}

function runsForward(entry: Entry, { findings }: IncomingFile): boolean {
  if (text(entry.values, 'from') <= text(entry.values, 'to')) return true;
  findings.record(entry, POINTS.startAfterEnd, 'The period ends before it starts. Correct the dates.', { field: 'to' });
  return false;
}

/** Two volumes of one register may be parts or a repetition: nothing tells which. */
function hasOneVolumeEach(entry: Entry, { findings }: IncomingFile): boolean {
  const registers = children(entry.values, 'readings')
    .filter((reading) => optionalText(reading, 'volume') !== null)
    .map((reading) => text(reading, 'register'));
  const repeated = [...groupBy(registers, (register) => register)].find(([, all]) => all.length > 1)?.[0];
  if (repeated === undefined) return true;
  const message = `The register ${quoted(repeated)} has more than one volume. Give one for the whole period.`;
  findings.record(entry, SERIES.repeatedVolume, message, { field: 'readings' });
  return false;
}

const CHECKS = [isOfWholeDays, runsForward, hasOneVolumeEach];

export const readingsHandler: Handler<UmigConfig> = {
  id: 'umig.E11',
  role: 'participant',
  async apply(file, { ledger, config }) {
    for await (const entries of file.batches()) {
      const kept = new Map((await loadReadings(ledger, eansOf(entries))).map((row) => [keyOf(row), row]));
      const saved: ReadingRow[] = [];
      for (const entry of entries) {
        const { values } = entry;
        const key = {
          ean: text(values, 'ean'),
          day: BRUSSELS.dayOf(text(values, 'to')),
          reason: text(values, 'status'),
        };
        if (!CHECKS.every((passes) => passes(entry, file))) continue;
        const before = kept.get(keyOf(key));
        if (isSuperseded(entry, file, before)) continue;
        const row = {
          ...key,
          supplier: config.id,
          masterData: optionalText(values, 'masterDataId'),
          from: BRUSSELS.dayOf(text(values, 'from')),
          registers: JSON.stringify(registersIn(values)),
          version: (before?.version ?? 0) + 1,
          issuedAt: issueTimeOf(entry, file),
          review: null,
        };
        kept.set(keyOf(key), row);
        saved.push(row);
      }
      await saveReadings(ledger, saved);
    }
  },
};
