import { z } from 'zod';
import { common } from './common.js';
import { valueField } from './field.js';

const NAME = '[A-Za-z_][\\w.-]*';
const elementPath = z.string().regex(new RegExp(`^${NAME}(/${NAME})*$`), 'A path looks like Parent/Child');

const leaf = valueField.extend({
  path: z
    .string()
    .regex(new RegExp(`^(\\.|(${NAME}/)*@?${NAME})$`), 'A path looks like Child, Child/@attribute or .')
    .optional()
    .describe("`Child`, `Child/@attribute`, `@attribute`, or `.` for the element's own text. By default, its name."),
});

export type XmlLeaf = z.output<typeof leaf>;

/** A repeated element, read as a list of records. */
export interface XmlGroup {
  name: string;
  label?: string | undefined;
  path?: string | undefined;
  required?: boolean | undefined;
  fields: XmlField[];
}

export type XmlField = XmlLeaf | XmlGroup;

const field: z.ZodType<XmlField> = z.lazy(() =>
  z.union([
    leaf,
    z.strictObject({
      name: valueField.shape.name,
      label: z.string().optional(),
      path: elementPath.optional().describe('The repeated element. By default, its name.'),
      required: z.boolean().optional(),
      fields: z.array(field).min(1),
    }),
  ]),
);

export const xml = common.extend({
  codec: z.literal('xml'),
  record: elementPath.describe('The path of the element that is one record, from the root element on.'),
  headerFields: z.array(leaf).optional().describe('Values before the records, with paths from inside the root.'),
  fields: z.array(field).min(1),
  namespace: z.string().optional().describe('Written on the root element. In reading, namespaces are ignored.'),
  allowEmpty: z.boolean().optional().describe('A file with no records is an empty list, not a fault.'),
  typed: z.boolean().optional().describe('People type these values: every usual spelling is read without a warning.'),
});

export type XmlDefinition = z.output<typeof xml>;
