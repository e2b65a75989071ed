import { z } from 'zod';
import { writeName } from '../../../formats/file-names.js';
import type { DataRecord } from '../../../model/document.js';
import type { Month } from '../../../model/time.js';
import type { Job } from '../../job.js';
import type { DueWork } from '../../market.js';
import { monthSetting } from '../../settings.js';
import { lastMorning } from '../closures/events.js';
import { MADRID, type SimelConfig, type SimelContext } from '../config.js';
import { todayIn } from '../objections/listing.js';
import type { Objection } from '../objections/objection.js';
import type { Today } from '../objections/states.js';
import { objectedMonths, objectionsBy } from '../objections/store.js';
import { SERIES, type Series } from './series.js';
import { acknowledgedThrough, noteAcknowledged } from './store.js';

/** Each record goes to its distributor and its retailer, and to nobody else. */
function recordsByParty(series: Series, objections: Objection[], today: Today): Map<string, DataRecord[]> {
  const byParty = new Map<string, DataRecord[]>();
  for (const objection of objections.filter(({ scope }) => scope === series.scope)) {
    const record = series.record(objection, today);
    if (!record) continue;
    for (const party of new Set([objection.distributor, objection.retailer])) {
      if (!byParty.has(party)) byParty.set(party, []);
      byParty.get(party)?.push(record);
    }
  }
  return byParty;
}

/** Sends a month's acknowledgements as the ledger stands, and gives a row for each file. */
async function publish(
  context: SimelContext,
  month: Month,
  wanted: readonly Series[],
  only?: string,
): Promise<DataRecord[]> {
  const today = await todayIn(context);
  const objections = await objectionsBy(context.ledger, 'month', [month]);
  const sent: DataRecord[] = [];
  for (const series of wanted) {
    for (const [party, records] of recordsByParty(series, objections, today)) {
      if (only !== undefined && party !== only) continue;
      const format = `simel.${series.name}`;
      const version = (await context.next(`${series.name}.${party}.${month}.${today.day}`)) - 1;
      const header = { party, month, created: today.day, version };
      const name = writeName(context.formats.get(format), header) ?? '';
      const id = await context.send({ to: { party }, document: { format, name, header, records } });
      sent.push({ file: String(id), name, party, records: records.length });
    }
  }
  return sent;
}

/** However many days were missed, each acknowledgement is made up once. */
export const acknowledgementsDue: DueWork<SimelConfig> = {
  name: 'acknowledgements',
  role: 'operator',
  async run(context) {
    const through = MADRID.dayOf(lastMorning(context.now));
    const done = (await acknowledgedThrough(context.ledger)) ?? '';
    if (done >= through) return;
    const { calendar } = await todayIn(context);
    for (const month of await objectedMonths(context.ledger)) {
      if (done !== '' && calendar.stage(month, MADRID.startOf(done)) === 'final') continue;
      const due = SERIES.filter((series) => series.days(calendar, month).some((day) => done < day && day <= through));
      if (due.length > 0) await publish(context, month, due);
    }
    await noteAcknowledged(context.ledger, through);
  },
};

const NAMES = SERIES.map(({ name }) => name);

const input = z.object({
  file: z
    .string()
    .transform((name) => name.replace(/^simel\./i, '').toUpperCase())
    .refine((name) => NAMES.includes(name), `Give one of ${NAMES.join(', ')}`)
    .optional()
    .describe('an acknowledgement, such as AOBJE2; by default, all eight'),
  month: monthSetting.optional().describe('as yyyy-mm; by default, every month that is not finally closed'),
  party: z.string().optional().describe('send to this participant only'),
});

export const publishJob: Job<SimelConfig, z.output<typeof input>> = {
  name: 'publish',
  summary: 'send acknowledgements of objections now',
  role: 'operator',
  input,
  arguments: ['file'],
  changes: true,
  async run({ file, month, party }, context) {
    const { calendar } = await todayIn(context);
    const inPlay = (await objectedMonths(context.ledger)).filter((one) => calendar.stage(one, context.now) !== 'final');
    const wanted = SERIES.filter(({ name }) => file === undefined || name === file);
    const rows: DataRecord[] = [];
    for (const one of month ? [month] : inPlay) rows.push(...(await publish(context, one, wanted, party)));
    return { rows };
  },
};
