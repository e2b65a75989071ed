import type { AccessRole, Caller } from '../../gateway/access/roles.js';
import { issueToken, listTokens, revokeToken } from '../../gateway/access/tokens.js';
import type { Action } from '../command.js';
import { table } from '../text/table.js';
import { actorName, withGateway } from '../with-gateway.js';

export const list: Action<object> = (invocation) =>
  withGateway(invocation, {}, async ({ runtime }) => {
    const tokens = await listTokens(runtime.store.reader);
    if (!invocation.json)
      return invocation.write(`${tokens.length > 0 ? table(tokens.map((token) => ({ ...token }))) : 'No tokens.'}\n`);
    for (const token of tokens) await invocation.write(`${JSON.stringify(token)}\n`);
  });

export const issue: Action<{ role: AccessRole; partner?: string }> = (
  invocation,
  [name = ''],
  { role, partner = null },
) =>
  withGateway(invocation, {}, async ({ runtime }) => {
    const holder: Caller = { name, role: partner === null ? role : 'partner', partner };
    const token = await issueToken(runtime, holder, actorName());
    await invocation.print({ ...holder, token }, () => token);
  });

export const revoke: Action<object> = (invocation, [name = '']) =>
  withGateway(invocation, {}, async ({ runtime }) => {
    await revokeToken(runtime, name, actorName());
    await invocation.print({ name, revoked: true }, () => `The token of ${name} is revoked.`);
  });
