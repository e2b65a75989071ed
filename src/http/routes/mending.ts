import { z } from 'zod';
import { STAFF } from '../../core/context.js';
import { dismiss } from '../../gateway/dismiss.js';
import type { Gateway } from '../../gateway/gateway.js';
import type { FileRow } from '../../gateway/journal/tables.js';
import { differenceOf } from '../../gateway/viewing/difference.js';
import { edited } from '../../gateway/viewing/edits.js';
import { messageOf, UsageError } from '../../model/errors.js';
import type { Report } from '../../model/report.js';
import { bytesSource, type Source } from '../../model/source.js';
import type { Api } from '../api.js';
import { summed } from '../replies.js';
import { bytes, fileFilter, fileId, fileName, flag, pairs, report, summedReport } from '../schemas.js';
import { versionOf, visibleFile } from '../visible-files.js';

const edits = z.object({
  attempt: z.int().optional().describe('The attempt whose text was edited'),
  edits: z.array(z.object({ row: z.int().nonnegative(), text: z.string().nullable() })).default([]),
});

const correction = z.union([bytes, edits]).nullish().describe('A corrected file, or as JSON the rows to change');

const request = z.object({
  dryRun: flag,
  format: z.string().optional(),
  set: pairs,
});

const reason = z
  .string()
  .min(1)
  .max(1000)
  .regex(/^[^\0]*$/);

const bulk = z.object({
  action: z.enum(['replay', 'resend', 'dismiss']),
  ids: z
    .array(z.string())
    .max(1000)
    .optional()
    .describe('Without them, a replay takes the refused files that the filter matches'),
  reason: reason.optional(),
});

export interface BulkResult {
  done: string[];
  reports: Report[];
  problems: { id: string; message: string }[];
}

async function correctionOf(
  gateway: Gateway,
  file: FileRow,
  body: z.output<typeof correction>,
): Promise<Source | undefined> {
  if (Buffer.isBuffer(body)) return body.length > 0 ? bytesSource(file.name, body) : undefined;
  if (!body || body.edits.length === 0) return undefined;
  const { source, definition } = await versionOf(gateway, file, body.attempt);
  return edited(source, definition, gateway.runtime.config.limits, body.edits);
}

async function eachFile(ids: string[], act: (id: string) => Promise<Report[]>): Promise<BulkResult> {
  const result: BulkResult = { done: [], reports: [], problems: [] };
  for (const id of ids) {
    try {
      result.reports.push(...(await act(id)));
      result.done.push(id);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      result.problems.push({ id, message: messageOf(error) });
    }
  }
  return result;
}

function bulkRoute(api: Api, gateway: Gateway): void {
  const schema = {
    summary: 'Replay, resend or dismiss several files, oldest first',
    querystring: fileFilter.extend({ dryRun: flag }),
    body: bulk,
    response: {
      200: z.object({
        done: z.array(z.string()),
        reports: z.array(report),
        problems: z.array(z.object({ id: z.string(), message: z.string() })),
      }),
    },
  };
  api.post('/api/files/bulk', { config: { access: 'operator' }, schema }, async ({ caller, query, body }) => {
    const { dryRun, ...filter } = query;
    const actor = caller.name;
    if (body.action !== 'replay' && (dryRun || !body.ids))
      throw new UsageError('Only a replay takes a filter or a dry run.');
    const ids = body.ids?.toSorted((a, b) => Number(a) - Number(b)) ?? (await gateway.replayable(filter));
    return eachFile(ids, async (id) => {
      if (body.action === 'replay') return gateway.replay(id, { actor, dryRun });
      await (body.action === 'resend'
        ? gateway.resend(id, actor)
        : dismiss(gateway.runtime, id, body.reason ?? '', actor));
      return [];
    });
  });
}

/** What changes the journal. Answers are queued, and delivered by the running gateway. */
export function mendingRoutes(api: Api, gateway: Gateway): void {
  const { config } = gateway.runtime;
  const operator = { bodyLimit: config.http.uploadSize, config: { access: 'operator' } } as const;
  const consumes = ['application/octet-stream'];
  const response = { 200: summedReport };
  bulkRoute(api, gateway);

  const submitting = {
    summary: 'Process a file now',
    querystring: request.extend({ name: fileName, from: z.string().default(STAFF) }),
  };
  api.post(
    '/api/files',
    { ...operator, schema: { ...submitting, consumes, body: bytes, response } },
    async ({ caller, query, body }) => {
      const { name, from, format, set, dryRun } = query;
      return summed(
        name,
        await gateway.submit(bytesSource(name, body), { from, format, settings: set, dryRun, actor: caller.name }),
      );
    },
  );

  const replaying = {
    summary: 'Process a file again, as it is or corrected',
    params: fileId,
    querystring: request.extend({ name: fileName.optional().describe('The name to read it under') }),
    consumes: [...consumes, 'application/json'],
  };
  api.post(
    '/api/files/:id/replay',
    { ...operator, schema: { ...replaying, body: correction, response } },
    async ({ caller, params, query, body }) => {
      const file = await visibleFile(gateway, caller, params.id);
      const { name, format, set, dryRun } = query;
      const options = {
        name,
        format,
        settings: set,
        dryRun,
        actor: caller.name,
        correction: await correctionOf(gateway, file, body),
      };
      return summed(file.name, await gateway.replay(file.id, options));
    },
  );

  const comparing = {
    summary: 'The rows in which a corrected file differs',
    params: fileId,
    querystring: z.object({ attempt: z.coerce.number().int().optional() }),
  };
  api.post(
    '/api/files/:id/difference',
    { ...operator, schema: { ...comparing, consumes, body: bytes } },
    async ({ caller, params, query, body }) => {
      const { source, definition } = await versionOf(
        gateway,
        await visibleFile(gateway, caller, params.id),
        query.attempt,
      );
      return {
        changes: await differenceOf(
          { before: source, after: bytesSource(source.name, body) },
          definition,
          config.limits,
        ),
      };
    },
  );

  const resending = { summary: "Deliver one of our files, or a file's answers, again", params: fileId };
  api.post('/api/files/:id/resend', { ...operator, schema: resending }, async ({ caller, params }) => {
    const queued = await gateway.resend((await visibleFile(gateway, caller, params.id)).id, caller.name);
    return { queued: queued.map(String) };
  });

  const dismissing = {
    summary: 'Take a file off the list of what needs attention',
    params: fileId,
    body: z.object({ reason }),
  };
  api.post('/api/files/:id/dismiss', { ...operator, schema: dismissing }, async ({ caller, params, body }) => {
    const { id } = await visibleFile(gateway, caller, params.id);
    await dismiss(gateway.runtime, id, body.reason, caller.name);
    return gateway.file(id);
  });
}
