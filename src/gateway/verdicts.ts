import { STAFF } from '../core/context.js';
import type { Report } from '../model/report.js';
import { REFUSALS } from '../model/report.js';
import type { Ledger } from '../store/ledger.js';
import { alertOn, raise } from './alerts/alerts.js';
import { carriedBy } from './config/config.js';
import { addAttempt, type Occasion, type Outcome } from './journal/attempts.js';
import { addEvent, changeFile } from './journal/files.js';
import { type FileRow, journal } from './journal/tables.js';
import { GATEWAY_ACTOR, type Runtime } from './runtime.js';

/** Adds an attempt to a file's history, and raises the alert if anything was refused. */
export async function conclude(
  runtime: Runtime,
  ledger: Ledger,
  file: FileRow,
  occasion: Occasion,
  outcome: Outcome,
): Promise<Report> {
  const report = await addAttempt(ledger, file, occasion, outcome);
  if (REFUSALS.includes(report.status)) {
    const why = report.findings.find(({ severity }) => severity === 'error');
    const { status, format } = report;
    await raise(runtime, ledger, alertOn('file.refused', { ...file, status, format }, `is ${status}`, why));
  }
  return report;
}

export interface Answer {
  reference: string;
  outcome: 'acknowledged' | 'refused';
  detail?: string | undefined;
  /** The file that brought it. */
  from: FileRow | undefined;
}

/** Its delivery has only ever failed, so an answer is for another file of that name, and must not take it off the queue. */
async function hasNotLeft(ledger: Ledger, { id, status, problem }: FileRow): Promise<boolean> {
  if (status !== 'pending' || problem === null) return false;
  const events = journal(ledger).selectFrom('events').select('id');
  return !(await events.where((where) => where.and({ file: id, action: 'delivered' })).executeTakeFirst());
}

/** Marks the last file sent under a reference. Only the partner that it went to, its VAN, or staff can answer it. */
export async function markAnswered(runtime: Runtime, ledger: Ledger, answer: Answer): Promise<number | undefined> {
  const { reference, outcome, from } = answer;
  const anyone = !from || from.partner === STAFF;
  const speaksFor = from ? carriedBy(runtime.config, from.partner).map(({ name }) => name) : [];
  const named = await journal(ledger)
    .selectFrom('files')
    .selectAll()
    .where('reference', '=', reference)
    .orderBy('id')
    .execute();
  const sent = named.findLast(({ status, partner }) => status !== 'held' && (anyone || speaksFor.includes(partner)));
  if (!sent || (await hasNotLeft(ledger, sent))) return undefined;
  await changeFile(ledger, sent.id, { status: outcome, problem: null });
  const detail = [from && `by file ${from.id}, ${from.name}`, answer.detail].filter(Boolean).join(': ');
  const actor = from?.partner ?? GATEWAY_ACTOR;
  await addEvent(ledger, { file: sent.id, at: runtime.clock(), actor, action: outcome, detail });
  if (outcome === 'refused')
    await raise(runtime, ledger, alertOn('file.refused', { ...sent, status: outcome }, `is refused ${detail}`.trim()));
  return sent.id;
}
