import { optionalText, text } from '../../../model/values.js';
import { saveRows } from '../../../store/rows.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import type { UmigConfig } from '../config.js';
import { POINTS } from '../findings.js';
import { checkPeriod } from './access-points.js';
import type { SuspensionRow } from './facts.js';
import { isMeasured } from './point.js';
import { eansOf, pointOf, Revision } from './revision.js';
import { pointTables } from './store.js';

export const suspensionsHandler: Handler<UmigConfig> = {
  id: 'umig.suspensions',
  role: 'operator',
  async apply(file, context) {
    for await (const entries of file.batches()) {
      const revision = await Revision.of(context, eansOf(entries));
      const saved: SuspensionRow[] = [];
      for (const entry of entries) {
        const point = pointOf(entry, revision, file.findings);
        if (!point) continue;
        const row = { ean: point.ean, from: text(entry.values, 'from'), to: optionalText(entry.values, 'to') };
        checkPeriod(row, entry, file.findings);
        if (!isMeasured(point.on(row.from))) {
          const message = `The access point has no quarter-hour values on ${row.from}. Give a day on which it has.`;
          file.findings.record(entry, POINTS.nothingToSuspend, message, { field: 'from' });
        }
        if (entry.refused) continue;
        const others = point.facts.suspensions.filter(({ from }) => from !== row.from);
        revision.put(point.with({ suspensions: [...others, row] }));
        saved.push(row);
      }
      await saveRows(pointTables(context.ledger), 'umig_suspensions', saved, ['ean', 'from']);
      await revision.schedule();
    }
  },
};

export const suspensionsDataset = tableDataset<SuspensionRow>({
  id: 'umig.suspensions',
  title: 'Suspensions',
  table: 'umig_suspensions',
  key: ['ean', 'from'],
  narrow: ['ean'],
  columns: ['ean', 'from', 'to'],
});
