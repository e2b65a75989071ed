import { Readable } from 'node:stream';
import { z } from 'zod';
import type { ReadOptions } from '../../codecs/read-options.js';
import { translateFile } from '../../codecs/translate.js';
import type { Gateway } from '../../gateway/gateway.js';
import { newestFiles } from '../../gateway/journal/search.js';
import { viewOf } from '../../gateway/viewing/page.js';
import { PRINTABLE_START } from '../../model/html.js';
import { headOf } from '../../model/source.js';
import { type Api, HttpError } from '../api.js';
import { download, sendTranslation } from '../replies.js';
import { fileFilter, fileId, fileReport, form, whereabouts } from '../schemas.js';
import {
  type Version,
  versionOf,
  visibleFile,
  visibleHistory,
  visibleReports,
  visibleVersion,
} from '../visible-files.js';

const paging = {
  before: z.coerce.number().int().optional().describe("The last page's `next`"),
  limit: z.coerce.number().int().min(1).max(500).default(50),
};

const version = z.object({
  attempt: z.coerce.number().int().optional().describe('The bytes that this attempt read, in place of the original'),
});

/** A page that we wrote may be shown, but can run nothing and reach nothing. */
const INERT_PAGE = "sandbox; default-src 'none'; style-src 'unsafe-inline'";

/** Looking at the journal. A partner's token sees its own files. */
export function fileRoutes(api: Api, gateway: Gateway): void {
  const { catalog, config, store } = gateway.runtime;
  const access = { access: 'partner' } as const;
  const readOptions = ({ definition }: Version): ReadOptions => ({
    catalog,
    limits: config.limits,
    format: definition?.id,
  });

  const listing = {
    summary: 'Search the journal, newest first',
    querystring: fileFilter.extend(paging),
    response: { 200: z.object({ files: z.array(fileReport), next: z.number().optional() }) },
  };
  api.get('/api/files', { config: access, schema: listing }, async ({ caller, query }) => {
    const { files, next } = await newestFiles(
      store.reader,
      { ...query, partner: caller.partner ?? query.partner },
      query,
    );
    return { files: visibleReports(caller, files), next };
  });

  const history = {
    summary: 'A file with its attempts, answers and events',
    params: fileId,
    response: { 200: fileReport },
  };
  api.get('/api/files/:id', { config: access, schema: history }, async ({ caller, params }) =>
    visibleHistory(caller, await gateway.file((await visibleFile(gateway, caller, params.id)).id)),
  );

  const content = {
    summary: "A file's bytes, or with `to` a translation of the records that can be read",
    params: fileId,
    querystring: version.extend({ to: form.optional() }),
  };
  api.get('/api/files/:id/content', { config: access, schema: content }, async ({ caller, params, query }, reply) => {
    const read = await visibleVersion(gateway, caller, params.id, query.attempt);
    const { to } = query;
    if (!to) return download(reply, read.source.name, read.source.open());
    return sendTranslation(reply, () => translateFile(read.source, { ...readOptions(read), to }), true);
  });

  const view = {
    summary: "A page of a file's text, with its records",
    params: fileId,
    querystring: version.extend(whereabouts.shape),
  };
  api.get('/api/files/:id/view', { config: access, schema: view }, async ({ caller, params, query }) => {
    const { attempt, page, line, column } = query;
    const read = await visibleVersion(gateway, caller, params.id, attempt);
    return viewOf(read.source, readOptions(read), line ? { line, column } : { page });
  });

  const printable = { summary: 'An invoice or report of ours, as a page to print', params: fileId };
  api.get('/api/files/:id/printable', { config: access, schema: printable }, async ({ caller, params }, reply) => {
    const file = await visibleFile(gateway, caller, params.id);
    const { source } = await versionOf(gateway, file, undefined);
    const ours = file.direction === 'out' && file.market !== null && file.name.endsWith('.html');
    if (!ours || String(await headOf(source, PRINTABLE_START.length)) !== PRINTABLE_START) {
      throw new HttpError(404, `File ${file.id} is no printable page.`);
    }
    return reply
      .type('text/html; charset=utf-8')
      .header('content-security-policy', INERT_PAGE)
      .send(Readable.from(source.open()));
  });
}
