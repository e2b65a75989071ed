import { UsageError } from '../../model/errors.js';
import { Unreadable } from '../../model/finding.js';
import type { Limits } from '../../model/limits.js';
import { headOf, type Source } from '../../model/source.js';
import { INTAKE } from '../findings.js';
import { pastLimit } from './limits.js';

export type Compression = 'gzip' | 'bzip2' | 'zip';

/** Enough for a gzip header with its member's name. */
const HEAD_SIZE = 2048;

export function compressionOf(head: Buffer): Compression | undefined {
  const start = head.toString('latin1', 0, 10);
  if (head[0] === 0x1f && head[1] === 0x8b) return 'gzip';
  if (['PK\x03\x04', 'PK\x05\x06', 'PK\x07\x08'].includes(start.slice(0, 4))) return 'zip';
  // "BZh9" could start a text, so the mark of a block or of the stream's end must follow, as far as the file goes.
  const marked = ['1AY&SY', '\x17rE8P\x90'].some((mark) => mark.startsWith(start.slice(4)));
  return /^BZh[1-9]/.test(start) && marked ? 'bzip2' : undefined;
}

/** `F1.0.gz` holds `F1.0`. */
function withoutSuffix(name: string): string {
  return name.replace(/(?<=.)\.(gz|gzip|bz2|bzip2|bz)$/i, '');
}

/** The files directly inside an archive, or nothing when the source is no archive. */
async function contentsOf(source: Source, limits: Limits): Promise<Source[] | undefined> {
  const head = await headOf(source, HEAD_SIZE);
  switch (compressionOf(head)) {
    case 'gzip': {
      const { gunzipped, nameInGzip } = await import('./gzip.js');
      return [{ name: nameInGzip(head) ?? withoutSuffix(source.name), open: () => gunzipped(source) }];
    }
    case 'bzip2': {
      const { bunzipped } = await import('./bzip2.js');
      return [{ name: withoutSuffix(source.name), open: () => bunzipped(source.open()) }];
    }
    case 'zip':
      return (await import('./zip.js')).filesInZip(source, limits);
    default:
      return undefined;
  }
}

/** Holds one archive, with all that is nested in it, to the limits. */
class Unpacking {
  #members = 0;
  #bytes = 0;

  constructor(private readonly limits: Limits) {}

  async *membersOf(source: Source, depth: number): AsyncIterable<Source> {
    const { limits } = this;
    const contents = await contentsOf(source, limits).catch((error: unknown) => {
      // A damaged member is refused when it is read, under its own name, and the members after it are still read.
      if (depth > 0 && error instanceof Unreadable && error.kind === INTAKE.badArchive) return error;
      throw error;
    });
    if (contents instanceof Unreadable || !contents) {
      if (++this.#members > limits.archiveMembers && depth > 0) throw pastLimit('archiveMembers', limits);
      yield contents ? refusing(source.name, contents) : source;
      return;
    }
    if (depth >= limits.archiveDepth) throw pastLimit('archiveDepth', limits);
    if ((source.size ?? 0) > limits.fileSize && depth === 0) throw pastLimit('fileSize', limits);
    for (const member of contents) yield* this.membersOf(this.#metered(member), depth + 1);
  }

  /** A member may be read many times; each of its bytes counts once. */
  #metered(member: Source): Source {
    let counted = 0;
    const count = (read: number): void => {
      this.#bytes += Math.max(0, read - counted);
      counted = Math.max(counted, read);
      if (this.#bytes > this.limits.unpackedSize) throw pastLimit('unpackedSize', this.limits);
    };
    return {
      name: member.name,
      size: member.size,
      async *open() {
        let read = 0;
        for await (const chunk of member.open()) {
          read += chunk.length;
          count(read);
          yield chunk;
        }
      },
    };
  }
}

function refusing(name: string, error: Unreadable): Source {
  return { name, open: () => ({ [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(error) }) }) };
}

/** Whether the bytes are those of gzip, bzip2 or zip. A workbook is a zip too, but counts as one file. */
export async function isArchive(source: Source): Promise<boolean> {
  const compression = compressionOf(await headOf(source, HEAD_SIZE));
  if (compression !== 'zip') return compression !== undefined;
  return !(await (await import('./zip.js')).isOfficeFile(source));
}

/**
 * The files in an archive, and in the archives within it; a plain file gives itself.
 * `Unreadable` comes from the iteration, or from reading the member that is damaged.
 */
export function membersOf(source: Source, limits: Limits): AsyncIterable<Source> {
  return new Unpacking(limits).membersOf(source, 0);
}

/** The one file of a source, or its member of that name. */
export async function memberOf(source: Source, limits: Limits, wanted: string | undefined): Promise<Source> {
  const members: Source[] = [];
  for await (const member of membersOf(source, limits)) members.push(member);
  const [first, second] = members.filter(({ name }) => name === (wanted ?? name));
  if (first && !second) return first;
  const names = members.slice(0, 20).map(({ name }) => name);
  throw new UsageError(`Name one member of ${source.name} with --member. It holds ${names.join(', ')}.`);
}
