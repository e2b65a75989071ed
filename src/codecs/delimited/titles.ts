import type { DelimitedDefinition, TabularField } from '../../formats/schema/tabular.js';
import { dataTypesOf, isTyped } from '../tabular/shape.js';
import { quotedCells, unguarded } from './cells.js';

export const SEPARATORS = [',', ';', '\t', '|'];
const LINES_SEARCHED = 25;

/** A file's row of titles. */
export interface Titles {
  line: number;
  text: string;
  separator: string;
  titles: string[];
  /** The field under each title, if the format has one. */
  fields: (TabularField | undefined)[];
  matched: number;
}

export function separatorsOf(definition: DelimitedDefinition): string[] {
  return isTyped(definition) ? [...new Set([definition.separator, ...SEPARATORS])] : [definition.separator];
}

/** `VG Number`, `vg_number` and `vgNumber` are one title. */
export function plainTitle(title: string): string {
  return title
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();
}

function fieldsByTitle(fields: TabularField[]): Map<string, TabularField> {
  const titled = (title: string | undefined, field: TabularField): [string, TabularField][] =>
    title ? [[plainTitle(title), field]] : [];
  // Later entries win: a field's own title counts for more than another's label.
  return new Map([
    ...fields.flatMap((field) => titled(field.label, field)),
    ...fields.flatMap((field) => (field.aliases ?? []).flatMap((alias) => titled(alias, field))),
    ...fields.flatMap((field) => titled(field.name, field)),
    ...fields.flatMap((field) => titled(field.column, field)),
  ]);
}

/** Among a file's first lines, the one that names the most fields. */
export function findTitles(definition: DelimitedDefinition, lines: string[]): Titles | undefined {
  const byTitle = fieldsByTitle(dataTypesOf(definition).flatMap((type) => type.fields));
  let best: Titles | undefined;
  for (const [index, text] of lines.slice(0, LINES_SEARCHED).entries()) {
    for (const separator of separatorsOf(definition)) {
      const titles = quotedCells(text, separator).map((title) => unguarded(title.trim()));
      const fields = titles.map((title) => byTitle.get(plainTitle(title)));
      const matched = new Set(fields.filter(Boolean)).size;
      if (matched > (best?.matched ?? 0)) best = { line: index + 1, text, separator, titles, fields, matched };
    }
  }
  return best;
}

export function missingFields(definition: DelimitedDefinition, found: Titles | undefined): TabularField[] {
  const needed = (field: TabularField): boolean => Boolean(field.required) && field.default === undefined;
  const fields = dataTypesOf(definition).flatMap((type) => type.fields);
  return fields.filter((field) => needed(field) && !found?.fields.includes(field));
}

/** The titles that the format's own files are written with. */
export function wireTitles(definition: DelimitedDefinition): string[] {
  return (dataTypesOf(definition)[0]?.fields ?? []).map((field) => field.column ?? field.name);
}
