import { z } from 'zod';
import { common } from './common.js';
import { fieldName, valueField } from './field.js';

const names = z.union([z.string().transform((name) => [name]), z.array(z.string()).min(1)]);

const field = valueField.extend({
  column: z.string().optional().describe('Its title in the header row, if that is not its name.'),
  aliases: z.array(z.string()).optional().describe('Other titles that are read.'),
  optional: z.boolean().optional().describe('A last field that may be left off the line.'),
  width: z.int().positive().optional(),
  start: z.int().positive().optional().describe('Its first column, from 1. By default it follows the field before.'),
  align: z.enum(['left', 'right']).optional(),
  fill: z.string().length(1).optional().describe('Pads the value. By default zeros pad numbers and spaces the rest.'),
  count: names.optional().describe('In a trailer: counts the records of these types; `all` counts every line.'),
  sum: names.optional().describe('In a trailer: the total of these fields over the data records.'),
  sameAs: fieldName.optional().describe('Must equal this value of the header.'),
});

const recordType = z.strictObject({
  type: z.string(),
  role: z.enum(['header', 'data', 'trailer']).default('data'),
  optional: z.boolean().optional().describe('A header or trailer that may be absent.'),
  fields: z.array(field).min(1).describe("The first field with a `constant` tells this type's lines from the others."),
});

const interval = z
  .strictObject({
    minutes: z.int().positive(),
    end: fieldName.optional().describe('A `datetime` field: the local time at the end of the interval.'),
    year: fieldName.optional(),
    month: fieldName.optional(),
    day: fieldName.optional(),
    hour: fieldName.optional().describe('With year, month and day: the local hour at the end.'),
    minute: fieldName.optional(),
    midnight: z
      .union([z.literal(0), z.literal(24)])
      .default(0)
      .describe('The `hour` at which a day ends.'),
    period: fieldName.optional().describe('With year, month and day: counts intervals from local midnight.'),
    season: fieldName.optional().describe('A boolean field that is true in summer time.'),
    finding: z.string().optional().describe('The code for a time that does not exist.'),
    within: z
      .strictObject({ header: fieldName, finding: z.string().optional() })
      .optional()
      .describe("Records must fall in the day or month that this part of the file's name gives."),
  })
  .describe('Turns the fields that label an interval into `start` and `end`.');

const tabular = common.extend({
  fields: z.array(field).min(1).optional(),
  records: z.array(recordType).min(1).optional().describe('Several record types, in place of `fields`.'),
  interval: interval.optional(),
  lineEnd: z.enum(['lf', 'crlf']).default('lf'),
  typed: z.boolean().optional().describe('People type this table: every usual spelling is read without a warning.'),
  allowEmpty: z.boolean().optional().describe('A file with no lines is an empty list, not a fault.'),
});

export const delimited = tabular.extend({
  codec: z.literal('delimited'),
  separator: z.string().length(1).default(','),
  closingSeparator: z.boolean().optional().describe('The separator also follows the last field.'),
  quoting: z.boolean().default(true).describe('False where a quotation mark is ordinary text.'),
  header: z
    .union([z.boolean(), z.literal('ignored')])
    .default(false)
    .describe('True: a row of titles says which column is which. `ignored`: there is one, but position decides.'),
  otherColumns: z
    .enum(['ignore', 'text', 'decimal'])
    .default('ignore')
    .describe('Columns that no field names are left out, or read as this type under their own titles.'),
});

export const fixedWidth = tabular.extend({ codec: z.literal('fixed-width') });

export type TabularField = z.output<typeof field>;
export type RecordType = z.output<typeof recordType>;
export type Interval = z.output<typeof interval>;
export type DelimitedDefinition = z.output<typeof delimited>;
export type FixedWidthDefinition = z.output<typeof fixedWidth>;
export type TabularDefinition = DelimitedDefinition | FixedWidthDefinition;
