import type { Encoding } from '../../formats/encodings.js';
import { quoted } from '../../model/finding.js';
import { INTAKE } from '../findings.js';
import { decodeBytes } from './charsets.js';
import type { TextOptions } from './text-options.js';

const ADVICE = 'If that is wrong, save the file as UTF-8 or give --encoding.';

/** The bytes that Latin-1 and Latin-9 read differently, but for the euro sign. */
const DISPUTED_BYTES = new Set([0xa6, 0xa8, 0xb4, 0xb8, 0xbc, 0xbd, 0xbe]);
/** Accented letters and punctuation in UTF-8. As single bytes they would be nonsense such as "Ã±". */
const UTF8_LETTERS = /((?:[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x82][\x80-\xbf])+)/;
/** No western word has so many accented letters in a row. */
const OTHER_SCRIPT = /[\x80-\xff]{4}/;

function decodeWestern(bytes: Buffer, options: TextOptions): string {
  const { expected } = options;
  if (expected === 'windows-1252') return decodeBytes(bytes, expected);
  // Only Windows-1252 has characters from 0x80 to 0x9f; and nobody means Latin-1's currency sign where Latin-9 has the euro.
  let encoding: Encoding = expected === 'latin9' || bytes.includes(0xa4) ? 'latin9' : 'latin1';
  if (bytes.some((byte) => byte >= 0x80 && byte <= 0x9f)) encoding = 'windows-1252';
  if (encoding !== expected) {
    options.mended(INTAKE.encoding, `The text is ${encoding}, not ${expected}; it was read as it is.`);
  }
  const settled = encoding === 'windows-1252' || expected === 'latin1';
  const disputed = settled ? undefined : bytes.find((byte) => DISPUTED_BYTES.has(byte));
  if (disputed) {
    const read = decodeBytes(Buffer.of(disputed), encoding);
    const message = `Byte 0x${disputed.toString(16)} was read as "${read}" (${encoding}), but Latin-1 and Latin-9 differ on it.`;
    options.doubted(INTAKE.ambiguousEncoding, `${message} ${ADVICE}`);
  }
  return decodeBytes(bytes, encoding);
}

/** Decodes a line that is not UTF-8, or not all of it. */
export function decodeLegacy(line: Buffer, options: TextOptions): string {
  if (options.expected === 'cp437' || options.expected === 'cp850') return decodeBytes(line, options.expected);
  const raw = line.toString('latin1');
  const pieces = raw.split(UTF8_LETTERS).map((piece) => Buffer.from(piece, 'latin1'));
  const text = pieces
    .map((piece, index) => (index % 2 === 1 ? piece.toString() : decodeWestern(piece, options)))
    .join('');
  if (pieces.length > 1 || OTHER_SCRIPT.test(raw)) {
    const doubt = pieces.length > 1 ? 'mixes UTF-8 with another encoding' : 'may be in a code page of another script';
    options.doubted(INTAKE.ambiguousEncoding, `A line ${doubt}, and was read as ${quoted(text.trim())}. ${ADVICE}`);
  }
  return text;
}
