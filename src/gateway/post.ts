import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { Inbox } from '../transports/inbox.js';
import { LocalVolume } from '../transports/local.js';
import { Outbox } from '../transports/outbox.js';
import { Settling } from '../transports/settling.js';
import type { Credentials } from '../transports/sftp/session.js';
import { SftpVolume } from '../transports/sftp/volume.js';
import type { Volume } from '../transports/volume.js';
import { type Config, carriedBy, type Partner } from './config/config.js';
import { foldersOf, type SftpKeys } from './config/mailboxes.js';
import type { Runtime } from './runtime.js';

/** Hears how many files each commit took in or sent, so that a failure after it does not lose the count. */
export type Counter = (files: number) => void;

/** One mailbox, with what the gateway remembers of it between polls. */
export interface Post {
  /** The partner whose mailbox it is. */
  partner: Partner;
  /** That partner, and those that use it as their VAN. */
  serves: string[];
  volume: Volume;
  inbox: Inbox;
  outbox: Outbox;
  settling: Settling;
  /** The stamps of the collected files that this process has failed to remove, by name. */
  stuck: Map<string, string>;
  pollMilliseconds: number;
}

async function credentialsOf(home: string, keys: SftpKeys): Promise<Credentials> {
  const { privateKey, passphrase, password, passwordFile } = keys;
  return {
    privateKey: privateKey ? await readFile(resolve(home, privateKey)) : undefined,
    passphrase,
    password: passwordFile ? (await readFile(resolve(home, passwordFile), 'utf8')).replace(/\r?\n$/, '') : password,
  };
}

function volumeOf({ home }: Config, { mailbox }: Partner, signal: AbortSignal): Volume {
  if (mailbox.type === 'folder') return new LocalVolume();
  const { host, port, user, hostKey, timeout } = mailbox;
  const credentials = (): Promise<Credentials> => credentialsOf(home, mailbox);
  return new SftpVolume({ host, port, user, credentials, hostKeys: hostKey, timeout: timeout * 1000 }, signal);
}

function postOf({ config, signal }: Runtime, partner: Partner): Post {
  const { doneFile, after, settle, poll = config.poll } = partner.mailbox;
  const folders = foldersOf(config, partner);
  const volume = volumeOf(config, partner, signal);
  // A done-file that stays in the inbox says nothing of a later change to its file.
  const usualSettle = doneFile && after !== 'keep' ? 0 : config.settle;
  return {
    partner,
    serves: carriedBy(config, partner.name).map(({ name }) => name),
    volume,
    inbox: new Inbox(volume, folders.inbox, { doneFile, archive: after === 'move' ? folders.archive : undefined }),
    outbox: new Outbox(volume, folders.outbox, partner.name),
    settling: new Settling((settle ?? usualSettle) * 1000),
    stuck: new Map(),
    pollMilliseconds: poll * 1000,
  };
}

/** Whether this process has queued a file for a mailbox since that was last asked. */
export function takeRecipients({ recipients }: Runtime, { serves }: Post): boolean {
  return serves.filter((partner) => recipients.delete(partner)).length > 0;
}

export function postsOf(runtime: Runtime): Post[] {
  const owners = [...runtime.config.partners.values()].filter(({ via }) => via === undefined);
  return owners.map((partner) => postOf(runtime, partner));
}
