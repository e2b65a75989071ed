import type { Compilable, CompiledQuery } from 'kysely';
import type { Ledger } from './ledger.js';

/** Stands for a value while a query is built. */
class Slot {
  constructor(readonly key: string) {}
}

/**
 * A query that is built once for each dialect, and then only given its values: for those that run for every file.
 * `build` must use the values as they are, without looking at them.
 */
export function prepared<Values extends object, Row>(
  build: (ledger: Ledger, values: Values) => Compilable<Row>,
): (ledger: Ledger, values: Values) => Promise<Row[]> {
  const known = new Map<string, CompiledQuery<Row>>();
  return async (ledger, values) => {
    const executor = ledger.getExecutor();
    const keys = Object.keys(values);
    const shape = `${executor.adapter.constructor.name} ${keys}`;
    let query = known.get(shape);
    if (!query) {
      const slots = { ...values };
      for (const key of keys) Reflect.set(slots, key, new Slot(key));
      query = build(ledger, slots).compile();
      known.set(shape, query);
    }
    const parameters = query.parameters.map((given) =>
      given instanceof Slot ? (Reflect.get(values, given.key) ?? null) : given,
    );
    return (await executor.executeQuery<Row>({ ...query, parameters })).rows;
  };
}
