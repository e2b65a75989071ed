import { recordTypesOf } from '../../formats/record-types.js';
import type { DelimitedDefinition } from '../../formats/schema/tabular.js';
import type { Source } from '../../model/source.js';
import type { Codec, ReadContext } from '../codec.js';
import { headLinesOf } from '../intake/lines.js';
import type { TextOptions } from '../intake/text-options.js';
import { lineRows, tableText, withoutEmptyRows } from '../tabular/line-rows.js';
import { readTable } from '../tabular/reader.js';
import type { Row, Table } from '../tabular/rows.js';
import { dataTypesOf, isTyped, shapeOf } from '../tabular/shape.js';
import { writeTable } from '../tabular/writer.js';
import { dividerByPosition } from './by-position.js';
import { dividerByTitle, readTitles } from './by-title.js';
import { isBlank, quotedCells } from './cells.js';
import { delimitedLines } from './line-writer.js';
import { joinQuoted } from './quoted-rows.js';
import { Splitter } from './splitter.js';
import { separatorsOf } from './titles.js';

/** The row of titles that position overrules, unless the file has left it out and starts with data. */
function ignoredTitles(definition: DelimitedDefinition, lines: string[], separator: string): Row | undefined {
  const index = lines.findIndex((line) => !isBlank(line.replaceAll(separator, '')));
  const text = lines[index];
  if (definition.header !== 'ignored' || text === undefined) return undefined;
  const isData = quotedCells(text, separator).some((cell) => /^\s*[-+]?\d[\d.,/: -]*$/.test(cell));
  return isData ? undefined : { line: index + 1, text };
}

/** How one file is laid out. */
interface Layout {
  definition: DelimitedDefinition;
  separator: string;
  titles: Row | undefined;
}

async function* rowsOf(
  source: Source,
  { definition, separator, titles }: Layout,
  options: TextOptions,
): AsyncIterable<Row[]> {
  const physical = lineRows(source, options, definition.lineEnd);
  for await (const batch of definition.quoting ? joinQuoted(physical, separator, options.limits) : physical) {
    const below = titles ? batch.filter(({ line, text }) => line > titles.line && text !== titles.text) : batch;
    yield withoutEmptyRows(below, separator, options);
  }
}

async function tableOf(given: DelimitedDefinition, source: Source, context: ReadContext): Promise<Table> {
  const { workbook } = context;
  const definition = workbook ? { ...given, separator: ',', quoting: true } : given;
  const looksFirst = definition.header !== false || isTyped(definition);
  const lines = looksFirst ? await headLinesOf(source, tableText(definition, context, true)) : [];
  const found = definition.header === true ? readTitles(definition, lines, context.findings) : undefined;
  const firstLine = lines.find((line) => !isBlank(line)) ?? '';
  const separator =
    found?.separator ?? separatorsOf(definition).find((mark) => firstLine.includes(mark)) ?? definition.separator;
  const titles = found ?? ignoredTitles(definition, lines, separator);
  const splitter = new Splitter(separator, definition.quoting, workbook !== undefined);

  const dividers = found
    ? dataTypesOf(definition).map((type) => dividerByTitle(definition, type, splitter, { found, lines }))
    : recordTypesOf(definition).map((type) => dividerByPosition(definition, type, splitter));
  const layout = { definition, separator, titles };
  return { dividers, separator, rows: (quiet) => rowsOf(source, layout, tableText(definition, context, quiet)) };
}

export function delimitedCodec(definition: DelimitedDefinition): Codec {
  return {
    shape: shapeOf(definition),
    read: async (source, context) => readTable(definition, await tableOf(definition, source, context), context),
    write: (document, findings) => writeTable(definition, delimitedLines(definition), document, findings),
  };
}
