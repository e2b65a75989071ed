import { optionalText, text } from '../../../model/values.js';
import { saveRows } from '../../../store/rows.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import type { UmigConfig } from '../config.js';
import { pointOf } from '../points/revision.js';
import { loadPoints } from '../points/store.js';
import { readingTables, type TariffChangeRow } from './store.js';

export const tariffChangesHandler: Handler<UmigConfig> = {
  id: 'umig.tariff-changes',
  role: 'operator',
  async apply(file, { ledger }) {
    for await (const entries of file.batches()) {
      const eans = entries.flatMap(({ values }) => optionalText(values, 'ean') ?? []);
      const points = await loadPoints(ledger, eans);
      const rows = entries
        .filter((entry) => optionalText(entry.values, 'ean') === null || pointOf(entry, points, file.findings))
        .map(({ values }) => ({
          ean: optionalText(values, 'ean') ?? '',
          date: text(values, 'date'),
          tariff: text(values, 'tariff'),
          read: 0,
        }));
      await saveRows(readingTables(ledger), 'umig_tariff_changes', rows, ['ean', 'date']);
    }
  },
};

export const tariffChangesDataset = tableDataset<TariffChangeRow>({
  id: 'umig.tariff-changes',
  title: 'Tariff changes',
  table: 'umig_tariff_changes',
  key: ['ean', 'date'],
  columns: ['date', 'tariff', 'ean'],
  records: ({ date, tariff, ean }) => ({ date, tariff, ean: ean || null }),
});
