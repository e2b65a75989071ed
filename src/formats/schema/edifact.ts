import { z } from 'zod';
import { common, formatId } from './common.js';
import { fieldName, valueField, wireText } from './field.js';

const leaf = valueField.extend({
  filled: z
    .union([z.literal(true), wireText])
    .optional()
    .describe(
      'A back office may leave it out. This text is then written, with {name} for a header value, ' +
        '{messageNumber} or {recordNumber}. With `true`, the gateway gives it a value when it sends the file.',
    ),
});

export type EdifactLeaf = z.output<typeof leaf>;

const timed = z
  .strictObject({ from: fieldName, to: fieldName, minutes: fieldName })
  .describe('The items fill a period in equal steps, and get a `start` and an `end`. Names the fields that say how.');

/** A repeated segment group, read as a list of records. */
export interface EdifactList {
  name: string;
  label?: string | undefined;
  required?: boolean | undefined;
  timed?: z.output<typeof timed> | undefined;
  fields: EdifactField[];
}

export type EdifactField = EdifactLeaf | EdifactList;

const field: z.ZodType<EdifactField> = z.lazy(() =>
  z.union([
    leaf,
    z.strictObject({
      name: fieldName,
      label: z.string().optional(),
      required: z.boolean().optional(),
      timed: timed.optional(),
      fields: z.array(field).min(1),
    }),
  ]),
);

/** A segment such as `LOC+172+{ean}::9`, or the segments of each item of a list. */
export type EdifactStep = string | { each: string; segments: EdifactStep[] };

const step: z.ZodType<EdifactStep> = z.lazy(() =>
  z.union([z.string(), z.strictObject({ each: fieldName, segments: z.array(step).min(1) })]),
);

const single = common.extend({
  codec: z.literal('edifact'),
  segmentTypes: z.record(z.string(), z.string()).describe('The elements of each segment, such as `(an3! an35 an3)!`.'),
  structures: z
    .record(z.string(), z.string())
    .describe('The segments of each message, by its type or by type:version:release, such as `UNH! (RFF DTM*9)*9`.'),
  message: z
    .string()
    .regex(/^[A-Z0-9]+(:[\w.-]+)*$/, 'A message identifier looks like UTILMD:D:07B:UN')
    .optional()
    .describe('The identifier in UNH. Without it there is no profile, and a record is a whole message.'),
  anyVersion: z.boolean().optional().describe('Every message of this type is read, whatever else UNH says.'),
  headerSegments: z.array(z.string()).optional().describe('The segments between UNH and the first transaction.'),
  headerFields: z.array(leaf).optional(),
  offset: fieldName.optional().describe('The header field with the offset from UTC, such as +0100, of all times.'),
  transaction: z.array(step).min(1).optional().describe('The segments of one record. The first starts it.'),
  fields: z.array(field).optional(),
  recognisedBy: z
    .string()
    .optional()
    .describe('The start of a segment of `transaction` that tells it from other formats with the same UNH and BGM.'),
  answerCodes: z
    .record(z.string(), wireText)
    .optional()
    .describe('For a format that answers refused records: the code that is sent for a finding.'),
});

/** A format of one kind of message. */
export type SingleEdifactDefinition = z.output<typeof single>;

export const edifact = single.extend({
  mixes: z.array(formatId).min(2).optional().describe('Its files hold messages of any of these formats.'),
  members: z.array(single).optional().describe('Filled in from `mixes`.'),
});

export type EdifactDefinition = z.output<typeof edifact>;
