import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import type { Translation } from '../codecs/translate.js';
import { archiveOutcome } from '../gateway/processing/attempt.js';
import type { Report } from '../model/report.js';

export type SummedReport = Report & { members?: Report[] };

/** The report on a file; for an archive of several, their sum, with each of them as `members`. */
export function summed(name: string, reports: Report[]): SummedReport {
  const [first, second] = reports;
  if (first && !second) return first;
  const total = (count: 'accepted' | 'rejected'): number =>
    reports.reduce((sum, { records }) => sum + records[count], 0);
  const records = { accepted: total('accepted'), rejected: total('rejected') };
  return {
    name,
    format: null,
    direction: 'in',
    status: archiveOutcome(reports).status,
    records,
    findings: [],
    members: reports,
  };
}

/** Sends a file as a download, never as something that a browser would show or run. */
export function download(reply: FastifyReply, name: string, chunks: AsyncIterable<Uint8Array | string>): FastifyReply {
  const plain = name.replace(/[^\w.+-]/g, '_');
  const encoded = [...Buffer.from(name)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
  const exact = plain === name ? '' : `; filename*=UTF-8''${encoded}`;
  reply.type('application/octet-stream').header('content-disposition', `attachment; filename="${plain}"${exact}`);
  return reply.send(Readable.from(chunks, { objectMode: false }));
}

/**
 * Sends a translation, or with 422 the report on a file that it would not do justice to. A download cannot take back
 * what it has sent, so the file is translated twice. With `partial`, what could be read is sent all the same.
 */
export async function sendTranslation(
  reply: FastifyReply,
  translate: () => Promise<Translation>,
  partial = false,
): Promise<FastifyReply> {
  const trial = await translate();
  let size = 0;
  for await (const chunk of trial.chunks) size += chunk.length;
  const report = trial.report();
  if (report.status !== 'accepted' && !(partial && size > 0)) return reply.code(422).send(report);
  const { name, chunks } = await translate();
  return download(reply.header('gridpost-status', report.status), name, chunks);
}
