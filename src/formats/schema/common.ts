import { z } from 'zod';
import { ENCODINGS, encodingNamed } from '../encodings.js';
import { fieldName } from './field.js';

export const formatId = z.string().regex(/^[A-Za-z][\w-]*(\.[\w-]+)*$/, 'An id looks like market.name');

function isZone(name: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone: name }));
  } catch {
    return false;
  }
}

const encoding = z.preprocess(
  (name) => (typeof name === 'string' ? (encodingNamed(name) ?? name) : name),
  z.enum(ENCODINGS),
);

/** What every definition has, whatever its codec. */
export const common = z.strictObject({
  id: formatId,
  title: z.string(),
  description: z.string().optional(),
  extends: z.string().optional().describe('A format or template whose keys this one starts from.'),
  status: z.enum(['confirmed', 'provisional']).optional().describe('Whether a public source confirms the layout.'),
  source: z.string().optional().describe('Where the layout comes from.'),
  handler: formatId.optional().describe("The rules that take its records. By default, those with the format's id."),
  reference: z.boolean().optional().describe('Reference data: only staff, or a partner allowed to, may send it.'),
  leavesAs: formatId
    .optional()
    .describe('The market format in which an outward route sends it, if that has no layout.'),
  names: z
    .array(z.string())
    .optional()
    .describe('Masks of its file names, such as F1_{sender:4}_{day:date}.{version:number}. The first is written.'),
  anyName: z.boolean().optional().describe('No name is prescribed: one that fits no mask gets no warning.'),
  parties: z
    .strictObject({ sender: fieldName.optional(), recipient: fieldName.optional() })
    .optional()
    .describe('The header values that hold the market ids of sender and recipient.'),
  sample: z.string().optional().describe('A sample file, relative to the definition.'),
  key: z.array(fieldName).optional().describe('Fields that name what a record is about: a later record replaces it.'),
  rows: fieldName.optional().describe('The list that gives a row for each of its items in CSV.'),
  zone: z.string().refine(isZone, 'Not an IANA time zone').optional().describe('The zone of local times.'),
  encoding: encoding.default('utf-8'),
});
