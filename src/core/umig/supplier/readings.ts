import type { DataRecord, Entry } from '../../../model/document.js';
import { quoted } from '../../../model/finding.js';
import { groupBy } from '../../../model/grouping.js';
import { children, flag, optionalText, text } from '../../../model/values.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { BRUSSELS, type UmigConfig } from '../config.js';
import { POINTS, SERIES } from '../findings.js';
import type { RegisterReading } from '../readings/content.js';
import { loadReadings } from '../readings/store.js';
import { ReadingHistory } from './reading-history.js';
import { loadReadingVersions, replaceReadings } from './store.js';
import { issueTimeOf } from './versions.js';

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

function take(entry: Entry, file: IncomingFile, history: ReadingHistory, supplier: string): void {
  const { values } = entry;
  const shared = {
    ean: text(values, 'ean'),
    day: BRUSSELS.dayOf(text(values, 'to')),
    reason: text(values, 'status'),
    issuedAt: issueTimeOf(entry, file),
  };
  const row = {
    ...shared,
    supplier,
    masterData: optionalText(values, 'masterDataId'),
    from: BRUSSELS.dayOf(text(values, 'from')),
    registers: JSON.stringify(registersIn(values)),
    version: 0,
    review: null,
  };
  const version = {
    ...shared,
    id: optionalText(values, 'id') ?? '',
    replaces: optionalText(values, 'replaces'),
    stands: 0,
  };
  const before = { readings: [...history.readings], versions: history.versions.map((one) => ({ ...one })) };
  const { superseded, orphan } = history.take(row, version);
  if (superseded)
    file.findings.record(entry, SERIES.superseded, 'A later version of this reading is loaded, and stays.');
  if (orphan) {
    const message = `It rectifies ${quoted(version.replaces ?? '')}, which is not known. Check that no other reading has its days.`;
    file.findings.record(entry, SERIES.unknownOriginal, message, { field: 'replaces' });
  }
  // `severity` can make errors of these, and a refused record changes nothing.
  if (entry.refused) Object.assign(history, before);
}

export const readingsHandler: Handler<UmigConfig> = {
  id: 'umig.E11',
  role: 'participant',
  async apply(file, { ledger, config }) {
    for await (const entries of file.batches()) {
      const sound = entries.filter((entry) => CHECKS.every((passes) => passes(entry, file)));
      const byPoint = groupBy(sound, ({ values }) => text(values, 'ean'));
      const eans = [...byPoint.keys()];
      const readings = groupBy(await loadReadings(ledger, eans), ({ ean }) => ean);
      const versions = groupBy(await loadReadingVersions(ledger, eans), ({ ean }) => ean);
      const histories = [...byPoint].map(([ean, own]) => {
        const history = new ReadingHistory(readings.get(ean) ?? [], versions.get(ean) ?? []);
        for (const entry of own) take(entry, file, history, config.id);
        return history;
      });
      await replaceReadings(
        ledger,
        eans,
        histories.flatMap((history) => history.readings),
        histories.flatMap((history) => history.versions),
      );
    }
  },
};
