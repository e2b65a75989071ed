import { onTestFinished } from 'vitest';
import { issueToken } from '../../src/gateway/access/tokens.js';
import { createServer } from '../../src/http/server.js';
import { concentrator } from '../core/simel/concentrator.js';

export const ADMINISTRATOR = 'a-made-up-token-for-the-tests';

/** A concentrator with its server. `as(token)` calls it without a network. */
export async function served(config = {}) {
  const home = await concentrator(config);
  const server = await createServer(home.gateway, [ADMINISTRATOR]);
  onTestFinished(() => server.close());
  const as = (token) => (method, url, payload, headers) => {
    const type =
      typeof payload === 'string' || Buffer.isBuffer(payload) ? { 'content-type': 'application/octet-stream' } : {};
    return server.inject({
      method,
      url,
      payload,
      headers: { ...type, ...(token && { authorization: `Bearer ${token}` }), ...headers },
    });
  };
  const issue = (name, role, partner = null) => issueToken(home.gateway.runtime, { name, role, partner }, 'test');
  return Object.assign(home, { server, as, issue, admin: as(ADMINISTRATOR), anyone: as(undefined) });
}
