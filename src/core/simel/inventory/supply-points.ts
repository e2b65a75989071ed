import { Big } from '../../../model/decimal.js';
import type { DataRecord, Entry } from '../../../model/document.js';
import { addMinutes } from '../../../model/time.js';
import { optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { MADRID, type SimelConfig } from '../config.js';
import { FILE, INVENTORY } from '../findings.js';
import { annulOrphans } from '../measures/annulment.js';
import { loadParticipants, type Participants } from '../participants/store.js';
import { type Change, changed, changeFor, Refused } from './operations.js';
import { type SupplyPoint, saveSupplyPoints, supplyPoints } from './store.js';

const LEAST_POWER = 450;

interface Proposal {
  given: SupplyPoint;
  change: Change<SupplyPoint>;
  distributor: string;
  participants: Participants;
}

function pointOf(values: DataRecord): SupplyPoint {
  return {
    cups: text(values, 'cups'),
    from: text(values, 'from'),
    to: optionalText(values, 'to'),
    name: optionalText(values, 'name'),
    taxId: optionalText(values, 'taxId'),
    distributor: text(values, 'distributor'),
    retailer: text(values, 'retailer'),
    pointType: text(values, 'pointType'),
    voltage: text(values, 'voltage'),
    tariff: text(values, 'tariff'),
    timeBands: text(values, 'timeBands'),
    connection: text(values, 'connection'),
    province: text(values, 'province'),
    power: text(values, 'power'),
    cnae: optionalText(values, 'cnae'),
  };
}

function senderOwnsPoint({ given, change, distributor }: Proposal): Refused | undefined {
  const owner = [given.distributor, change.before?.distributor ?? distributor].find((code) => code !== distributor);
  if (!owner) return undefined;
  const message = `The point is distributor ${owner}'s, and the file is ${distributor}'s. Only its distributor may send it.`;
  return new Refused(FILE.wrongSender, message, { field: 'distributor' });
}

function startsAtMidnight({ given }: Proposal): Refused | undefined {
  const field = (['from', 'to'] as const).find(
    (end) => given[end] !== null && !MADRID.show(given[end]).endsWith('00:00'),
  );
  return (
    field && new Refused(INVENTORY.notMidnight, 'A validity starts and ends at 00:00:00. Correct the time.', { field })
  );
}

function participantsAreValid({ change, participants }: Proposal): Refused | undefined {
  const period = change.after.at(-1);
  if (!period) return undefined;
  // An open period cannot be held to a participant's end, which ends it in turn.
  const during = { from: period.from, to: period.to ?? addMinutes(period.from, 1) };
  const field = (['distributor', 'retailer'] as const).find(
    (kind) => !participants.isValid(kind, period[kind], during),
  );
  if (!field) return undefined;
  const message = `${period[field]} is not a valid ${field} for that period. Correct the code, or load it in simel.participants.`;
  return new Refused(INVENTORY.unknownParticipant, message, { field });
}

function powerSuitsType({ given }: Proposal): Refused | undefined {
  if (new Big(given.power).gt(LEAST_POWER)) return undefined;
  const message = `Types 1 and 2 have more than ${LEAST_POWER} kW, unless the point also generates. Check the power.`;
  return new Refused(INVENTORY.lowPower, message, { field: 'power' });
}

const CHECKS = [senderOwnsPoint, startsAtMidnight, participantsAreValid, powerSuitsType];

/** A point's periods after a record, unless that is refused. */
function applied(
  file: IncomingFile,
  entry: Entry,
  periods: SupplyPoint[],
  participants: Participants,
): SupplyPoint[] | undefined {
  const refuses = (found: Refused | undefined): boolean =>
    found !== undefined && file.findings.record(entry, found.kind, found.message, found.place);
  const given = pointOf(entry.values);
  const change = changeFor(
    text(entry.values, 'operation') + (optionalText(entry.values, 'correction') ?? ''),
    periods,
    given,
  );
  if (change instanceof Refused) {
    refuses(change);
    return undefined;
  }
  const proposal = { given, change, participants, distributor: text(file.header, 'distributor') };
  return CHECKS.some((check) => refuses(check(proposal))) ? undefined : changed(periods, change);
}

export const supplyPointsHandler: Handler<SimelConfig> = {
  id: 'simel.CUPS',
  role: 'operator',
  async apply(file, { ledger }) {
    const participants = await loadParticipants(ledger);
    const touched = new Set<string>();
    for await (const entries of file.batches()) {
      const points = await supplyPoints(
        ledger,
        entries.map(({ values }) => text(values, 'cups')),
      );
      for (const entry of entries) {
        const cups = text(entry.values, 'cups');
        const before = points.get(cups) ?? [];
        const after = applied(file, entry, before, participants);
        if (after) points.set(cups, after);
        if (after && before.length > 0) touched.add(cups);
      }
      await saveSupplyPoints(ledger, points);
    }
    // Only now, since a later record may give a measure its point again.
    await annulOrphans(ledger, touched, file.findings);
  },
};

export const supplyPointsDataset = tableDataset<SupplyPoint>({
  id: 'simel.supply-points',
  title: 'Supply points of types 1 and 2',
  table: 'simel_supply_points',
  key: ['cups', 'from'],
  narrow: ['cups', 'distributor', 'retailer'],
  columns: [
    ...['cups', 'from', 'to', 'distributor', 'retailer', 'name', 'taxId', 'pointType'],
    ...['voltage', 'tariff', 'timeBands', 'connection', 'province', 'power', 'cnae'],
  ],
});
