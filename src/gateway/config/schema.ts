import { z } from 'zod';
import { partyId } from '../../core/context.js';
import { mailbox } from './mailboxes.js';
import { readingKeys } from './reading.js';
import { route } from './routes.js';
import { compression, oneOrMore, orEmpty, seconds } from './values.js';

const partner = z
  .strictObject({
    ids: z.record(z.string(), oneOrMore(partyId)).default({}),
    mailbox: mailbox.optional(),
    via: z.string().optional(),
    compress: compression.optional(),
    reference: z.union([z.boolean().transform((all) => (all ? ['*'] : [])), oneOrMore(z.string())]).default([]),
    format: z.string().optional(),
    settings: z.record(z.string(), z.unknown()).default({}),
  })
  .refine((keys) => !keys.via || !keys.mailbox, { path: ['via'], error: 'Give either via or a mailbox' })
  .transform((keys) => ({ ...keys, mailbox: keys.mailbox ?? mailbox.parse({}) }));

const webhook = z.strictObject({
  url: z.url({ protocol: /^https?$/ }).regex(/^\w+:\/\/[^/@]*(\/|$)/, 'Give a user and password under headers'),
  headers: z.record(z.string().regex(/^[\w-]+$/), z.string().regex(/^[ -~]*$/)).default({}),
  secret: z.string().optional(),
  timeout: seconds.positive().default(10),
  deadAfter: seconds.default(600),
});

const MIB = 1024 * 1024;

const http = z.strictObject({
  host: z.string().default('127.0.0.1'),
  port: z.int().min(0).max(65_535).default(8470),
  publicSize: z
    .int()
    .positive()
    .default(32 * MIB),
  publicRate: z.int().positive().default(120),
  uploadSize: z
    .int()
    .positive()
    .default(256 * MIB),
  trustProxy: z.union([z.literal(false), z.string()]).default(false),
});

const partnerName = z
  .string()
  .regex(/^[A-Za-z0-9][\w.-]*$/, "A partner's name is made of letters, digits, dots and dashes")
  .refine((name) => name !== 'formats', 'The folder formats/ is taken: choose another name');

/** What every market has, beside its own keys. */
export const marketKeys = z.looseObject({ preflight: z.boolean().optional() });

export const configSchema = z.strictObject({
  store: z.string().optional(),
  markets: orEmpty(z.record(z.string(), z.unknown())),
  partners: orEmpty(z.record(partnerName, orEmpty(partner))),
  routes: z.preprocess((value) => value ?? [], z.array(route)),
  webhook: webhook.optional(),
  retention: z.int().positive().optional(),
  settle: seconds.default(2),
  poll: seconds.positive().default(10),
  demo: z.boolean().default(false),
  http: orEmpty(http),
  ...readingKeys,
});

export type PartnerKeys = z.output<typeof partner>;
export type WebhookKeys = z.output<typeof webhook>;
export type ConfigKeys = z.output<typeof configSchema>;
export const NO_PARTNER_KEYS: PartnerKeys = partner.parse({});
