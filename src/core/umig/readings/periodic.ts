import { text } from '../../../model/values.js';
import { saveRows } from '../../../store/rows.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import type { UmigConfig } from '../config.js';
import { eansOf, pointOf } from '../points/revision.js';
import { loadPoints } from '../points/store.js';
import { type PeriodicReadingRow, readingTables, reviewReadingsFrom } from './store.js';

export const periodicReadingsHandler: Handler<UmigConfig> = {
  id: 'umig.periodic-readings',
  role: 'operator',
  async apply(file, { ledger }) {
    for await (const entries of file.batches()) {
      const points = await loadPoints(ledger, eansOf(entries));
      const rows = entries
        .filter((entry) => pointOf(entry, points, file.findings))
        .map(({ values }) => ({ ean: text(values, 'ean'), date: text(values, 'date') }));
      await saveRows(readingTables(ledger), 'umig_periodic_readings', rows, ['ean', 'date']);
      await reviewReadingsFrom(
        ledger,
        rows.map(({ ean, date }) => ({ ean, day: date })),
      );
    }
  },
};

export const periodicReadingsDataset = tableDataset<PeriodicReadingRow>({
  id: 'umig.periodic-readings',
  title: 'Periodic readings',
  table: 'umig_periodic_readings',
  key: ['ean', 'date'],
  narrow: ['ean'],
  columns: ['ean', 'date'],
});
