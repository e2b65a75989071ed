import type { RecordType, TabularField } from '../../formats/schema/tabular.js';
import { Big, type Decimal, decimalOf } from '../../model/decimal.js';
import type { DataRecord } from '../../model/document.js';
import { canonical } from '../values/numbers.js';

/** The counts and sums that a trailer states, kept up as the records go by. */
export class Totals {
  readonly #counts = new Map<string, number>();
  readonly #sums: Map<string, Big>;

  constructor(trailer: RecordType | undefined) {
    this.#sums = new Map(trailer?.fields.flatMap((field) => field.sum ?? []).map((name) => [name, new Big(0)]));
  }

  add(type: RecordType | undefined, record: DataRecord): void {
    for (const name of ['all', type?.type ?? '']) this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1);
    if (type?.role !== 'data') return;
    for (const [name, sum] of this.#sums) {
      const amount = canonical(String(record[name] ?? 0));
      if (amount) this.#sums.set(name, sum.plus(amount));
    }
  }

  /** What a trailer's field should say, if it is a count or a sum. */
  expected({ count, sum }: TabularField): Decimal | undefined {
    const terms = count?.map((type) => this.#counts.get(type)) ?? sum?.map((name) => this.#sums.get(name));
    return terms && decimalOf(terms.reduce<Big>((total, term) => total.plus(term ?? 0), new Big(0)));
  }
}
