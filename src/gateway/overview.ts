import type { Deadline } from '../core/market.js';
import type { Status } from '../model/report.js';
import { addDays, type Day, eachDay, type Instant } from '../model/time.js';
import type { Ledger } from '../store/ledger.js';
import { overdueAnswers } from './journal/answers.js';
import { matching } from './journal/filter.js';
import { type MailboxState, mailboxStates } from './journal/mailboxes.js';
import { type FileReport, fileReports, newestFiles } from './journal/search.js';
import { type EventRow, journal } from './journal/tables.js';
import { readContext } from './market-context.js';
import type { Runtime } from './runtime.js';

const DAYS_OF_TRAFFIC = 14;
const SHOWN = 8;

export interface Listing {
  total: number;
  files: FileReport[];
}

export interface DayTraffic {
  day: Day;
  counts: Partial<Record<Status, number>>;
}

export interface MarketDeadline extends Deadline {
  market: string;
}

export interface Overview {
  now: Instant;
  traffic: DayTraffic[];
  attention: Listing;
  overdue: Listing;
  mailboxes: MailboxState[];
  deadlines: MarketDeadline[];
  /** Jobs that were run and tokens that were issued. What was done to a file is in its history. */
  activity: Omit<EventRow, 'file'>[];
}

/** How many files have each status, of one UTC day or of all. */
export async function countByStatus(ledger: Ledger, day?: Day): Promise<DayTraffic['counts']> {
  let query = journal(ledger).selectFrom('files');
  if (day) query = query.where('createdAt', '>=', day).where('createdAt', '<', addDays(day, 1));
  const rows = await query
    .select(({ fn }) => ['status', fn.countAll<number>().as('count')])
    .groupBy('status')
    .execute();
  return Object.fromEntries(rows.map(({ status, count }) => [status, count]));
}

async function trafficUntil(ledger: Ledger, today: Day): Promise<DayTraffic[]> {
  const traffic: DayTraffic[] = [];
  for (const day of eachDay(addDays(today, 1 - DAYS_OF_TRAFFIC), addDays(today, 1))) {
    traffic.push({ day, counts: await countByStatus(ledger, day) });
  }
  return traffic;
}

export async function countAttention(ledger: Ledger): Promise<number> {
  const query = matching(ledger, { attention: true }).clearSelect();
  return (await query.select(({ fn }) => fn.countAll<number>().as('count')).executeTakeFirstOrThrow()).count;
}

async function overdue(ledger: Ledger, now: Instant): Promise<Listing> {
  const files = await overdueAnswers(ledger, now);
  return { total: files.length, files: await fileReports(ledger, files.slice(0, SHOWN)) };
}

export async function comingDeadlines(runtime: Runtime): Promise<MarketDeadline[]> {
  const all: MarketDeadline[] = [];
  for (const active of runtime.config.markets.values()) {
    const deadlines = await active.market.deadlines?.(readContext(runtime, runtime.store.reader, active));
    for (const deadline of deadlines ?? []) all.push({ ...deadline, market: active.market.id });
  }
  return all.sort((a, b) => a.at.localeCompare(b.at));
}

export async function overviewOf(runtime: Runtime): Promise<Overview> {
  const { reader } = runtime.store;
  const now = runtime.clock();
  const states = await mailboxStates(reader);
  const untried = { lastPoll: null, problem: null, since: null };
  const events = journal(reader)
    .selectFrom('events')
    .select(['id', 'at', 'actor', 'action', 'detail'])
    .where('file', 'is', null);
  return {
    now,
    traffic: await trafficUntil(reader, now.slice(0, 10)),
    attention: {
      total: await countAttention(reader),
      files: (await newestFiles(reader, { attention: true }, { limit: SHOWN })).files,
    },
    overdue: await overdue(reader, now),
    mailboxes: [...runtime.config.partners.keys()].map((partner) => ({
      partner,
      ...untried,
      ...states.find((state) => state.partner === partner),
    })),
    deadlines: (await comingDeadlines(runtime)).slice(0, SHOWN),
    activity: await events.orderBy('id', 'desc').limit(SHOWN).execute(),
  };
}
