import { optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import { admits, pointsIn, smallBatches } from '../admission.js';
import type { DuosConfig, DuosContext } from '../config.js';
import { LOADING } from '../findings.js';
import { CHARACTERISTICS, revisePoints } from '../points/revision.js';
import { type Slice, slicesOf } from '../points/store.js';
import { statedIn } from '../points/tariff-changes.js';
import { amended, firstDifference } from '../points/timeline.js';
import { type Review, saveReviews } from './store.js';

/** Step 9: tells the supplier the capacity for the next twelve months. */
export async function adviseCapacity(context: DuosContext, slice: Slice, { from, capacity }: Review): Promise<void> {
  const { mprn, supplier, tariff, configuration, mic, micAgreed } = slice;
  if (!supplier) return;
  const reference = String(await context.next('message'));
  const header = { created: context.now, sender: context.config.id, recipient: supplier, reference };
  const records = [{ mprn, from, tariff, configuration, mic, micAgreed, capacity }];
  const name = `301_${mprn}_${reference}.xml`;
  await context.send({ to: { party: supplier }, document: { format: 'duos.301', name, header, records } });
}

export const message301Handler: Handler<DuosConfig> = {
  id: 'duos.301',
  role: 'participant',
  async apply(file, { ledger, config }) {
    if (!admits(file, config)) return;
    for await (const entries of smallBatches(file)) {
      const before = await slicesOf(ledger, pointsIn(entries));
      const after = new Map<string, Slice[]>();
      const reviews: Review[] = [];
      for (const entry of entries) {
        const [mprn, from] = [text(entry.values, 'mprn'), text(entry.values, 'from')];
        const rows = after.get(mprn) ?? before.get(mprn);
        if (!rows) {
          file.findings.record(entry, LOADING.unknownPoint, 'Load the meter point, then replay this file.');
          continue;
        }
        const revised = amended(rows, from, statedIn(entry.values, ['tariff', 'configuration', 'mic', 'micAgreed']));
        if (firstDifference(rows, revised, CHARACTERISTICS)) after.set(mprn, revised);
        const capacity = optionalText(entry.values, 'capacity');
        if (capacity) reviews.push({ mprn, from, capacity, basis: 'message 301' });
      }
      await revisePoints(ledger, before, after);
      await saveReviews(ledger, reviews);
    }
  },
};

export const capacitiesDataset = tableDataset<Review>({
  id: 'duos.capacities',
  title: 'Reviewed capacities',
  table: 'duos_capacities',
  key: ['mprn', 'from'],
  columns: ['mprn', 'from', 'capacity', 'basis'],
});
