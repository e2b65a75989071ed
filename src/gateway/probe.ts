import { messageOf } from '../model/errors.js';
import { bytesSource } from '../model/source.js';
import type { Post } from './post.js';

/** What a test of one mailbox has shown. */
export interface Probe {
  partner: string;
  type: string;
  ok: boolean;
  /** The files in its inbox, if that could be listed. */
  files: number | null;
  /** The fingerprint that the server showed, trusted or not. */
  hostKey: string | null;
  problem: string | null;
}

/** Lists the inbox, and writes and deletes a temporary file in the outbox. Nothing is collected or delivered. */
export async function probe({ partner, volume, inbox, outbox }: Post): Promise<Probe> {
  let files: number | null = null;
  let problem: string | null = null;
  try {
    files = (await inbox.list()).length;
    await outbox.prepare();
    await (await outbox.stage(bytesSource('test', 'gridpost'))).discard();
  } catch (error) {
    problem = messageOf(error);
  }
  const hostKey = volume.hostKey ?? null;
  return { partner: partner.name, type: partner.mailbox.type, ok: problem === null, files, hostKey, problem };
}
