import { z } from 'zod';

/** YAML reads `11` as a number where the author means the text. */
export const wireText = z.union([z.string(), z.number()]).transform(String);

const count = z.int().positive();

function isPattern(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

export const fieldName = z
  .string()
  .regex(/^[A-Za-z][A-Za-z0-9_]*$/, 'A name is a letter followed by letters and digits');

const FIELD_TYPES = [
  'text',
  'digits',
  'code',
  'integer',
  'decimal',
  'boolean',
  'date',
  'month',
  'datetime',
  'instant',
  'filler',
] as const;

const check = z
  .strictObject({
    code: z.string().describe('The finding code.'),
    severity: z.enum(['error', 'warning']).default('error'),
    advice: z.string().optional().describe('What to do about it; added to the message.'),
    min: wireText.optional(),
    max: wireText.optional(),
    oneOf: z.array(wireText).optional(),
    checkDigits: z.enum(['cups', 'gs1', 'spanish-tax-id']).optional(),
  })
  .describe('A rule on a value that can be read.');

export const codeList = z.strictObject({
  values: z
    .union([z.array(wireText), z.record(z.string(), z.string().nullable())])
    .transform((values) => (Array.isArray(values) ? Object.fromEntries(values.map((code) => [code, null])) : values))
    .describe('The codes, or each code with its meaning.'),
  partial: z.boolean().optional().describe('Other codes exist: an unlisted one is only a warning.'),
});

/** What every codec needs to know about a value. */
export const valueField = z.strictObject({
  name: fieldName,
  label: z.string().optional().describe("The market's own term."),
  description: z.string().optional(),
  type: z.enum(FIELD_TYPES).default('text'),
  required: z.boolean().optional(),
  identifier: z.boolean().optional().describe('A business id: files can be searched by it.'),
  constant: wireText.optional().describe('The only value. It is checked and written, and is no part of the record.'),
  default: wireText.optional().describe('Read in place of an empty value.'),
  empty: wireText.optional().describe('A text that stands for no value, and is written for none.'),
  length: count.optional(),
  maxLength: count.optional(),
  matches: z.string().refine(isPattern, 'Not a regular expression').optional().describe('Must match the whole value.'),
  upperCase: z.boolean().optional().describe('Lower-case letters are mended.'),
  zeroPad: count.optional().describe('A shorter number gets leading zeros up to this length.'),
  list: z.string().optional().describe('The id of a code list, in place of `values`.'),
  values: codeList.shape.values.optional(),
  partial: codeList.shape.partial,
  digits: count.optional().describe('The most digits before the decimal mark.'),
  decimals: z.int().nonnegative().optional().describe('Written with this many decimals; more are refused.'),
  maxDecimals: z.int().nonnegative().optional(),
  impliedDecimals: count.optional().describe('The last digits are decimals, with no mark.'),
  sign: z.enum(['leading', 'trailing']).optional(),
  yes: wireText.optional().describe('How a boolean is written when true.'),
  no: wireText.optional(),
  pattern: z
    .union([z.string().transform((pattern) => [pattern]), z.array(z.string()).min(1)])
    .optional()
    .describe('Of a date or time, from yyyy, yy, MM, MMM, dd, HH, mm and ss. All are read, the first is written.'),
  hourEnding: z.boolean().optional().describe('The instant is written as the end of the hour that it starts.'),
  finding: z.string().optional().describe('The code for a value that cannot be read, in place of the general ones.'),
  checks: z.array(check).optional(),
});

export type ValueField = z.output<typeof valueField>;
export type FieldType = ValueField['type'];
export type Check = z.output<typeof check>;
