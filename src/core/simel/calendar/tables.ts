import type { Entry } from '../../../model/document.js';
import { type Day, type Month, monthOf } from '../../../model/time.js';
import { optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { IncomingFile } from '../../handler.js';
import { referenceHandler } from '../../reference-data.js';
import { MEASURES } from '../findings.js';
import type { EarlyClosure, Holiday, PublishedDate } from './store.js';

const HOLIDAYS = { id: 'simel.holidays', table: 'simel_holidays', key: ['date'] } as const;
const PUBLISHED = { id: 'simel.published-dates', table: 'simel_published_dates', key: ['month', 'milestone'] } as const;
const EARLY = { id: 'simel.early-closures', table: 'simel_early_closures', key: ['retailer', 'through'] } as const;

/** Catches a month and a date that were typed the wrong way round. */
function checkFollows(month: Month, date: Day, entry: Entry, { findings }: IncomingFile): void {
  if (monthOf(date) > month) return;
  const message = `The date must come after ${month}, which is the month of the measures. Correct one of the two.`;
  findings.record(entry, MEASURES.wrongDay, message, { field: 'date' });
}

export const CALENDAR_HANDLERS = [
  referenceHandler<Holiday>({
    ...HOLIDAYS,
    row: ({ values }) => ({ date: text(values, 'date'), name: optionalText(values, 'name') }),
  }),
  referenceHandler<PublishedDate>({
    ...PUBLISHED,
    row(entry, file) {
      const { values } = entry;
      const row = { month: text(values, 'month'), milestone: text(values, 'milestone'), date: text(values, 'date') };
      checkFollows(row.month, row.date, entry, file);
      return row;
    },
  }),
  referenceHandler<EarlyClosure>({
    ...EARLY,
    row(entry, file) {
      const { values } = entry;
      const row = { retailer: text(values, 'retailer'), through: text(values, 'through'), date: text(values, 'date') };
      checkFollows(row.through, row.date, entry, file);
      return row;
    },
  }),
];

export const CALENDAR_DATASETS = [
  tableDataset<Holiday>({ ...HOLIDAYS, title: 'Holidays besides the national ones', columns: ['date', 'name'] }),
  tableDataset<PublishedDate>({
    ...PUBLISHED,
    title: "The operator's published dates",
    columns: ['month', 'milestone', 'date'],
  }),
  tableDataset<EarlyClosure>({ ...EARLY, title: 'Early final closures', columns: ['retailer', 'through', 'date'] }),
];
