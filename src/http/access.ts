import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { type Caller, mayActAs } from '../gateway/access/roles.js';
import { ADMINISTRATOR, hashOf, holderOf, newSecret } from '../gateway/access/tokens.js';
import type { Runtime } from '../gateway/runtime.js';
import { HOUR } from '../model/time.js';
import { type Api, HttpError } from './api.js';
import { caller } from './schemas.js';

const COOKIE = 'gridpost';
const SESSION_MILLISECONDS = 12 * HOUR;
const SIGN_INS_A_MINUTE = 20;

/** A page of another site cannot send this header without a preflight, which is never granted. */
const CONSOLE_HEADER = 'x-gridpost-console';

/** Browsers that are signed in. A session stands for its token, so revoking the token ends it. */
class Sessions {
  readonly #open = new Map<string, { token: string; ends: number }>();

  start(token: string): string {
    for (const [id, { ends }] of this.#open) if (ends < Date.now()) this.#open.delete(id);
    const id = newSecret();
    this.#open.set(id, { token, ends: Date.now() + SESSION_MILLISECONDS });
    return id;
  }

  tokenOf(id: string | undefined): string | undefined {
    const session = this.#open.get(id ?? '');
    return session && session.ends >= Date.now() ? session.token : undefined;
  }

  end(id: string | undefined): void {
    this.#open.delete(id ?? '');
  }
}

function requireConsole(request: FastifyRequest): void {
  if (request.headers[CONSOLE_HEADER] === undefined)
    throw new HttpError(403, 'This request did not come from the console.');
}

/** Holds every route to its `access`, before any body is read, and adds the routes for signing in and out. */
export function guard(api: Api, runtime: Runtime, administratorTokens: string[]): void {
  const sessions = new Sessions();
  // Hashes are compared, so the time that takes says nothing of a secret.
  const administrators = new Set(administratorTokens.map(hashOf));
  const identify = async (token: string | undefined): Promise<Caller> => {
    const found = token && (administrators.has(token) ? ADMINISTRATOR : await holderOf(runtime.store.reader, token));
    if (!found) throw new HttpError(401, 'A valid token is needed, as "Authorization: Bearer TOKEN".');
    return found;
  };

  api.decorateRequest('caller');
  api.addHook('onRequest', async (request) => {
    const { access = 'administrator' } = request.routeOptions.config;
    if (access === 'public' || request.is404) return;
    const bearer = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1];
    request.caller = await identify(bearer ? hashOf(bearer) : sessions.tokenOf(request.cookies[COOKIE]));
    if (!bearer && !['GET', 'HEAD'].includes(request.method)) requireConsole(request);
    if (!mayActAs(request.caller, access)) throw new HttpError(403, `This needs the role ${access}.`);
  });

  api.post(
    '/api/session',
    {
      config: { access: 'public', rateLimit: { max: SIGN_INS_A_MINUTE } },
      schema: { summary: 'Sign a browser in', body: z.object({ token: z.string() }), response: { 200: caller } },
    },
    async (request, reply) => {
      requireConsole(request);
      const token = hashOf(request.body.token.trim());
      const holder = await identify(token);
      reply.setCookie(COOKIE, sessions.start(token), { path: '/', httpOnly: true, sameSite: 'strict', secure: 'auto' });
      return holder;
    },
  );

  api.get(
    '/api/session',
    { config: { access: 'partner' }, schema: { summary: 'Who is calling', response: { 200: caller } } },
    async (request) => request.caller,
  );

  api.delete(
    '/api/session',
    { config: { access: 'partner' }, schema: { summary: 'Sign a browser out' } },
    (request, reply) => {
      sessions.end(request.cookies[COOKIE]);
      return reply.clearCookie(COOKIE, { path: '/' }).code(204).send();
    },
  );
}
