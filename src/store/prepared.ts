import type { Compilable, CompiledQuery } from 'kysely';
import type { Ledger } from './ledger.js';

/** A name for the SQL that a connection speaks, under which its statements can be remembered. */
export function dialectOf(ledger: Pick<Ledger, 'getExecutor'>): string {
  return ledger.getExecutor().adapter.constructor.name;
}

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
    const keys = Object.keys(values);
    const shape = `${dialectOf(ledger)} ${keys}`;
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
    return (await ledger.getExecutor().executeQuery<Row>({ ...query, parameters })).rows;
  };
}

/** `prepared`, for a query that always gives one row. */
export function preparedRow<Values extends object, Row>(
  build: (ledger: Ledger, values: Values) => Compilable<Row>,
): (ledger: Ledger, values: Values) => Promise<Row> {
  const run = prepared(build);
  return async (ledger, values) => {
    const [row] = await run(ledger, values);
    if (!row) throw new Error('A query that must give a row gave none.');
    return row;
  };
}
