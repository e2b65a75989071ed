import { isUtf8 } from 'node:buffer';
import type { Encoding } from '../../formats/encodings.js';
import { iconv } from '../intake/charsets.js';

const SETS: Record<string, string> = {
  UNOC: 'latin1',
  UNOD: 'iso-8859-2',
  UNOE: 'iso-8859-5',
  UNOF: 'iso-8859-7',
  UNOG: 'iso-8859-3',
  UNOH: 'iso-8859-4',
  UNOI: 'iso-8859-6',
  UNOJ: 'iso-8859-8',
  UNOK: 'iso-8859-9',
  UNOL: 'latin9',
  UNOQ: 'latin9',
  UNOW: 'utf-8',
  UNOY: 'utf-8',
};

/** The character set that UNB's syntax identifier names. UNOA, UNOB and any that we do not know are ASCII. */
export function characterSetOf(syntax: string | null): string {
  const name = syntax?.toUpperCase() ?? '';
  return (Object.hasOwn(SETS, name) && SETS[name]) || 'ascii';
}

const LATIN9_EURO = 0xa4;

/** The character set of a segment with bytes beyond ASCII: the declared one, unless the bytes tell otherwise. */
export function likeliestSet(bytes: Buffer, declared: string): string {
  if (isUtf8(bytes)) return 'utf-8';
  if (declared.startsWith('iso-')) return declared;
  if (bytes.some((byte) => byte >= 0x80 && byte <= 0x9f)) return 'windows-1252';
  return declared === 'latin9' || bytes.includes(LATIN9_EURO) ? 'latin9' : 'latin1';
}

export function decodeIn(bytes: Buffer, set: string | Encoding): string {
  return set === 'utf-8' || set === 'latin1' ? bytes.toString(set) : iconv().decode(bytes, set);
}

/** A segment's bytes in a character set, if it has all the characters and they would be read back the same. */
export function encodeIn(text: string, set: string): Buffer | undefined {
  const bytes = set === 'utf-8' || set === 'latin1' ? Buffer.from(text, set) : iconv().encode(text, set);
  return decodeIn(bytes, likeliestSet(bytes, set)) === text ? bytes : undefined;
}
