import { z } from 'zod';
import { formatId } from './common.js';
import { edifact } from './edifact.js';
import { codeList } from './field.js';
import { delimited, fixedWidth } from './tabular.js';
import { xml } from './xml.js';

export const definition = z.discriminatedUnion('codec', [delimited, fixedWidth, xml, edifact]);

const keys = z.record(z.string(), z.unknown());

/** What several definitions share. Its entries are known as `<library>.<name>`. */
export const library = z.strictObject({
  library: formatId,
  templates: z.record(z.string(), keys).optional().describe('Starting points for `extends`.'),
  fields: z
    .record(z.string(), z.union([keys, z.array(keys)]))
    .optional()
    .describe('A field, or several, for `use`.'),
  lists: z.record(z.string(), codeList).optional().describe('Code lists, for `list`.'),
});

export type Library = z.output<typeof library>;

/** A definition with everything that it extends and uses filled in, and its sample's path made absolute. */
export type Definition = z.output<typeof definition>;
