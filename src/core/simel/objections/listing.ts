import { z } from 'zod';
import type { DataRecord } from '../../../model/document.js';
import { pagesOf } from '../../../store/rows.js';
import type { ReadContext } from '../../context.js';
import type { Dataset } from '../../dataset.js';
import type { Job } from '../../job.js';
import { monthSetting } from '../../settings.js';
import { loadCalendar } from '../calendar/calendar.js';
import { MADRID, type SimelConfig } from '../config.js';
import { type Objection, objectedId } from './objection.js';
import { replyRecord } from './records.js';
import { latestAnswer, type NextStep, nextStepOf, statusOf, type Today } from './states.js';
import { type ObjectionRow, objectedMonths, objectionOf, objectionsBy } from './store.js';

export async function todayIn(context: ReadContext): Promise<Today> {
  return { calendar: await loadCalendar(context), day: MADRID.dayOf(context.now) };
}

function recordOf(objection: Objection, today: Today): DataRecord {
  const { id, kind, month, distributor, retailer, secondRetailer, reason, published, proposed, comment } = objection;
  const next = nextStepOf(objection, today);
  return {
    ...{ id, kind, month, subject: objectedId(objection), distributor, retailer, secondRetailer },
    ...{ status: statusOf(objection, today), next: next?.action ?? null, due: next?.due ?? null },
    ...{ reason, published, proposed, comment },
    ...replyRecord(latestAnswer(objection)),
    reviewProposed: objection.review && (objection.review.proposed ?? proposed),
    reviewComment: objection.review?.comment ?? null,
    allowed: objection.allowed?.join(' ') ?? null,
    receivedAt: objection.receivedAt,
    file: String(objection.file),
  };
}

export const objectionsDataset: Dataset = {
  id: 'simel.objections',
  title: 'Objections, self-objections and pre-objections',
  columns: [
    ...['id', 'kind', 'month', 'subject', 'distributor', 'retailer', 'secondRetailer', 'status', 'next', 'due'],
    ...['reason', 'published', 'proposed', 'comment', 'accepted', 'refusalReason', 'replyComment'],
    ...['reviewProposed', 'reviewComment', 'allowed', 'receivedAt', 'file'],
  ],
  async *rows(context, { id, month }) {
    const today = await todayIn(context);
    const where = { id: id || undefined, month: month || undefined };
    for await (const rows of pagesOf<ObjectionRow>(context.ledger, 'simel_objections', { key: ['id'], where })) {
      yield rows.map((row) => recordOf(objectionOf(row), today));
    }
  },
};

export interface OpenObjection {
  objection: Objection;
  next: NextStep;
}

/** The objections on which somebody has yet to act, the most urgent first. */
export async function openObjections(context: ReadContext, today: Today): Promise<OpenObjection[]> {
  const objected = await objectedMonths(context.ledger);
  const months = objected.filter((month) => today.calendar.stage(month, context.now) !== 'final');
  const open = (await objectionsBy(context.ledger, 'month', months)).flatMap((objection) => {
    const closedEarly = today.calendar.closedEarly(objection.month, objection.retailer, context.now);
    const next = closedEarly ? undefined : nextStepOf(objection, today);
    return next ? [{ objection, next }] : [];
  });
  return open.sort((a, b) => a.next.due.localeCompare(b.next.due));
}

const input = z.object({ month: monthSetting.optional().describe('only those to this month, as yyyy-mm') });

export const objectionsJob: Job<SimelConfig, z.output<typeof input>> = {
  name: 'objections',
  summary: 'list the open objections, with who is to act and by when',
  input,
  changes: false,
  async run({ month }, context) {
    const today = await todayIn(context);
    const open = await openObjections(context, today);
    const wanted = open.filter(({ objection }) => month === undefined || objection.month === month);
    const rows = wanted.map(({ objection, next }) => {
      const { id, reason, published, proposed, review } = objection;
      return {
        ...{ id, subject: objectedId(objection), reason, published, proposed: review?.proposed ?? proposed },
        ...{ status: statusOf(objection, today), next: next.action, by: next.by, due: next.due },
      };
    });
    return { rows };
  },
};
