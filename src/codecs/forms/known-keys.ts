import { type DataRecord, isRecord } from '../../model/document.js';
import type { Column } from '../codec.js';
import { plainTitle } from '../delimited/titles.js';

/** Holds records to a format's columns. A key that is spelt otherwise is mended; `unknown` hears of any other. */
export class KnownKeys {
  readonly #names: Set<string>;
  readonly #byPlainName: Map<string, string>;
  readonly #lists: [string, KnownKeys][];

  constructor(
    columns: Pick<Column, 'name' | 'columns'>[],
    private readonly path = '',
  ) {
    this.#names = new Set(columns.map(({ name }) => name));
    this.#byPlainName = new Map(columns.map(({ name }) => [plainTitle(name), name]));
    this.#lists = columns.flatMap(({ name, columns: inner }): [string, KnownKeys][] =>
      inner ? [[name, new KnownKeys(inner, `${path}${name}.`)]] : [],
    );
  }

  /** The record with only the format's keys, and those for which `unknown` answers true. */
  conform(record: DataRecord, unknown: (path: string) => boolean): DataRecord {
    const keys = Object.keys(record);
    if (this.#lists.length === 0 && keys.every((key) => this.#names.has(key))) return record;
    const members = new Map<string, DataRecord[string]>();
    for (const [key, value] of Object.entries(record)) {
      const meant = this.#names.has(key) ? key : this.#byPlainName.get(plainTitle(key));
      const free = meant === key || (meant !== undefined && !keys.includes(meant) && !members.has(meant));
      if (meant !== undefined && free) members.set(meant, value);
      else if (unknown(this.path + key)) members.set(key, value);
    }
    for (const [name, inner] of this.#lists) {
      const items = members.get(name);
      if (!Array.isArray(items)) continue;
      members.set(
        name,
        items.map((item) => (isRecord(item) ? inner.conform(item, unknown) : item)),
      );
    }
    return Object.fromEntries(members);
  }
}
