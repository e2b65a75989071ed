import { z } from 'zod';
import { oneOrMore, seconds } from './values.js';

const anyMailbox = z.strictObject({
  settle: seconds.optional(),
  poll: seconds.positive().optional(),
  doneFile: z
    .string()
    .regex(/^[.\w-]+$/, 'Give the ending of the done-file, such as .done')
    .optional(),
  after: z.enum(['delete', 'move', 'keep']).default('delete'),
  archive: z.string().optional(),
});

const folderMailbox = anyMailbox.extend({
  type: z.literal('folder').default('folder'),
  inbox: z.string().optional(),
  outbox: z.string().optional(),
});

const PINNING =
  'Pin the host key, as SHA256:... With `hostKey: []`, `gridpost mailboxes test` shows what the server has';

const sftpMailbox = anyMailbox
  .extend({
    type: z.literal('sftp'),
    host: z.string().min(1),
    port: z.coerce.number().int().min(1).max(65_535).default(22),
    user: z.string().min(1),
    privateKey: z.string().optional(),
    passphrase: z.string().optional(),
    password: z.string().optional(),
    passwordFile: z.string().optional(),
    hostKey: oneOrMore(z.string({ error: PINNING }).regex(/^SHA256:[A-Za-z0-9+/]{43}=?$/, PINNING)),
    inbox: z.string().min(1),
    outbox: z.string().min(1),
    timeout: seconds.positive().default(30),
  })
  .refine((keys) => keys.privateKey ?? keys.password ?? keys.passwordFile, 'Give privateKey, password or passwordFile');

export const mailbox = z.discriminatedUnion('type', [folderMailbox, sftpMailbox]);

export type MailboxKeys = z.output<typeof mailbox>;
export type SftpKeys = z.output<typeof sftpMailbox>;
