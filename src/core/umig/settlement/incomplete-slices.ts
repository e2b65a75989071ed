import type { Dataset } from '../../dataset.js';
import type { UmigConfig } from '../config.js';
import { monthsOfSeries } from '../series/months.js';
import { settledSlices } from './scope.js';

export const incompleteSlicesDataset: Dataset<UmigConfig> = {
  id: 'umig.incomplete-slices',
  title: 'Check C21: time slices that are not allocated, for lack of quarter-hour values',
  columns: ['month', 'ean', 'supplier', 'slp', 'from', 'to', 'missingDays', 'firstMissing'],
  async *rows(context, where) {
    for await (const { month, days, pages } of monthsOfSeries(context, where)) {
      for await (const page of pages) {
        yield settledSlices(page, days).flatMap(({ ean, supplier, slp, from, to, missing }) => {
          const [firstMissing] = missing;
          return firstMissing
            ? [{ month, ean, supplier, slp, from, to, missingDays: missing.length, firstMissing }]
            : [];
        });
      }
    }
  },
};
