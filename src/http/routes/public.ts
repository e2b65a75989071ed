import { basename } from 'node:path';
import { z } from 'zod';
import { describeFormat, summaryOf } from '../../codecs/format-page.js';
import { memberOf } from '../../codecs/intake/archives.js';
import type { ReadOptions } from '../../codecs/read-options.js';
import { translateFile } from '../../codecs/translate.js';
import { validateFile } from '../../codecs/validate.js';
import type { Definition } from '../../formats/schema/definition.js';
import type { Runtime } from '../../gateway/runtime.js';
import { viewOf } from '../../gateway/viewing/page.js';
import { Unreadable } from '../../model/finding.js';
import type { Limits } from '../../model/limits.js';
import { pacedSource } from '../../model/pacing.js';
import type { Report } from '../../model/report.js';
import { bytesSource, fileSource, type Source } from '../../model/source.js';
import { type Api, HttpError } from '../api.js';
import { download, sendTranslation, summed } from '../replies.js';
import { bytes, fileName, flag, form, summedReport, whereabouts } from '../schemas.js';

/** What a stranger's archive may unpack to, as a multiple of the size that may be sent. */
const UNPACKED_TIMES = 10;
const MOST_MEMBERS = 100;

const upload = z.object({ name: fileName, format: z.string().optional().describe('Overrides detection') });
const member = z.string().optional().describe('The member of an archive that has several');
const formatId = z.object({ id: z.string() });

function publishedFormat({ catalog }: Runtime, id: string): Definition {
  const definition = catalog.find(id);
  if (!definition) throw new HttpError(404, `There is no format "${id}".`);
  return definition;
}

function readOptions({ catalog, config }: Runtime, format: string | undefined): ReadOptions & { limits: Limits } {
  const limits = {
    ...config.limits,
    unpackedSize: Math.min(config.limits.unpackedSize, config.http.publicSize * UNPACKED_TIMES),
    archiveMembers: Math.min(config.limits.archiveMembers, MOST_MEMBERS),
  };
  return { catalog, limits, severity: config.severity, format: format && catalog.get(format).id };
}

function formatRoutes(api: Api, runtime: Runtime): void {
  const config = { access: 'public' } as const;
  api.get('/api/formats', { config, schema: { summary: 'The published formats' } }, async () =>
    runtime.catalog.all.map(summaryOf),
  );

  api.get(
    '/api/formats/:id',
    { config, schema: { summary: "A format's fields and rules", params: formatId } },
    (request) => describeFormat(publishedFormat(runtime, request.params.id)),
  );

  api.get(
    '/api/formats/:id/sample',
    { config, schema: { summary: "A format's sample file", params: formatId } },
    async (request, reply) => {
      const { id, sample } = publishedFormat(runtime, request.params.id);
      if (!sample) throw new HttpError(404, `${id} has no sample.`);
      return download(reply, basename(sample), (await fileSource(sample)).open());
    },
  );
}

/** What anyone may do. A file is held in memory while it is read, and kept nowhere. */
export function publicRoutes(api: Api, runtime: Runtime): void {
  const { publicSize, publicRate } = runtime.config.http;
  const limited = { bodyLimit: publicSize, config: { access: 'public', rateLimit: { max: publicRate } } } as const;
  const consumes = ['application/octet-stream'];
  const sourceOf = (name: string, body: Buffer): Source => pacedSource(bytesSource(name, body), runtime.signal);
  formatRoutes(api, runtime);

  const validating = { summary: 'Check a file against its format', querystring: upload.extend({ strict: flag }) };
  api.post(
    '/api/validate',
    { ...limited, schema: { ...validating, consumes, body: bytes, response: { 200: summedReport } } },
    async ({ query, body }) => {
      const reports: Report[] = [];
      const options = { ...readOptions(runtime, query.format), strict: query.strict };
      for await (const report of validateFile(sourceOf(query.name, body), options)) reports.push(report);
      return summed(query.name, reports);
    },
  );

  const viewing = {
    summary: "A page of a file's text, with its records",
    querystring: upload.extend({ ...whereabouts.shape, member }),
  };
  api.post('/api/view', { ...limited, schema: { ...viewing, consumes, body: bytes } }, async ({ query, body }) => {
    const { page, line, column } = query;
    const options = readOptions(runtime, query.format);
    const whole = sourceOf(query.name, body);
    const source = await memberOf(whole, options.limits, query.member).catch((error: unknown) => {
      if (error instanceof Unreadable) return whole;
      throw error;
    });
    return viewOf(source, options, line ? { line, column } : { page });
  });

  const translating = {
    summary: 'Turn a file into another form or layout. One that has errors gets 422 and its report',
    querystring: upload.extend({
      to: form,
      as: z.string().optional(),
      member,
      partial: flag.describe('Give what can be read despite errors'),
    }),
  };
  api.post(
    '/api/translate',
    { ...limited, schema: { ...translating, consumes, body: bytes } },
    ({ query, body }, reply) => {
      const options = { ...readOptions(runtime, query.format), to: query.to, as: query.as, member: query.member };
      return sendTranslation(reply, () => translateFile(sourceOf(query.name, body), options), query.partial);
    },
  );
}
