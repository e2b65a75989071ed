import { recordTypesOf } from '../../formats/record-types.js';
import type { FixedWidthDefinition, RecordType, TabularField } from '../../formats/schema/tabular.js';
import type { Codec } from '../codec.js';
import { FORMAT, INTAKE } from '../findings.js';
import { lineRows, tableText, withoutEmptyRows } from '../tabular/line-rows.js';
import { readTable } from '../tabular/reader.js';
import type { Divider, Row } from '../tabular/rows.js';
import { shapeOf } from '../tabular/shape.js';
import { type LineWriter, writeTable } from '../tabular/writer.js';
import type { Note } from '../values/notes.js';
import { Problem } from '../values/problem.js';

function isNumber(field: TabularField): boolean {
  return field.type === 'decimal' || field.type === 'integer';
}

type Span = [from: number, to: number];

function spansOf(fields: TabularField[]): Span[] {
  let end = 0;
  return fields.map((field) => {
    const from = field.start === undefined ? end : field.start - 1;
    end = from + (field.width ?? 0);
    return [from, end];
  });
}

function isRightAligned(field: TabularField): boolean {
  return (field.align ?? (isNumber(field) ? 'right' : 'left')) === 'right';
}

function unpadded(cell: string, field: TabularField): string {
  const { fill } = field;
  let text = cell.trim();
  if (fill === undefined || fill === '0') return text;
  if (isRightAligned(field)) while (text.startsWith(fill)) text = text.slice(1);
  else while (text.endsWith(fill)) text = text.slice(0, -1);
  return text;
}

const PADDED_BY_BYTES: Note = {
  kind: INTAKE.padding,
  message: 'The fields are padded to their widths in bytes of UTF-8, not in characters, and were read so.',
  effect: 'mended',
};
const MAYBE_BY_BYTES: Note = {
  kind: INTAKE.ambiguousEncoding,
  message:
    'The record has its length in bytes of UTF-8, but was read by characters. If fields have shifted, pad them by characters.',
  effect: 'check',
};

function fillsInBytes(text: string, length: number): boolean {
  return text.length < length && Buffer.byteLength(text) === length;
}

/** Spans that count bytes of UTF-8, as spans of the text's characters. */
function inCharacters(spans: Span[], text: string): Span[] {
  const bytes = Buffer.from(text);
  const place = (byte: number): number => bytes.toString('utf8', 0, byte).length;
  return spans.map(([from, to]) => [place(from), place(to)]);
}

function dividerOf(type: RecordType): Divider {
  const { fields } = type;
  const spans = spansOf(fields);
  const length = spans.at(-1)?.[1] ?? 0;
  /** A line that is short because it was trimmed does not end in a space. */
  const isPaddedByBytes = (text: string): boolean => text.endsWith(' ') && fillsInBytes(text, length);
  const spansIn = (text: string): Span[] => (isPaddedByBytes(text) ? inCharacters(spans, text) : spans);
  const cellsOf = (text: string, places = spansIn(text)): string[] =>
    fields.map((field, index) => unpadded(text.slice(...(places[index] ?? [0, 0])), field));
  const peek = ({ text }: Row, index: number): string => {
    const field = fields[index];
    return field ? unpadded(text.slice(...(spansIn(text)[index] ?? [0, 0])), field) : '';
  };
  const readsOtherwiseInBytes = (text: string): boolean =>
    fillsInBytes(text, length) && cellsOf(text, inCharacters(spans, text)).join('\n') !== cellsOf(text).join('\n');

  /** Trailing spaces get trimmed, so a short line is ordinary; but a padded number that stops early has lost digits. */
  const misshapen = ({ text, unfinished }: Row): Note | undefined => {
    const used = text.trimEnd().length;
    if (used > length) {
      const message = `The record has ${used} characters, but the layout ends at ${length}. A field may be too wide.`;
      return { kind: FORMAT.recordLength, message, effect: 'unreadable' };
    }
    if (text.length > length) return undefined;
    if (isPaddedByBytes(text)) return { ...PADDED_BY_BYTES };
    const index = spans.findIndex(([from, to]) => from < used && text.length < to);
    const field = fields[index];
    const inNumber = field && isNumber(field) && isRightAligned(field);
    if (inNumber && (unfinished || /^( |-?0\d)/.test(text.slice(spans[index]?.[0])))) {
      const message = `The record stops inside ${field.name}, which has lost its last digits. Send the whole record.`;
      return { kind: FORMAT.recordLength, message, field: field.name, effect: 'unreadable' };
    }
    if (readsOtherwiseInBytes(text)) return { ...MAYBE_BY_BYTES };
    if (!inNumber && !unfinished) return undefined;
    const message = `The record has ${text.length} of ${length} characters; the rest was read as spaces. Check that it is whole.`;
    return { kind: INTAKE.shortRow, message, effect: 'check' };
  };

  return {
    type,
    fields,
    peek,
    span: ({ text }, index) => spansIn(text)[index],
    divide(row, notes) {
      const wrong = row.text.length === length ? undefined : misshapen(row);
      if (wrong) notes.push(wrong);
      return wrong?.effect === 'unreadable' ? undefined : cellsOf(row.text);
    },
  };
}

const LINE_WRITER: LineWriter = {
  fieldsOf: (type) => type.fields,
  titles: () => undefined,
  fit(text, field) {
    const { width = 0 } = field;
    if (text.length > width)
      return new Problem(FORMAT.doesNotFit, `needs ${text.length} characters; the field has ${width}.`);
    if (/[\r\n]/.test(text)) return new Problem(FORMAT.doesNotFit, 'holds a line break.');
    const right = isRightAligned(field);
    const fill = text === '' ? ' ' : (field.fill ?? (isNumber(field) && right ? '0' : ' '));
    if (!right) return text.padEnd(width, fill);
    return fill === '0' && text.startsWith('-')
      ? `-${text.slice(1).padStart(width - 1, fill)}`
      : text.padStart(width, fill);
  },
  join: (cells, fields) => spansOf(fields).reduce((line, [from], index) => line.padEnd(from) + cells[index], ''),
};

export function fixedWidthCodec(definition: FixedWidthDefinition): Codec {
  const dividers = recordTypesOf(definition).map(dividerOf);
  return {
    shape: shapeOf(definition),
    read(source, context) {
      async function* rows(quiet: boolean): AsyncIterable<Row[]> {
        const options = tableText(definition, context, quiet);
        for await (const batch of lineRows(source, options, definition.lineEnd))
          yield withoutEmptyRows(batch, ' ', options);
      }
      return readTable(definition, { dividers, rows }, context);
    },
    write: (document, findings) => writeTable(definition, LINE_WRITER, document, findings),
  };
}
