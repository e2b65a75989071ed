import type { Action } from '../command.js';
import { printable } from '../text/printable.js';
import { actorName, withGateway } from '../with-gateway.js';

export const resend: Action<object> = (invocation, ids) =>
  withGateway(invocation, {}, async (gateway) => {
    const queued: number[] = [];
    for (const id of ids) queued.push(...(await gateway.resend(id, actorName())));
    await gateway.deliver();
    for (const id of queued) {
      const file = await gateway.file(id);
      await invocation.print(file, () =>
        printable(`File ${id}, ${file.name} to ${file.partner}: ${file.status}. ${file.problem ?? ''}`).trim(),
      );
    }
  });
