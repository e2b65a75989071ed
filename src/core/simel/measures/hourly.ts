import type { Entry } from '../../../model/document.js';
import { contains } from '../../../model/period.js';
import { type Day, HOUR, millisecondsOf } from '../../../model/time.js';
import { text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { MADRID, type SimelConfig, type SimelContext } from '../config.js';
import { FILE, MEASURES } from '../findings.js';
import { Refused } from '../inventory/operations.js';
import { type SupplyPoint, supplyPoints } from '../inventory/store.js';
import { loadParticipants, type Participants } from '../participants/store.js';
import { hourOf, MAGNITUDES, type MeasureDay, measureDays, packHour, saveMeasureDays, unpackHour } from './store.js';

interface Measure {
  entry: Entry;
  point: SupplyPoint | undefined;
  distributor: string;
  participants: Participants;
  overflow: number;
}

function pointIsInForce({ point }: Measure): Refused | undefined {
  if (point) return undefined;
  const message = 'The point is not in force in that hour. Register it with a CUPS file first, then replay this one.';
  return new Refused(MEASURES.notInForce, message, { field: 'cups' });
}

function senderOwnsPoint({ point, distributor }: Measure): Refused | undefined {
  if (point?.distributor === distributor) return undefined;
  return new Refused(FILE.wrongSender, `The point is not distributor ${distributor}'s in that hour. Leave it out.`, {
    field: 'cups',
  });
}

function retailerIsValid({ entry, point, participants }: Measure): Refused | undefined {
  const validity = point && participants.validityOf('retailer', point.retailer);
  if (validity && contains(validity, text(entry.values, 'start'))) return undefined;
  const message = `The point's retailer, ${point?.retailer}, is not valid in that hour. Send the change of retailer first.`;
  return new Refused(MEASURES.retailerNotValid, message, { field: 'cups' });
}

function staysBelowThreshold({ entry, overflow }: Measure): Refused | undefined {
  const field = MAGNITUDES.find((name) => Number(entry.values[name]) > overflow);
  if (!field) return undefined;
  return new Refused(MEASURES.overflow, `${field} is above ${overflow} in one hour. Check that it is in kWh.`, {
    field,
  });
}

const CHECKS = [pointIsInForce, senderOwnsPoint, retailerIsValid, staysBelowThreshold];

async function loadDay(file: IncomingFile, context: SimelContext, day: Day, entries: Entry[]): Promise<void> {
  const codes = [...new Set(entries.map(({ values }) => text(values, 'cups')))];
  const stored = new Map(
    (await measureDays(context.ledger, codes, day)).map(({ cups, hours }) => [cups, hours.split('\n')]),
  );
  const midnight = millisecondsOf(MADRID.startOf(day));
  for (const { values } of entries) {
    const cups = text(values, 'cups');
    const hours = stored.get(cups) ?? [];
    hours[(millisecondsOf(text(values, 'start')) - midnight) / HOUR] = packHour(values, file.id);
    stored.set(cups, hours);
  }
  await saveMeasureDays(
    context.ledger,
    [...stored].map(([cups, hours]) => ({ cups, day, hours: hours.join('\n') })),
  );
}

export const hourlyHandler: Handler<SimelConfig> = {
  id: 'simel.F1',
  role: 'operator',
  async apply(file, context) {
    const participants = await loadParticipants(context.ledger);
    const common = { participants, distributor: text(file.header, 'distributor'), overflow: context.config.overflow };
    for await (const entries of file.batches()) {
      const points = await supplyPoints(
        context.ledger,
        entries.map(({ values }) => text(values, 'cups')),
      );
      const byDay = new Map<Day, Entry[]>();
      for (const entry of entries) {
        const start = text(entry.values, 'start');
        const point = points.get(text(entry.values, 'cups'))?.find((period) => contains(period, start));
        const refused = CHECKS.some((check) => {
          const found = check({ ...common, entry, point });
          return found && file.findings.record(entry, found.kind, found.message, found.place);
        });
        if (refused) continue;
        const day = MADRID.dayOf(start);
        if (!byDay.has(day)) byDay.set(day, []);
        byDay.get(day)?.push(entry);
      }
      for (const [day, accepted] of byDay) await loadDay(file, context, day, accepted);
    }
  },
};

export const measuresDataset = tableDataset<MeasureDay>({
  id: 'simel.measures',
  title: 'Hourly measures of supply points of types 1 and 2',
  table: 'simel_measure_days',
  key: ['cups', 'day'],
  narrow: ['cups', 'day'],
  columns: ['cups', 'day', 'start', 'end', ...MAGNITUDES, 'method', 'firm', 'file'],
  curve: { series: ['cups'], start: 'start', end: 'end', values: ['activeIn', 'activeOut'], unit: 'kWh' },
  records: ({ cups, day, hours }) =>
    hours.split('\n').flatMap((line, index) => {
      const { from, to } = hourOf(day, index);
      return line === '' ? [] : [{ cups, day, start: from, end: to, ...unpackHour(line) }];
    }),
});
