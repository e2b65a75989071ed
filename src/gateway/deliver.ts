import { messageOf } from '../model/errors.js';
import type { Ledger } from '../store/ledger.js';
import { saveRows } from '../store/rows.js';
import { NameTaken } from '../transports/mailbox.js';
import { bodySource } from './journal/bodies.js';
import { changeFile } from './journal/files.js';
import { type FileRow, journal } from './journal/tables.js';
import type { Post } from './post.js';
import { GATEWAY_ACTOR, type Runtime } from './runtime.js';

const FILES_A_COMMIT = 200;
const FIRST_RETRY = 5000;
const LONGEST_RETRY = 15 * 60_000;

export function backOff(tries: number): number {
  return Math.min(FIRST_RETRY * 2 ** (tries - 1), LONGEST_RETRY);
}

function pendingFor(ledger: Ledger, partner: string, after: number): Promise<FileRow[]> {
  const pending = journal(ledger)
    .selectFrom('files')
    .selectAll()
    .where('status', '=', 'pending')
    .where('partner', '=', partner);
  return pending.where('id', '>', after).orderBy('id').limit(FILES_A_COMMIT).execute();
}

async function record(runtime: Runtime, sent: FileRow[], failed: [FileRow, unknown][]): Promise<void> {
  if (sent.length + failed.length === 0) return;
  await runtime.store.transaction(async ({ ledger }) => {
    const tables = journal(ledger);
    const ids = sent.map(({ id }) => id);
    if (ids.length > 0) {
      // One that has been answered meanwhile keeps that status.
      const delivered = tables.updateTable('files').where('id', 'in', ids).where('status', '=', 'pending');
      await delivered.set({ status: 'sent', tries: 0, problem: null }).execute();
    }
    await saveRows(
      tables,
      'events',
      ids.map((file) => ({ file, at: runtime.clock(), actor: GATEWAY_ACTOR, action: 'delivered' })),
    );
    for (const [{ id, tries }, error] of failed) {
      await changeFile(ledger, id, {
        tries: tries + 1,
        nextTry: Date.now() + backOff(tries + 1),
        problem: messageOf(error),
      });
    }
  });
  for (const { id, name, partner } of sent)
    runtime.log.info({ file: id, partner }, `File ${id}, ${name} to ${partner}: sent`);
  for (const [{ id, name, partner }, error] of failed) {
    runtime.log.warn({ file: id, partner }, `File ${id}, ${name} to ${partner}: not delivered. ${messageOf(error)}`);
  }
}

/**
 * Delivers one partner's pending files, in order, and gives how many went. A failure stops the round, unless only
 * that file's name is taken. Files that wait to be retried are tried at once when `eager`.
 */
export async function deliver(runtime: Runtime, { partner, mailbox }: Post, eager: boolean): Promise<number> {
  const { store, signal } = runtime;
  const round = async (): Promise<number> => {
    const heldBack = new Set<string>();
    let count = 0;
    for (let after = 0, stopped = false; !stopped && !signal.aborted; ) {
      const files = await pendingFor(store.reader, partner.name, after);
      const sent: FileRow[] = [];
      const failed: [FileRow, unknown][] = [];
      for (const file of files) {
        if (!eager && file.nextTry > Date.now()) heldBack.add(file.name);
        if (stopped || heldBack.has(file.name)) continue;
        try {
          await mailbox.put(await bodySource(store.reader, file.body, file.name));
          sent.push(file);
        } catch (error) {
          failed.push([file, error]);
          heldBack.add(file.name);
          stopped = !(error instanceof NameTaken);
        }
      }
      if (sent.length > 0) await mailbox.flush();
      await record(runtime, sent, failed);
      count += sent.length;
      after = files.at(-1)?.id ?? after;
      stopped ||= files.length < FILES_A_COMMIT;
    }
    return count;
  };
  if ((await pendingFor(store.reader, partner.name, 0)).length === 0) return 0;
  return (await store.engine.exclusively(`deliver:${partner.name}`, round)) ?? 0;
}
