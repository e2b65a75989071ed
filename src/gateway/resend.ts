import { UsageError } from '../model/errors.js';
import type { Transaction } from '../store/store.js';
import { UNNAMED_ACTOR } from './by-hand.js';
import { type Partner, partnerNamed, partnerOfParty } from './config/config.js';
import { bodySource, storeBody } from './journal/bodies.js';
import { addEvent, changeFile, childrenOf, getFile, membersIn } from './journal/files.js';
import { isHeldForFindings } from './journal/routings.js';
import type { FileRow } from './journal/tables.js';
import { holdOrRelease, packed } from './outbox.js';
import type { Runtime } from './runtime.js';

function recipientOf({ config }: Runtime, { partner, market, party }: FileRow): Partner {
  if (partner !== '') return partnerNamed(config, partner);
  const found = partnerOfParty(config, market ?? '', party ?? '');
  if (!found) throw new UsageError(`No partner has the ${market} id ${party}. Add it to the configuration first.`);
  return found;
}

async function requeue(runtime: Runtime, transaction: Transaction, file: FileRow, actor: string): Promise<void> {
  const { ledger } = transaction;
  if (await isHeldForFindings(ledger, file)) {
    throw new UsageError(
      `File ${file.id} is held for its findings. Mend the cause, then \`gridpost replay ${file.id}\`, with --with for a corrected file.`,
    );
  }
  const { name: partner, compress } = recipientOf(runtime, file);
  const content = await bodySource(ledger, file.body, file.name);
  // One that was held for want of a partner could not be packed as that partner wants it.
  if (file.status === 'held' && compress && compress !== 'none') {
    const archive = packed(content, compress);
    await changeFile(ledger, file.id, { name: archive.name, ...(await storeBody(ledger, archive)) });
  }
  // The same answer again would be a duplicate, so a file that has had its answer awaits no other.
  const answerDue = file.status === 'acknowledged' || file.status === 'refused' ? null : file.answerDue;
  await changeFile(ledger, file.id, { partner, status: 'pending', answerDue, tries: 0, nextTry: 0, problem: null });
  await addEvent(ledger, { file: file.id, at: runtime.clock(), actor, action: 'resend' });
  runtime.recipients.add(partner);
  if (file.status === 'held')
    await holdOrRelease(runtime, transaction, await getFile(ledger, file.id), undefined, actor);
}

/** What went back to a file's sender. An archive is answered through its members. */
async function answersTo({ ledger }: Transaction, file: FileRow): Promise<FileRow[]> {
  const answers: FileRow[] = [];
  for (const cause of [file, ...(await membersIn(ledger, file))]) {
    const children = await childrenOf(ledger, cause.id);
    answers.push(...children.filter(({ direction, partner }) => direction === 'out' && partner === cause.partner));
  }
  return answers;
}

/** Queues one of our files for delivery again, or the answers to a file that came in. Gives their ids. */
export function resend(runtime: Runtime, id: string | number, actor = UNNAMED_ACTOR): Promise<number[]> {
  return runtime.store.transaction(async (transaction) => {
    const file = await getFile(transaction.ledger, id);
    const files = file.direction === 'out' ? [file] : await answersTo(transaction, file);
    if (files.length === 0)
      throw new UsageError(`File ${id} came in and got no answer, so there is nothing to send again.`);
    for (const each of files) await requeue(runtime, transaction, each, actor);
    return files.map((each) => each.id);
  });
}
