import type { Selectable } from 'kysely';
import type { DataRecord } from '../model/document.js';
import { type PageOptions, pagesOf } from '../store/rows.js';
import type { MarketConfig, ReadContext, Role } from './context.js';

/** The columns from which the console draws a load curve. */
export interface Curve {
  /** Together they name one curve. */
  series: readonly string[];
  start: string;
  end: string;
  values: readonly string[];
  unit: string;
  /** A column that is true for an estimate. */
  estimated?: string;
}

/** A named piece of a market's state, which can be exported. */
export interface Dataset<Config extends MarketConfig = MarketConfig> {
  id: string;
  title: string;
  /** Absent when both roles have it. */
  role?: Role;
  columns: readonly string[];
  curve?: Curve;
  /** In a stable order. `where` is only a hint for reading less: the gateway filters what comes. */
  rows(context: ReadContext<Config>, where: Readonly<Record<string, string>>): AsyncIterable<DataRecord[]>;
}

export interface TableDataset<Row> extends Pick<Dataset, 'id' | 'title' | 'role' | 'columns' | 'curve'> {
  table: string;
  /** Columns without nulls that are unique together. They give the order. */
  key: readonly (keyof Selectable<Row> & string)[];
  /** Text columns that are exported as they are stored, so that `--where` on them can be left to the database. */
  narrow?: readonly (keyof Selectable<Row> & string)[];
  /** The record, or records, that a row stands for. By default, the row itself. */
  records?(row: Selectable<Row>): DataRecord | DataRecord[];
}

/** A dataset that is one table. */
export function tableDataset<Row>({ table, key, narrow = [], records, ...about }: TableDataset<Row>): Dataset {
  const plain = (row: Selectable<Row>): DataRecord =>
    Object.fromEntries(about.columns.map((column) => [column, Reflect.get(row, column) ?? null]));
  return {
    ...about,
    async *rows({ ledger }, where) {
      const narrowed: PageOptions<Selectable<Row>>['where'] = {};
      for (const column of narrow) Reflect.set(narrowed, column, where[column] || undefined);
      for await (const rows of pagesOf<Selectable<Row>>(ledger, table, { key, where: narrowed })) {
        yield rows.flatMap<DataRecord>(records ?? plain);
      }
    },
  };
}
