import * as backups from '../../gateway/backup.js';
import * as retention from '../../gateway/retention.js';
import type { Runtime } from '../../gateway/runtime.js';
import { UsageError } from '../../model/errors.js';
import type { Action } from '../command.js';
import { withGateway } from '../with-gateway.js';

function copying(work: (runtime: Runtime, place: string) => Promise<number>, next: string): Action<object> {
  return (invocation, [place = '']) =>
    withGateway(invocation, {}, async ({ runtime }) => {
      const rows = await work(runtime, place);
      await invocation.print({ rows }, () => `Copied ${rows} rows. ${next}`);
    });
}

export const backup = copying(backups.backUp, 'Keep gridpost.yaml, the formats and the keys with the backup.');
export const restore = copying(backups.restore, 'Files that were pending at the backup will be delivered again.');
export const copy = copying(backups.copyToPostgres, 'Now set `store` in gridpost.yaml to that address.');

export const prune: Action<{ days?: number }> = (invocation, _operands, options) =>
  withGateway(invocation, {}, async ({ runtime }) => {
    const days = options.days ?? runtime.config.retention;
    if (!days) throw new UsageError('Give --days, of 1 or more, or set retention in gridpost.yaml.');
    const pruned = await retention.prune(runtime, days);
    await invocation.print({ pruned }, () => `Dropped the content of ${pruned} files.`);
  });
