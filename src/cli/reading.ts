import { existsSync } from 'node:fs';
import type { ReadOptions } from '../codecs/validate.js';
import { loadCatalog } from '../formats/catalog.js';
import { ENCODINGS, type Encoding, encodingNamed } from '../formats/encodings.js';
import { configPath, formatsPath } from '../gateway/home.js';
import { UsageError } from '../model/errors.js';
import { fileSource, type Source } from '../model/source.js';
import type { Invocation } from './invocation.js';
import { printable } from './text/printable.js';

export interface ReadingOptions {
  format?: string;
  encoding?: string;
}

function encodingOf(name: string): Encoding {
  const encoding = encodingNamed(name);
  if (!encoding) throw new UsageError(`--encoding must be one of ${ENCODINGS.join(', ')}.`);
  return encoding;
}

/** How to read files without a gateway. A home, if there is one, adds its formats, limits and severities. */
export async function readOptionsOf({ home }: Invocation, { format, encoding }: ReadingOptions): Promise<ReadOptions> {
  const catalog = await loadCatalog(formatsPath(home));
  const config = existsSync(configPath(home)) && (await import('../gateway/config/reading.js')).loadReadingConfig(home);
  return {
    ...config,
    catalog,
    format: format && catalog.get(format).id,
    encoding: encoding ? encodingOf(encoding) : undefined,
  };
}

/** A file whose reading shows on a terminal. */
export async function watchedFile(invocation: Invocation, path: string): Promise<Source> {
  const source = await fileSource(path);
  async function* open(): AsyncIterable<Buffer> {
    let read = 0;
    for await (const chunk of source.open()) {
      read += chunk.length;
      invocation.progress(() => `${printable(source.name)}: ${Math.floor((read / (source.size ?? read)) * 100)}%`);
      yield chunk;
    }
  }
  return { ...source, open };
}
