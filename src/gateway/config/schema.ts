import { z } from 'zod';
import { partyId } from '../../core/context.js';
import { readingKeys } from './reading.js';

const seconds = z.number().nonnegative();

export function oneOrMore<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z.union([item.transform((one) => [one]), z.array(item)]);
}

const folderMailbox = z.strictObject({
  type: z.literal('folder').default('folder'),
  inbox: z.string().optional(),
  outbox: z.string().optional(),
  settle: seconds.optional(),
  poll: seconds.positive().optional(),
});

const partner = z.strictObject({
  ids: z.record(z.string(), oneOrMore(partyId)).default({}),
  mailbox: folderMailbox.prefault({}),
  reference: z.union([z.boolean().transform((all) => (all ? ['*'] : [])), oneOrMore(z.string())]).default([]),
  format: z.string().optional(),
  settings: z.record(z.string(), z.unknown()).default({}),
});

const partnerName = z
  .string()
  .regex(/^[A-Za-z0-9][\w.-]*$/, "A partner's name is made of letters, digits, dots and dashes")
  .refine((name) => name !== 'formats', 'The folder formats/ is taken: choose another name');

/** A key with nothing after it stands for an empty mapping. */
function orEmpty<T>(schema: z.ZodType<T>): z.ZodType<T> {
  return z.preprocess((value) => value ?? {}, schema);
}

export const configSchema = z.strictObject({
  store: z.string().optional(),
  markets: orEmpty(z.record(z.string(), z.unknown())),
  partners: orEmpty(z.record(partnerName, orEmpty(partner))),
  settle: seconds.default(2),
  poll: seconds.positive().default(10),
  http: orEmpty(
    z.strictObject({ host: z.string().default('127.0.0.1'), port: z.int().min(0).max(65_535).default(8470) }),
  ),
  ...readingKeys,
});

export type PartnerKeys = z.output<typeof partner>;
export type ConfigKeys = z.output<typeof configSchema>;
export const NO_PARTNER_KEYS: PartnerKeys = partner.parse({});
