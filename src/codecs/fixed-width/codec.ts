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

function spansOf(fields: TabularField[]): [from: number, to: number][] {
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

function dividerOf(type: RecordType): Divider {
  const { fields } = type;
  const spans = spansOf(fields);
  const length = spans.at(-1)?.[1] ?? 0;
  const peek = ({ text }: Row, index: number): string => {
    const field = fields[index];
    return field ? unpadded(text.slice(...(spans[index] ?? [0, 0])), field) : '';
  };

  /** Trailing spaces get trimmed, so a short line is ordinary; but a padded number that stops early has lost digits. */
  const misshapen = ({ text, unfinished }: Row): Note | undefined => {
    const used = text.trimEnd().length;
    if (used > length) {
      const message = `The record has ${used} characters, but the layout ends at ${length}. A field may be too wide.`;
      return { kind: FORMAT.recordLength, message, effect: 'unreadable' };
    }
    if (text.length > length) return undefined;
    const index = spans.findIndex(([from, to]) => from < used && text.length < to);
    const field = fields[index];
    const inNumber = field && isNumber(field) && isRightAligned(field);
    if (inNumber && (unfinished || /^( |-?0\d)/.test(text.slice(spans[index]?.[0])))) {
      const message = `The record stops inside ${field.name}, which has lost its last digits. Send the whole record.`;
      return { kind: FORMAT.recordLength, message, field: field.name, effect: 'unreadable' };
    }
    if (!inNumber && !unfinished) return undefined;
    const message = `The record has ${text.length} of ${length} characters; the rest was read as spaces. Check that it is whole.`;
    return { kind: INTAKE.shortRow, message, effect: 'check' };
  };

  return {
    type,
    fields,
    peek,
    span: (_row, index) => spans[index],
    divide(row, notes) {
      const wrong = row.text.length === length ? undefined : misshapen(row);
      if (wrong) notes.push(wrong);
      return wrong?.effect === 'unreadable' ? undefined : fields.map((_, index) => peek(row, index));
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
