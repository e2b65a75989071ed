import { resolve } from 'node:path';
import { FolderMailbox } from '../transports/folder.js';
import type { Mailbox } from '../transports/mailbox.js';
import { Settling } from '../transports/settling.js';
import type { Config, Partner } from './config/config.js';

/** One partner's mailbox, with what the gateway remembers of it between polls. */
export interface Post {
  partner: Partner;
  mailbox: Mailbox;
  settling: Settling;
  settleMilliseconds: number;
  pollMilliseconds: number;
}

export function foldersOf(config: Config, { name, mailbox }: Partner): { inbox: string; outbox: string } {
  return {
    inbox: resolve(config.home, mailbox.inbox ?? `${name}/inbox`),
    outbox: resolve(config.home, mailbox.outbox ?? `${name}/outbox`),
  };
}

export function postsOf(config: Config): Post[] {
  return [...config.partners.values()].map((partner) => {
    const settleMilliseconds = (partner.mailbox.settle ?? config.settle) * 1000;
    const pollMilliseconds = (partner.mailbox.poll ?? config.poll) * 1000;
    const mailbox = new FolderMailbox(foldersOf(config, partner));
    return { partner, mailbox, settling: new Settling(settleMilliseconds), settleMilliseconds, pollMilliseconds };
  });
}
