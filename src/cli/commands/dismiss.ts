import { dismiss } from '../../gateway/dismiss.js';
import type { Action } from '../command.js';
import { actorName, withGateway } from '../with-gateway.js';

export const dismissFiles: Action<{ reason: string }> = (invocation, ids, { reason }) =>
  withGateway(invocation, {}, async (gateway) => {
    for (const id of ids) {
      await dismiss(gateway.runtime, id, reason, actorName());
      await invocation.print({ id, dismissed: reason }, () => `File ${id} is dismissed.`);
    }
  });
