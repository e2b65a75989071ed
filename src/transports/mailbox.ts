import type { Source } from '../model/source.js';

/** A file in an inbox, as a listing saw it. */
export interface Listed {
  name: string;
  size: number;
  /** Milliseconds since 1970. */
  modified: number;
  /** Changes whenever the file does. */
  stamp: string;
}

/** The file is no longer the one that was listed. It is left for the next listing. */
export class FileChanged extends Error {
  override name = 'FileChanged';
}

/** A different file of that name is in the outbox. */
export class NameTaken extends Error {
  override name = 'NameTaken';
}

/** Where we collect one partner's files and deliver ours. */
export interface Mailbox {
  /** The regular files in the inbox, less those that `isUnfinished`. */
  list(): Promise<Listed[]>;
  /** Reading throws `FileChanged` unless it gives exactly the file that was listed. */
  read(file: Listed): Source;
  /** Takes a file out of the inbox, unless it has changed since it was listed. */
  remove(file: Listed): Promise<void>;
  /** Makes a file appear in the outbox whole. The same bytes under the same name count as delivered. */
  put(file: Source): Promise<void>;
  /** Makes what was put survive a power cut. */
  flush(): Promise<void>;
  /** Calls `wake` when the inbox may have changed, until the mailbox is closed. */
  watch?(wake: () => void): Promise<void>;
  close(): Promise<void>;
}

/** Names that senders use while they write. */
export function isUnfinished(name: string): boolean {
  return name.startsWith('.') || /\.(part|tmp|filepart)$/i.test(name);
}

const LONGEST_NAME = 255;

/** A name that stays in its folder and is not taken for an unfinished file, whatever it was made from. */
export function safeName(name: string): string {
  let safe = name.replace(/[/\\\p{Cc}]/gu, '_').replace(/^\./, '_') || '_';
  if (isUnfinished(safe)) safe += '_';
  // The end is kept, as it tells an answer's kind.
  while (Buffer.byteLength(safe) > LONGEST_NAME) safe = `_${[...safe].slice(2).join('')}`;
  return safe;
}
