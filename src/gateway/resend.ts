import { UsageError } from '../model/errors.js';
import { Findings } from '../model/findings.js';
import type { Transaction } from '../store/store.js';
import { UNNAMED_ACTOR } from './by-hand.js';
import { partnerNamed, partnerOfParty } from './config/config.js';
import { addAttempt, NO_RECORDS } from './journal/attempts.js';
import { addEvent, changeFile, childrenOf, getFile } from './journal/files.js';
import type { FileRow } from './journal/tables.js';
import type { Runtime } from './runtime.js';

function recipientOf({ config }: Runtime, { partner, market, party }: FileRow): string {
  if (partner !== '') return partnerNamed(config, partner).name;
  const found = partnerOfParty(config, market ?? '', party ?? '');
  if (!found) throw new UsageError(`No partner has the ${market} id ${party}. Add it to the configuration first.`);
  return found.name;
}

async function requeue(runtime: Runtime, { ledger }: Transaction, file: FileRow, actor: string): Promise<void> {
  const at = runtime.clock();
  await changeFile(ledger, file.id, {
    partner: recipientOf(runtime, file),
    status: 'pending',
    tries: 0,
    nextTry: 0,
    problem: null,
  });
  await addEvent(ledger, { file: file.id, at, actor, action: 'resend' });
  if (file.status !== 'held') return;
  const occasion = { at, actor, name: file.name, body: file.body, request: {} };
  await addAttempt(ledger, file, occasion, {
    status: 'pending',
    format: file.format,
    records: NO_RECORDS,
    findings: new Findings(),
  });
}

/** Queues one of our files for delivery again, or the answers to a file that came in. Gives their ids. */
export function resend(runtime: Runtime, id: string | number, actor = UNNAMED_ACTOR): Promise<number[]> {
  return runtime.store.transaction(async (transaction) => {
    const file = await getFile(transaction.ledger, id);
    const candidates = file.direction === 'out' ? [file] : await childrenOf(transaction.ledger, file.id);
    const files = candidates.filter(
      ({ direction, partner }) => direction === 'out' && (file.direction === 'out' || partner === file.partner),
    );
    if (files.length === 0)
      throw new UsageError(`File ${id} came in and got no answer, so there is nothing to send again.`);
    for (const each of files) await requeue(runtime, transaction, each, actor);
    return files.map((each) => each.id);
  });
}
