import type { Source } from '../model/source.js';

/** A regular file, as a listing saw it. */
export interface Listed {
  name: string;
  size: number;
  /** Milliseconds since 1970. */
  modified: number;
  /** Changes when the file does, as far as the volume can tell. */
  stamp: string;
}

/** The file is no longer the one that was listed. It is left for the next listing. */
export class FileChanged extends Error {
  override name = 'FileChanged';
}

/** The server cannot be reached or trusted, so no other file would fare better. */
export class Unreachable extends Error {
  override name = 'Unreachable';
}

/** The place that holds a mailbox's folders: this machine's disks, or a server's. */
export interface Volume {
  readonly remote: boolean;
  /** How many files are best read or written at once. */
  readonly width: number;
  /** The fingerprint of the key that the server last showed. */
  readonly hostKey?: string | undefined;
  /** Runs a step that holds a file open, once there is room for one more. */
  inTurn<T>(step: () => Promise<T>): Promise<T>;
  /** Everything in a folder, of any kind. */
  names(folder: string): Promise<string[]>;
  /** The regular files in a folder that have a wanted name. */
  list(folder: string, wanted: (name: string) => boolean): Promise<Listed[]>;
  /** Nothing, unless it is a regular file. Links are not followed. */
  stat(path: string): Promise<Listed | undefined>;
  /** Throws `FileChanged` unless it gives exactly the file that was listed. */
  read(path: string, file: Listed): AsyncIterable<Buffer>;
  /** Writes a new file in full, and syncs it if the volume can. */
  create(path: string, source: Source): Promise<void>;
  /** Never overwrites: answers false, and changes nothing, when the name is taken. */
  rename(from: string, to: string): Promise<boolean>;
  /** A file that is not there counts as deleted. */
  delete(path: string): Promise<void>;
  /** Makes a folder unless it is there. */
  makeFolder(folder: string): Promise<void>;
  /** Makes the names in a folder survive a power cut. */
  sync?(folder: string): Promise<void>;
  /** Calls `wake` when a folder may have changed, until the volume is closed. */
  watch?(folder: string, wake: () => void): Promise<void>;
  close(): Promise<void>;
}
