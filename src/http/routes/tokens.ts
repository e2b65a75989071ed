import { z } from 'zod';
import { issueToken, listTokens, revokeToken } from '../../gateway/access/tokens.js';
import type { Runtime } from '../../gateway/runtime.js';
import type { Api } from '../api.js';
import { caller } from '../schemas.js';

export function tokenRoutes(api: Api, runtime: Runtime): void {
  const config = { access: 'administrator' } as const;
  api.get('/api/tokens', { config, schema: { summary: 'The tokens that are valid' } }, () =>
    listTokens(runtime.store.reader),
  );

  const issuing = {
    summary: 'Issue a token. Its secret is shown this once',
    body: caller.extend({ partner: caller.shape.partner.default(null) }),
  };
  api.post('/api/tokens', { config, schema: issuing }, async (request) => ({
    ...request.body,
    token: await issueToken(runtime, request.body, request.caller.name),
  }));

  const revoking = { summary: 'Revoke a token', params: z.object({ name: z.string() }) };
  api.delete('/api/tokens/:name', { config, schema: revoking }, async (request, reply) => {
    await revokeToken(runtime, request.params.name, request.caller.name);
    return reply.code(204).send();
  });
}
