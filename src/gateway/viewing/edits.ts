import { isAscii, isUtf8 } from 'node:buffer';
import { encodeText, unencodable } from '../../codecs/intake/charsets.js';
import type { Encoding } from '../../formats/encodings.js';
import type { Definition } from '../../formats/schema/definition.js';
import type { Limits } from '../../model/limits.js';
import { headOf, type Source } from '../../model/source.js';
import { rowsOf } from './rows.js';

const HEAD_BYTES = 1024 * 1024;

/** New text for one row; null deletes the row with its line end. */
export interface Edit {
  row: number;
  text: string | null;
}

/** A file that is UTF-8 stays so. Any other gets its format's own encoding. */
async function encodingOf(source: Source, definition: Definition | undefined): Promise<Encoding> {
  const head = await headOf(source, HEAD_BYTES);
  const whole = head.subarray(0, head.findLastIndex((byte) => byte < 0x80) + 1);
  return isUtf8(whole) && !isAscii(whole) ? 'utf-8' : (definition?.encoding ?? 'utf-8');
}

/** A file with some rows changed, and everything else as it was. */
export async function edited(
  source: Source,
  definition: Definition | undefined,
  limits: Limits,
  edits: Edit[],
): Promise<Source> {
  const texts = new Map(edits.map(({ row, text }) => [row, text]));
  const usual = await encodingOf(source, definition);
  async function* open(): AsyncIterable<Buffer> {
    for await (const rows of rowsOf(source, definition, limits)) {
      const pieces = rows.map(({ index, text, end }) => {
        const changed = texts.get(index);
        if (changed === undefined) return text + end;
        return changed === null ? '' : changed.replace(/\r?\n/g, end || '\n') + end;
      });
      const text = pieces.join('');
      // Text is decoded line by line, so a character that the encoding lacks is still read right.
      yield encodeText(text, unencodable(text, usual) ? 'utf-8' : usual);
    }
  }
  return { name: source.name, open };
}
