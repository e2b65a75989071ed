import type { DelimitedDefinition, TabularField } from '../../formats/schema/tabular.js';
import type { DataRecord } from '../../model/document.js';
import { FORMAT } from '../findings.js';
import { isTyped, shapeOf } from '../tabular/shape.js';
import type { LineWriter } from '../tabular/writer.js';
import { Problem } from '../values/problem.js';
import { guarded, quoteCell, unguarded } from './cells.js';
import { wireTitles } from './titles.js';

/** Writes one file's lines. The first record decides which other columns an open table has. */
export function delimitedLines(definition: DelimitedDefinition): LineWriter {
  const { separator, quoting, header, otherColumns } = definition;
  const known = new Set(shapeOf(definition).record.map((column) => column.name));
  const forPeople = header === true && isTyped(definition);
  let others: TabularField[] = [];

  const join = (cells: string[]): string => cells.join(separator) + (definition.closingSeparator ? separator : '');
  const given = (field: TabularField, record: DataRecord): boolean =>
    !field.optional || (record[field.name] ?? null) !== null;

  return {
    join,
    fieldsOf({ fields }, record) {
      if (header === true) return others.length > 0 ? [...fields, ...others] : fields;
      return fields.at(-1)?.optional
        ? fields.slice(0, fields.findLastIndex((field) => given(field, record)) + 1)
        : fields;
    },
    titles(first) {
      if (!header) return undefined;
      if (otherColumns !== 'ignore') {
        others = Object.keys(first).flatMap((name) => (known.has(name) ? [] : [{ name, type: otherColumns }]));
      }
      const titles = [...wireTitles(definition), ...others.map(({ name }) => name)];
      return join(titles.map((title) => quoteCell(guarded(title), separator)));
    },
    fit(value) {
      // Cells under titles are read without their guard, so a text that only looks guarded needs a real one.
      const text = forPeople || (header === true && unguarded(value) !== value) ? guarded(value) : value;
      if (quoting) return quoteCell(text, separator);
      if (text.includes(separator)) return new Problem(FORMAT.doesNotFit, `holds the separator "${separator}".`);
      return /[\r\n]/.test(text) ? new Problem(FORMAT.doesNotFit, 'holds a line break.') : text;
    },
  };
}
