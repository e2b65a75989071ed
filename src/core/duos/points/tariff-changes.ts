import type { DataRecord, Entry } from '../../../model/document.js';
import { addDays, type Day } from '../../../model/time.js';
import { optionalText, text } from '../../../model/values.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { pointsIn, smallBatches } from '../admission.js';
import { billedUntil } from '../billing/store.js';
import { GAPS, LOADING } from '../findings.js';
import { isActual } from '../readings/precedence.js';
import { type Reading, readingsOf } from '../readings/store.js';
import { determineTariff } from '../tariffs/determination.js';
import { allTariffRules, type TariffRule } from '../tariffs/store.js';
import { revisePoints } from './revision.js';
import { type Slice, slicesOf } from './store.js';
import { amended, sliceOn, timelineOf } from './timeline.js';

interface History {
  rows: Slice[];
  readings: Reading[];
  /** The day after the last one billed. */
  unbilledFrom: Day | undefined;
}

/** Step 2: the day from which a new tariff is billed. */
function effectiveDate(cause: string, required: Day, kind: string, { readings, unbilledFrom }: History): Day {
  if (cause === 'metering' || cause === 'correction' || kind !== 'non-interval') return required;
  const dates = readings.filter((reading) => !reading.withdrawal && isActual(reading)).map(({ date }) => date);
  if (dates.includes(required) || !unbilledFrom) return required;
  const latest = dates
    .filter((date) => date >= unbilledFrom)
    .sort()
    .at(-1);
  return latest ? addDays(latest, 1) : unbilledFrom;
}

/** The characteristics among `keys` to which a record gives a value. */
export function statedIn(values: DataRecord, keys: readonly (keyof Slice)[]): Partial<Slice> {
  return Object.fromEntries(keys.flatMap((key) => (optionalText(values, key) === null ? [] : [[key, values[key]]])));
}

function changed({ findings }: IncomingFile, entry: Entry, history: History, rules: TariffRule[]): Slice[] {
  const { values } = entry;
  const [cause, required] = [text(values, 'cause'), text(values, 'date')];
  const slice = sliceOn(timelineOf(history.rows), required);
  if (!slice) {
    findings.record(entry, LOADING.unknownPoint, `The point is not known on ${required}. Load it first.`);
    return history.rows;
  }
  const from = effectiveDate(cause, required, slice.kind, history);
  if ((cause === 'usage' || cause === 'mic') && from < (history.unbilledFrom ?? from)) {
    const message = `Days before ${history.unbilledFrom} are billed. Only the correction of an error may reach back.`;
    findings.record(entry, LOADING.retrospective, message, { field: 'date' });
  }
  const stated = statedIn(values, ['group', 'voltage', 'configuration', 'mic', 'distance']);
  const changes = { ...stated, tariff: optionalText(values, 'tariff') };
  if (!changes.tariff && !determineTariff(rules, { ...slice, ...changes })) {
    findings.record(
      entry,
      GAPS.tariff,
      'No rule gives a tariff for the point as changed. Add one, or name the tariff.',
    );
  }
  return amended(history.rows, from, changes);
}

export const tariffChangesHandler: Handler = {
  id: 'duos.tariff-changes',
  async apply(file, { ledger }) {
    const rules = await allTariffRules(ledger);
    for await (const entries of smallBatches(file)) {
      const mprns = pointsIn(entries);
      const before = await slicesOf(ledger, mprns);
      const readings = await readingsOf(ledger, mprns);
      const billed = await billedUntil(ledger, mprns);
      const after = new Map<string, Slice[]>();
      for (const entry of entries) {
        const mprn = text(entry.values, 'mprn');
        const rows = after.get(mprn) ?? before.get(mprn) ?? [];
        const history = { rows, readings: readings.get(mprn) ?? [], unbilledFrom: billed.get(mprn) };
        const revised = changed(file, entry, history, rules);
        if (!entry.refused) after.set(mprn, revised);
      }
      await revisePoints(ledger, before, after);
    }
  },
};
