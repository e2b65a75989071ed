import { type DataRecord, type DocumentStream, isRecord, type Value } from '../../model/document.js';
import type { Column, Shape } from '../codec.js';
import { type CsvLayout, HEADER } from './csv-layout.js';
import { csvLine } from './csv-line.js';

function cellOf(value: Value, column: Column): Value {
  if (value === null) return null;
  if (column.type === 'json') return JSON.stringify(value);
  // Without a point the number would look like the layout's own, whose last digits are decimals.
  return column.field?.impliedDecimals && /^-?\d+$/.test(String(value)) ? `${value}.0` : value;
}

/** A row for each record, or for each item of the list that the format names as its `rows`. */
export async function* writeCsv(document: DocumentStream, shape: Shape, layout: CsvLayout): AsyncIterable<string> {
  const columns = [...layout.columns];
  const row = (records: DataRecord[], numbers: number[]): string =>
    csvLine(
      columns.map(({ level, column }) => {
        if (!column) return numbers[level] ?? null;
        return cellOf((level === HEADER ? document.header : records[level])?.[column.name] ?? null, column);
      }),
    );
  const rows = (records: DataRecord[], numbers: number[]): string => {
    const list = layout.lists[records.length - 1];
    const items = list === undefined ? undefined : records.at(-1)?.[list];
    if (!Array.isArray(items) || items.length === 0) return row(records, numbers);
    return items.map((item, index) => rows([...records, isRecord(item) ? item : {}], [...numbers, index + 1])).join('');
  };
  const titles = (): string => csvLine(columns.map(({ title }) => title));

  let count = 0;
  for await (const records of document.batches) {
    const [first] = records;
    if (first && count === 0) {
      const others = Object.keys(shape.open ? first : {}).filter(
        (key) => !shape.record.some(({ name }) => name === key),
      );
      for (const name of others) columns.push({ title: name, level: 0, column: { name, type: 'text' } });
      yield titles();
    }
    yield records.map((record) => rows([record], [++count])).join('');
  }
  if (count === 0) yield titles() + (shape.header.length > 0 ? row([], []) : '');
}
