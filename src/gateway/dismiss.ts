import { UsageError } from '../model/errors.js';
import { TROUBLED } from '../model/report.js';
import { saveRows } from '../store/rows.js';
import { addEvent, getFile } from './journal/files.js';
import { journal } from './journal/tables.js';
import type { Runtime } from './runtime.js';

/** Takes a file off the lists of what needs attention, until its status or verdict changes. Nothing else changes. */
export function dismiss(runtime: Runtime, id: string | number, reason: string, actor: string): Promise<void> {
  return runtime.store.transaction(async ({ ledger }) => {
    const { id: file, status, attempt } = await getFile(ledger, id);
    if (reason.trim() === '') throw new UsageError('Give the reason for dismissing the file.');
    if (![...TROUBLED, 'pending', 'sent'].includes(status))
      throw new UsageError(`File ${id} is ${status}, and needs no attention.`);
    await saveRows(journal(ledger), 'dismissals', [{ file, status, attempt: attempt ?? 0, reason }], ['file']);
    await addEvent(ledger, { file, at: runtime.clock(), actor, action: 'dismiss', detail: reason });
  });
}
