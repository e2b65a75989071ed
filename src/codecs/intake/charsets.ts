import { createRequire } from 'node:module';
import type IconvLite from 'iconv-lite';
import type { Encoding } from '../../formats/encodings.js';

let library: typeof IconvLite | undefined;

/** Loaded on first use: most files are plain ASCII. */
export function iconv(): typeof IconvLite {
  const loaded: typeof IconvLite = library ?? createRequire(import.meta.url)('iconv-lite');
  library = loaded;
  return loaded;
}

export function decodeBytes(bytes: Buffer, encoding: Encoding): string {
  if (encoding === 'utf-8' || encoding === 'latin1') return bytes.toString(encoding);
  return iconv().decode(bytes, encoding);
}

function isAsciiText(text: string): boolean {
  return Buffer.byteLength(text) === text.length;
}

export function encodeText(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf-8' || encoding === 'utf-16le') return Buffer.from(text, encoding);
  return isAsciiText(text) ? Buffer.from(text, 'latin1') : iconv().encode(text, encoding);
}

/** The first character of a text that an encoding does not have. */
export function unencodable(text: string, encoding: Encoding): string | undefined {
  if (encoding === 'utf-8' || encoding === 'utf-16le' || isAsciiText(text)) return undefined;
  return [...text].find((character) => decodeBytes(encodeText(character, encoding), encoding) !== character);
}
