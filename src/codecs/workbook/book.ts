import { posix } from 'node:path';
import { Unreadable } from '../../model/finding.js';
import type { Limits } from '../../model/limits.js';
import type { Source } from '../../model/source.js';
import { INTAKE } from '../findings.js';
import { pastLimit } from '../intake/limits.js';
import { quietText } from '../intake/text.js';
import { entriesInZip } from '../intake/zip.js';
import { attributeOf, type XmlElement } from '../xml/element.js';
import { partsOf, type XmlPart } from '../xml/scanner.js';
import { type DateSystem, type NumberStyle, numberStyleOf } from './cell-text.js';

/** What a workbook's sheets need in order to be read. */
export interface Book {
  sheets: { title: string; part: Source }[];
  strings: string[];
  styles: NumberStyle[];
  dateSystem: DateSystem;
  /** A program that cannot calculate wrote it, and may have put zeros for the results of its formulas. */
  uncalculated: boolean;
}

export function damagedWorkbook(reason: string): Unreadable {
  return new Unreadable(INTAKE.badArchive, `The workbook is damaged: ${reason} Save it again, or as CSV.`);
}

/** The elements of one part of a workbook. A fault in its XML is no place in the user's sheet. */
export async function* piecesOf(part: Source, path: string, limits: Limits): AsyncIterable<XmlPart[]> {
  try {
    yield* partsOf(part, path.split('/'), quietText(limits));
  } catch (error) {
    if (!(error instanceof Unreadable) || error.kind === INTAKE.badArchive) throw error;
    throw error.kind === INTAKE.limit ? new Unreadable(error.kind, error.message) : damagedWorkbook(error.message);
  }
}

async function elementsOf(part: Source | undefined, path: string, limits: Limits): Promise<XmlElement[]> {
  const elements: XmlElement[] = [];
  for await (const pieces of part ? piecesOf(part, path, limits) : []) {
    for (const { element } of pieces) elements.push(element);
  }
  return elements;
}

/** A string may be in runs of different fonts, with a pronunciation guide that is no part of it. */
export function stringIn(element: XmlElement): string {
  if (element.name !== 't')
    return element.children.map((child) => (child.name === 'rPh' ? '' : stringIn(child))).join('');
  return element.text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

async function stringsOf(part: Source | undefined, limits: Limits): Promise<string[]> {
  const strings: string[] = [];
  for await (const pieces of part ? piecesOf(part, 'sst/si', limits) : []) {
    for (const { role, element } of pieces) if (role === 'record') strings.push(stringIn(element));
  }
  return strings;
}

async function stylesOf(part: Source | undefined, limits: Limits): Promise<NumberStyle[]> {
  const elements = await elementsOf(part, 'styleSheet/cellXfs/xf', limits);
  const formats = elements.find(({ name }) => name === 'numFmts')?.children ?? [];
  const codes = new Map(formats.map((format) => [attributeOf(format, 'numFmtId'), attributeOf(format, 'formatCode')]));
  const ids = elements.filter(({ name }) => name === 'xf').map((style) => attributeOf(style, 'numFmtId'));
  return ids.map((id) => numberStyleOf(Number(id), codes.get(id)));
}

export async function openBook(source: Source, limits: Limits): Promise<Book> {
  const entries = await entriesInZip(source, limits);
  const parts = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
  if (!parts.has('xl/workbook.xml')) {
    throw new Unreadable(
      INTAKE.foreignFile,
      'The file is a zip or an office document, but no xlsx workbook. Save it as xlsx or CSV.',
    );
  }
  if (entries.reduce((total, { size = 0 }) => total + size, 0) > limits.workbookSize)
    throw pastLimit('workbookSize', limits);

  const links = await elementsOf(parts.get('xl/_rels/workbook.xml.rels'), 'Relationships/Relationship', limits);
  const target = (link: XmlElement | undefined): Source | undefined =>
    link &&
    parts.get(
      posix
        .resolve('/xl', attributeOf(link, 'Target') ?? '')
        .slice(1)
        .toLowerCase(),
    );
  const hasType = (link: XmlElement | undefined, type: string): boolean =>
    Boolean(link && attributeOf(link, 'Type')?.endsWith(`/${type}`));
  const partOfType = (type: string): Source | undefined => target(links.find((link) => hasType(link, type)));

  const book = await elementsOf(parts.get('xl/workbook.xml'), 'workbook/sheets/sheet', limits);
  const sheets = book
    .filter(({ name }) => name === 'sheet')
    .flatMap((sheet) => {
      const link = links.find((candidate) => attributeOf(candidate, 'Id') === attributeOf(sheet, 'id'));
      const part = target(link);
      if (!part) throw damagedWorkbook('one of its sheets is missing.');
      return hasType(link, 'chartsheet') ? [] : [{ title: attributeOf(sheet, 'name') ?? '', part }];
    });
  const says = (flag: string): boolean => book.some((element) => /^(1|true)$/.test(attributeOf(element, flag) ?? ''));
  return {
    sheets,
    strings: await stringsOf(partOfType('sharedStrings'), limits),
    styles: await stylesOf(partOfType('styles'), limits),
    dateSystem: says('date1904') ? 1904 : 1900,
    uncalculated: says('fullCalcOnLoad'),
  };
}
