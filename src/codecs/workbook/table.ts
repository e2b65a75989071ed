import type { Definition } from '../../formats/schema/definition.js';
import { quoted, Unreadable } from '../../model/finding.js';
import type { Source } from '../../model/source.js';
import { findTitles, missingFields } from '../delimited/titles.js';
import { INTAKE } from '../findings.js';
import { type Recognised, type RecognisingContext, recognise } from '../forms/recognise.js';
import { headLinesOf } from '../intake/lines.js';
import { quietText } from '../intake/text.js';
import { isTyped } from '../tabular/shape.js';
import { openBook } from './book.js';
import { readSheet, type Sheet } from './sheet.js';

function isTable({ form, definition }: Recognised): boolean {
  return form === 'csv' || (form === 'wire' && definition.codec === 'delimited' && isTyped(definition));
}

async function holdsRecords(
  sheet: Sheet,
  given: Definition | undefined,
  context: RecognisingContext,
): Promise<boolean> {
  const recognised = await recognise(sheet.text, given, context).catch((error: unknown) => {
    if (error instanceof Unreadable) return undefined;
    throw error;
  });
  if (!recognised || !isTable(recognised)) return false;
  const { form, definition } = recognised;
  if (form === 'csv' || definition?.codec !== 'delimited' || definition.header !== true) return true;
  const found = findTitles(definition, await headLinesOf(sheet.text, quietText(context.limits)));
  return found !== undefined && missingFields(definition, found).length === 0;
}

function titlesOf(sheets: Sheet[]): string {
  return sheets.map(({ title }) => quoted(title)).join(', ');
}

/** The one sheet of a workbook that holds records. To read one of two such sheets would lose the other's. */
export async function tableInWorkbook(
  source: Source,
  given: Definition | undefined,
  context: RecognisingContext,
): Promise<{ sheet: Sheet; recognised: Recognised }> {
  const book = await openBook(source, context.limits);
  const name = `${source.name.replace(/\.xls[xm]?$/i, '')}.csv`;
  const filled: Sheet[] = [];
  const tables: Sheet[] = [];
  for (const part of book.sheets) {
    const sheet = await readSheet(part, book, name, context.limits);
    if (sheet) filled.push(sheet);
    if (sheet && (await holdsRecords(sheet, given, context))) tables.push(sheet);
    if (tables.length > 1) {
      const message = `The sheets ${titlesOf(tables)} both hold records. Join them, or save each as a file of its own.`;
      throw new Unreadable(INTAKE.severalTables, message);
    }
  }
  const sheet = tables[0] ?? filled[0];
  if (!sheet) throw new Unreadable(INTAKE.empty, 'The workbook is empty.');
  const others = filled.filter((other) => other !== sheet);
  if (others.length > 0) {
    const message = `Only the sheet ${quoted(sheet.title)} was read, not ${titlesOf(others)}. Remove what is not meant for gridpost.`;
    context.findings.file(INTAKE.otherSheets, message);
  }
  const recognised = await recognise(sheet.text, given, context);
  if (isTable(recognised)) return { sheet, recognised };
  const advice = 'Send the file in its own syntax, or give the sheet the columns of `gridpost translate --to csv`.';
  throw new Unreadable(INTAKE.foreignFile, `This format is not one that is typed into a workbook. ${advice}`);
}
