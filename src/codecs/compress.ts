import { PassThrough, Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import type { Source } from '../model/source.js';
import type { Compression } from './intake/archives.js';
import { through } from './intake/gzip.js';

async function* zipped(sources: readonly Source[]): AsyncIterable<Buffer> {
  const zip = new (await import('yazl')).ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
  zip.on('error', (error: Error) => output.destroy(error));
  const contents = sources.map((source) => {
    const content = Readable.from(source.open()).on('error', (error) => output.destroy(error));
    // Zip's earliest date, in local time as zip has it, so that the bytes depend on no clock or zone.
    zip.addReadStream(content, source.name, { mtime: new Date(1980, 0, 1), forceDosTimestamp: true });
    return content;
  });
  zip.end();
  try {
    yield* output;
  } finally {
    for (const content of contents) content.destroy();
  }
}

async function* bzipped(source: Source): AsyncIterable<Buffer> {
  yield* (await import('./bzip2-packer.js')).bzipped(source.open());
}

const PACKERS: Record<Compression, { suffix: string; pack(source: Source): AsyncIterable<Buffer> }> = {
  gzip: { suffix: '.gz', pack: (source) => through(source.open(), createGzip()) },
  bzip2: { suffix: '.bz2', pack: bzipped },
  zip: { suffix: '.zip', pack: (source) => zipped([source]) },
};

/** The file packed, with the suffix added to its name. The same file always gives the same bytes. */
export function compressed(source: Source, compression: Compression): Source {
  const { suffix, pack } = PACKERS[compression];
  return { name: source.name + suffix, open: () => pack(source) };
}

/** Several files in one zip. */
export function zipOf(name: string, sources: readonly Source[]): Source {
  return { name, open: () => zipped(sources) };
}
