import { randomUUID } from 'node:crypto';
import type { Finding } from '../../model/finding.js';
import { addMinutes, systemClock } from '../../model/time.js';
import type { Ledger } from '../../store/ledger.js';
import { overdueAnswers } from '../journal/answers.js';
import { mailboxStates } from '../journal/mailboxes.js';
import { type FileRow, journal } from '../journal/tables.js';
import type { Runtime } from '../runtime.js';

/** What the webhook is told. */
export interface Alert {
  event: 'file.refused' | 'answer.overdue' | 'mailbox.dead';
  /** One line for a person. */
  text: string;
  partner: string;
  file?: Pick<FileRow, 'name' | 'format' | 'direction' | 'status'> & { id: string };
  /** The code of the first error. */
  code?: string | undefined;
}

export function alertOn(event: Alert['event'], file: FileRow, what: string, why?: Finding): Alert {
  const { id, name, format, direction, status, partner } = file;
  const way = direction === 'in' ? 'from' : 'to';
  const text = `File ${id}, ${name} ${way} ${partner || file.party}, ${what}.${why ? ` ${why.message}` : ''}`;
  return { event, text, partner, file: { id: String(id), name, format, direction, status }, code: why?.code };
}

/** Queues an alert in the transaction that gave rise to it, if there is a webhook. Each `matter` is raised once. */
export async function raise(runtime: Runtime, ledger: Ledger, alert: Alert, matter?: string): Promise<void> {
  if (!runtime.config.webhook) return;
  const id = randomUUID();
  await journal(ledger)
    .insertInto('alerts')
    .values({ matter: matter ?? id, unsent: JSON.stringify({ id, at: runtime.clock(), ...alert }) })
    .onConflict((conflict) => conflict.column('matter').doNothing())
    .execute();
}

/** Raises the alerts that only time brings: overdue answers and dead mailboxes. */
export async function raiseOverdue(runtime: Runtime): Promise<void> {
  const { config, store, signal } = runtime;
  if (!config.webhook) return;
  const found = new Map<string, Alert>();
  for (const file of await overdueAnswers(store.reader, runtime.clock())) {
    found.set(`overdue ${file.id}`, alertOn('answer.overdue', file, `has no answer; it was due by ${file.answerDue}`));
  }
  const deadSince = addMinutes(systemClock(), -config.webhook.deadAfter / 60);
  for (const { partner, problem, since } of await mailboxStates(store.reader)) {
    if (since === null || since > deadSince || !config.partners.has(partner)) continue;
    const text = `The mailbox of ${partner} has failed since ${since}: ${problem}`;
    found.set(`dead ${partner} ${since}`, { event: 'mailbox.dead', text, partner });
  }
  if (found.size === 0) return;
  await store.transaction(
    async ({ ledger }) => {
      for (const [matter, alert] of found) await raise(runtime, ledger, alert, matter);
    },
    { signal },
  );
}
