import { type FastifyInstance, fastify } from 'fastify';
import { sql } from 'kysely';
import type { Gateway } from '../gateway/gateway.js';

export function createServer(gateway: Gateway): FastifyInstance {
  const server = fastify();
  server.get('/health', async (_request, reply) => {
    try {
      await sql`select 1`.execute(gateway.runtime.store.reader);
      return { status: 'ok' };
    } catch {
      return reply.code(503).send({ status: 'The ledger cannot be reached.' });
    }
  });
  return server;
}
