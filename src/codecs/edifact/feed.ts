import { headOf, type Source } from '../../model/source.js';
import type { ReadContext } from '../codec.js';
import { TELLING_BYTES, textOf, utf16Of } from '../intake/text.js';
import { textOptions } from '../intake/text-options.js';
import { Scanner, type ScanOptions } from './scanner.js';

type FeedContext = Pick<ReadContext, 'findings' | 'limits' | 'encoding'>;

async function* asUtf8(source: Source, context: FeedContext): AsyncIterable<Buffer> {
  for await (const text of textOf(source, textOptions(context, 'latin1', false))) yield Buffer.from(text);
}

/** Yields one scanner again and again: each time it has got more of the file, and at the end. */
export async function* feed(source: Source, context: FeedContext): AsyncIterable<Scanner> {
  const { findings, limits, encoding } = context;
  const utf16 = encoding === 'utf-16le' || utf16Of(await headOf(source, TELLING_BYTES)) !== undefined;
  const noticed: ScanOptions['noticed'] = (kind, message, place) =>
    kind.severity === 'error' ? findings.file(kind, message, place) : findings.once(kind, message, place);
  const scanner = new Scanner({ limits, encoding: utf16 ? 'utf-8' : encoding, noticed });
  for await (const chunk of utf16 ? asUtf8(source, context) : source.open()) {
    scanner.push(chunk);
    yield scanner;
  }
  scanner.push(undefined);
  yield scanner;
}
