import { z } from 'zod';
import { FORMS } from '../codecs/forms/form.js';
import { daySetting } from '../core/settings.js';
import { ROLES } from '../gateway/access/roles.js';
import { INCOMING_STATUSES, OUTGOING_STATUSES } from '../model/report.js';

export const status = z.enum([...INCOMING_STATUSES, ...OUTGOING_STATUSES]);
export const form = z.enum(FORMS);
export const flag = z.stringbool().optional();
export const bytes = z
  .preprocess((body) => body ?? Buffer.alloc(0), z.custom<Buffer>(Buffer.isBuffer, 'Send the file as the body'))
  .meta({ description: "The file's bytes", type: 'string', format: 'binary' });
export const fileName = z.string().regex(/^[^/\\\p{Cc}]{1,255}$/u, "Give the file's name, without a folder");
export const fileId = z.object({ id: z.string() });

export const caller = z.object({ name: z.string(), role: z.enum(ROLES), partner: z.string().nullable() });

const count = z.number().optional();

const finding = z.object({
  severity: z.enum(['error', 'warning']),
  code: z.string(),
  message: z.string(),
  line: count,
  column: count,
  length: count,
  record: count,
  field: z.string().optional(),
  value: z.string().optional(),
  segment: count,
  element: count,
  component: count,
});

export const report = z.object({
  id: z.string().optional(),
  name: z.string(),
  format: z.string().nullable(),
  direction: z.enum(['in', 'out']),
  status,
  records: z.object({ accepted: z.number(), rejected: z.number(), skipped: count }),
  findings: z.array(finding),
  findingsOmitted: count,
});

export const summedReport = report.extend({
  members: z.array(report).optional().describe('For an archive of several files, the report on each'),
});

export const fileReport = report.extend({
  id: z.string(),
  partner: z.string(),
  createdAt: z.string(),
  size: z.number(),
});

export const fileFilter = z.object({
  search: z.string().optional().describe("A business id, a file's id, or the start of its name"),
  key: z.string().optional().describe('A CUPS, EAN, MPRN or valuation number'),
  direction: z.enum(['in', 'out']).optional(),
  status: z
    .string()
    .transform((list) => list.split(','))
    .pipe(z.array(status))
    .optional()
    .describe('Statuses, with commas between'),
  partner: z.string().optional(),
  format: z.string().optional().describe('An id, in which * stands for anything'),
  market: z.string().optional().describe('Files that this market has sent'),
  code: z.string().optional().describe('A finding code'),
  since: daySetting.optional(),
  until: daySetting.optional(),
  attention: flag.describe('Only what a person should look at and has not dismissed'),
});

export const whereabouts = z.object({
  page: z.coerce.number().int().nonnegative().default(0),
  line: z.coerce.number().int().positive().optional().describe('In place of page: the page that holds this line'),
  column: z.coerce.number().int().positive().default(1),
});

/** A repeated `KEY=VALUE` parameter. */
export const pairs = z
  .union([z.string().transform((one) => [one]), z.array(z.string())])
  .pipe(z.array(z.string().regex(/^[^=]+=/, 'Write it as KEY=VALUE')))
  .transform((list) =>
    Object.fromEntries(list.map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)])),
  )
  .optional()
  .describe('KEY=VALUE; may be repeated');
