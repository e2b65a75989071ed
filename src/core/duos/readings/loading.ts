import type { Entry } from '../../../model/document.js';
import { byText } from '../../../model/grouping.js';
import type { Ledger } from '../../../store/ledger.js';
import type { IncomingFile } from '../../handler.js';
import { pointsIn, smallBatches } from '../admission.js';
import { reopen } from '../billing/accounts.js';
import { unknownPointCheck } from '../points/unknown-points.js';
import { type Reading, readingsOf, saveReadings } from './store.js';
import { type Outcome, receive, withdraw } from './withdrawals.js';

/** A reading as a file gives it. What it leaves out is as on the register's other readings. */
export interface StatedReading extends Omit<Reading, 'timeslot' | 'multiplier' | 'withdrawal' | 'file'> {
  timeslot: string | null;
  multiplier: string | null;
  withdrawn: boolean;
}

function sameRegister(a: Pick<Reading, 'meter' | 'register'>, b: Reading): boolean {
  return a.meter === b.meter && a.register === b.register;
}

function outcomeOf({ withdrawn, ...stated }: StatedReading, readings: Reading[], file: number): Outcome {
  const all = readings.filter((other) => sameRegister(stated, other)).sort(byText(({ date }) => date));
  const like = all.findLast(({ date }) => date <= stated.date) ?? all[0];
  const reading = {
    ...stated,
    timeslot: stated.timeslot ?? like?.timeslot ?? '24H',
    multiplier: stated.multiplier ?? like?.multiplier ?? '1',
    digits: stated.digits ?? like?.digits ?? null,
    withdrawal: null,
    file,
  };
  if (withdrawn) return withdraw(reading, all);
  return receive(
    reading,
    all.filter(({ withdrawal }) => !withdrawal),
  );
}

function replacing(readings: Reading[], changed: Reading[]): Reading[] {
  const isReplaced = (old: Reading): boolean =>
    changed.some((fresh) => sameRegister(fresh, old) && fresh.date === old.date && fresh.type === old.type);
  return [...readings.filter((old) => !isReplaced(old)), ...changed];
}

/** Loads the readings that each record states: all of a record's, or none. */
export async function loadReadings(
  file: IncomingFile,
  ledger: Ledger,
  statedIn: (entry: Entry, known: Reading[]) => StatedReading[],
): Promise<void> {
  const checkPoints = unknownPointCheck(file, ledger);
  for await (const entries of smallBatches(file)) {
    await checkPoints(entries);
    const points = await readingsOf(ledger, pointsIn(entries));
    const changes: Reading[] = [];
    for (const entry of entries) {
      const [mprn = ''] = pointsIn([entry]);
      let readings = points.get(mprn) ?? [];
      const own: Reading[] = [];
      for (const stated of statedIn(entry, readings)) {
        const { changed, finding } = outcomeOf(stated, readings, file.id);
        if (finding) file.findings.record(entry, finding.kind, finding.message);
        readings = replacing(readings, changed);
        own.push(...changed);
      }
      if (entry.refused) continue;
      points.set(mprn, readings);
      changes.push(...own);
    }
    await saveReadings(ledger, changes);
    await reopen(ledger, new Map(changes.map(({ mprn }) => [mprn, ''])));
  }
}
