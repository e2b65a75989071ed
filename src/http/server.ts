import { fastifyCookie } from '@fastify/cookie';
import { fastifyHelmet } from '@fastify/helmet';
import { fastifyRateLimit } from '@fastify/rate-limit';
import { fastifySwagger } from '@fastify/swagger';
import { type FastifyError, fastify } from 'fastify';
import { jsonSchemaTransform, validatorCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod';
import type { Gateway } from '../gateway/gateway.js';
import { UsageError } from '../model/errors.js';
import { packageVersion } from '../model/package-files.js';
import { isOutage } from '../store/outage.js';
import { guard } from './access.js';
import type { Api } from './api.js';
import { fileRoutes } from './routes/files.js';
import { marketRoutes } from './routes/markets.js';
import { mendingRoutes } from './routes/mending.js';
import { monitoringRoutes } from './routes/monitoring.js';
import { pageRoutes } from './routes/pages.js';
import { publicRoutes } from './routes/public.js';
import { tokenRoutes } from './routes/tokens.js';

const PAGES_A_MINUTE = 1200;
const REQUEST_MILLISECONDS = 10 * 60_000;

/** Nothing comes from outside, and no markup that slipped into a page could run. */
const CONTENT_POLICY = {
  useDefaults: false,
  directives: {
    defaultSrc: ["'self'"],
    imgSrc: ["'self'", 'data:'],
    baseUri: ["'none'"],
    formAction: ["'self'"],
    frameAncestors: ["'none'"],
  },
};

async function describeApi(api: Api): Promise<void> {
  await api.register(fastifySwagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'gridpost', version: packageVersion() },
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    },
    transform(input) {
      const { schema, url } = jsonSchemaTransform(input);
      const { access = 'administrator' } = input.route.config ?? {};
      if (access === 'public') return { url, schema: { ...schema, security: [] } };
      return { url, schema: { ...schema, security: [{ token: [] }], description: `The least role is ${access}.` } };
    },
  });
  api.get('/openapi.json', { config: { access: 'public' }, schema: { hide: true } }, async () => api.swagger());
}

/** A body is a file's bytes, whatever it says it is, unless the route takes JSON and the body says that. */
function parseBodies(api: Api): void {
  const json = api.getDefaultJsonParser('error', 'error');
  api.removeAllContentTypeParsers();
  api.addContentTypeParser<Buffer>('*', { parseAs: 'buffer' }, (request, body, done) => {
    const takesJson = request.routeOptions.schema?.consumes?.includes('application/json') ?? true;
    if (!takesJson || !request.headers['content-type']?.startsWith('application/json')) return done(null, body);
    return body.length === 0 ? done(null, undefined) : json(request, body.toString(), done);
  });
}

function statusOf(error: FastifyError): number {
  if (error instanceof UsageError) return 400;
  return error.statusCode ?? (isOutage(error) ? 503 : 500);
}

/** The API, the console and the format pages. Whoever has one of `administratorTokens` may do anything. */
export async function createServer(gateway: Gateway, administratorTokens: string[]): Promise<Api> {
  const { runtime } = gateway;
  const options = {
    trustProxy: runtime.config.http.trustProxy,
    requestTimeout: REQUEST_MILLISECONDS,
    forceCloseConnections: true,
  };
  const api: Api = fastify(options).withTypeProvider<ZodTypeProvider>();
  api.setValidatorCompiler(validatorCompiler);
  // Response schemas document the main fields; they must not drop the others.
  api.setSerializerCompiler(() => (data) => JSON.stringify(data));
  api.setErrorHandler<FastifyError>((error, request, reply) => {
    const status = statusOf(error);
    if (status >= 500) runtime.log.error({ err: error }, `${request.method} ${request.routeOptions.url} failed`);
    return reply
      .code(status)
      .type('application/json')
      .send({ error: status >= 500 ? "The request failed; the gateway's log says why." : error.message });
  });
  api.addHook('onSend', async (request, reply) => {
    if (request.url.startsWith('/api/')) reply.header('cache-control', 'no-store');
  });
  parseBodies(api);

  await api.register(fastifyHelmet, { contentSecurityPolicy: CONTENT_POLICY, strictTransportSecurity: false });
  await api.register(fastifyCookie);
  await api.register(fastifyRateLimit, {
    max: PAGES_A_MINUTE,
    timeWindow: 60_000,
    allowList: (request) => request.routeOptions.config.access !== 'public',
  });
  await describeApi(api);
  guard(api, runtime, administratorTokens);
  monitoringRoutes(api, runtime);
  publicRoutes(api, runtime);
  fileRoutes(api, gateway);
  mendingRoutes(api, gateway);
  marketRoutes(api, gateway);
  tokenRoutes(api, runtime);
  await pageRoutes(api, runtime);
  return api;
}
