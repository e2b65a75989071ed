import { z } from 'zod';
import type { DataRecord } from '../../../model/document.js';
import { tableDataset } from '../../dataset.js';
import type { Job } from '../../job.js';
import { monthSetting } from '../../settings.js';
import { loadCalendar } from '../calendar/calendar.js';
import type { SimelConfig } from '../config.js';
import { closuresDue } from './due.js';
import { BOTH, closureAt } from './events.js';
import { gapReports } from './gap-report.js';
import { publishMonth } from './publishing.js';
import type { EventDone } from './store.js';

const monthAndParty = z.object({
  month: monthSetting.describe('the month of the measures, as yyyy-mm'),
  party: z
    .string()
    .length(4, "A participant's code has four characters")
    .toUpperCase()
    .optional()
    .describe('only this participant'),
});

type MonthJob = Job<SimelConfig, z.output<typeof monthAndParty>>;

const republish: MonthJob = {
  name: 'republish',
  summary: "publish a month's inventory and measures again, as of its last closure",
  role: 'operator',
  input: monthAndParty,
  arguments: ['month'],
  changes: true,
  async run({ month, party }, context) {
    const calendar = await loadCalendar(context);
    const due = context.now;
    const publication = { closure: closureAt(calendar, month, due), to: BOTH };
    return { rows: await publishMonth(context, { month, due }, publication, ({ code }) => code === (party ?? code)) };
  },
};

const gaps: MonthJob = {
  name: 'gaps',
  summary: "list a month's missing hours and inconsistencies",
  role: 'operator',
  input: monthAndParty,
  arguments: ['month'],
  changes: false,
  async run({ month, party }, context) {
    const batches: DataRecord[][] = [];
    // Everything has a distributor, so their reports together are the whole.
    for await (const { lines } of gapReports(context, month, { to: ['distributor'] })) {
      for await (const batch of lines) batches.push(batch);
    }
    const isWanted = (row: DataRecord): boolean => party === undefined || BOTH.some((kind) => row[kind] === party);
    return { rows: batches.flat().filter(isWanted) };
  },
};

export const closures = {
  jobs: [republish, gaps],
  dueWork: [closuresDue],
  datasets: [
    tableDataset<EventDone>({
      id: 'simel.closures',
      title: 'Closures, advance publications and reports made',
      table: 'simel_closures',
      key: ['month', 'due', 'event'],
      narrow: ['month'],
      columns: ['month', 'event', 'due', 'at', 'files'],
    }),
  ],
};
