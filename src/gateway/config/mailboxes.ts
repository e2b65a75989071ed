import { posix, resolve } from 'node:path';
import { z } from 'zod';
import type { Mistake } from '../../formats/yaml-file.js';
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
    hostKey: oneOrMore(z.string({ error: PINNING }).regex(/^SHA256:\S+$/, PINNING)),
    inbox: z.string().min(1),
    outbox: z.string().min(1),
    timeout: seconds.positive().default(30),
  })
  .refine((keys) => keys.privateKey ?? keys.password ?? keys.passwordFile, 'Give privateKey, password or passwordFile');

export const mailbox = z.discriminatedUnion('type', [folderMailbox, sftpMailbox]);

type MailboxKeys = z.output<typeof mailbox>;
export type SftpKeys = z.output<typeof sftpMailbox>;

interface Owner {
  name: string;
  mailbox: MailboxKeys;
}

/** A mailbox's folders: full paths on this machine, or paths as its server knows them. */
export function foldersOf(
  { home }: { home: string },
  { name, mailbox }: Owner,
): Record<'inbox' | 'outbox' | 'archive', string> {
  const full = (folder: string): string =>
    mailbox.type === 'folder' ? resolve(home, folder) : posix.normalize(folder).replace(/(?<=.)\/$/, '');
  const inbox = full(mailbox.inbox ?? `${name}/inbox`);
  const outbox = full(mailbox.outbox ?? `${name}/outbox`);
  return { inbox, outbox, archive: full(mailbox.archive ?? `${inbox}/collected`) };
}

/** A folder that is one mailbox's inbox and anything else besides would bring files in twice, or under another name. */
export function* folderMistakes(config: { home: string }, owners: Owner[]): Iterable<Mistake> {
  const uses = new Map<string, string>();
  for (const side of ['inbox', 'outbox', 'archive'] as const) {
    for (const owner of owners) {
      const { name, mailbox } = owner;
      const server = mailbox.type === 'sftp' ? `${mailbox.user}@${mailbox.host}:${mailbox.port}` : '';
      const place = `${server} ${foldersOf(config, owner)[side]}`;
      const collector = uses.get(place);
      if (collector) yield [['partners', name, 'mailbox', side], `This folder is the inbox of ${collector}`];
      if (side === 'inbox') uses.set(place, name);
      if (side === 'archive' && mailbox.archive && mailbox.after !== 'move')
        yield [['partners', name, 'mailbox', side], 'An archive goes with `after: move`'];
    }
  }
}
