import { fastifyStatic } from '@fastify/static';
import { z } from 'zod';
import type { Runtime } from '../../gateway/runtime.js';
import { packagePath } from '../../model/package-files.js';
import { bytesOf } from '../../model/source.js';
import { type Api, HttpError } from '../api.js';
import { download } from '../replies.js';
import { siteFiles } from '../site/site.js';

/** The addresses that the console's own router knows. */
const CONSOLE_PATHS = ['/', '/files', '/files/*', '/markets/*', '/validate', '/tokens'];

const TYPES: Record<string, string> = { html: 'text/html; charset=utf-8', css: 'text/css; charset=utf-8' };

/** The console and the format pages. They hold no data, so they are public. */
export async function pageRoutes(api: Api, { catalog }: Runtime): Promise<void> {
  const page = { config: { access: 'public' }, schema: { hide: true } } as const;
  await api.register(fastifyStatic, { root: packagePath('dist/console'), serve: false, suppressWarning: true });
  for (const path of CONSOLE_PATHS) api.get(path, page, (_request, reply) => reply.sendFile('index.html'));

  const rest = { ...page, schema: { hide: true, params: z.object({ '*': z.string() }) } };
  api.get('/assets/*', rest, ({ params }, reply) =>
    reply.sendFile(params['*'], packagePath('dist/console/assets'), { maxAge: '1y', immutable: true }),
  );

  const site = siteFiles(catalog, '../validate');
  api.get('/formats', page, (_request, reply) => reply.redirect('/formats/'));
  api.get('/formats/*', rest, async ({ params }, reply) => {
    const path = params['*'] || 'index.html';
    const source = await site.get(path)?.();
    if (!source) throw new HttpError(404, 'There is no such page.');
    const type = path.startsWith('samples/') ? undefined : TYPES[path.split('.').at(-1) ?? ''];
    if (!type) return download(reply, source.name, source.open());
    return reply.type(type).send(await bytesOf(source.open()));
  });
}
