import type { CompiledQuery, QueryResult } from 'kysely';
import type { Ledger } from './ledger.js';

const MOST_SHAPES = 50;

/** A name for the SQL that a connection speaks, under which its statements can be remembered. */
export function dialectOf(ledger: Pick<Ledger, 'getExecutor'>): string {
  return ledger.getExecutor().adapter.constructor.name;
}

/** Runs a compiled statement with other parameters than its own. */
export function execute<Row>(
  ledger: Pick<Ledger, 'getExecutor'>,
  { sql, query, queryId }: CompiledQuery<Row>,
  parameters: unknown[],
): Promise<QueryResult<Row>> {
  return ledger.getExecutor().executeQuery({ sql, query, queryId, parameters });
}

/** Stands for a value, or for one of a list, while a query is built. */
class Slot {
  constructor(
    private readonly key: string,
    private readonly index?: number,
  ) {}

  in(values: object): unknown {
    const value = Reflect.get(values, this.key);
    return (this.index === undefined ? value : value[this.index]) ?? null;
  }
}

function slotsFor<Values extends object>(values: Values): Values {
  const slots = { ...values };
  for (const [key, value] of Object.entries(values))
    Reflect.set(slots, key, Array.isArray(value) ? value.map((_, index) => new Slot(key, index)) : new Slot(key));
  return slots;
}

function shapeOf(values: object): string {
  let shape = '';
  for (const [key, value] of Object.entries(values))
    shape += Array.isArray(value) ? `${key}*${value.length} ` : `${key} `;
  return shape;
}

/** From the query builder, or raw SQL. */
interface Query<Row> {
  compile(ledger: Ledger): CompiledQuery<Row>;
}

type Prepared<Values, Row> = (ledger: Ledger, values: Values) => Promise<Row[]>;

/**
 * A query that is built once for each dialect and length of list, and then only given its values: for those that run
 * for every file. `build` must use the values as they are, without looking at them.
 */
export function prepared<Values extends object, Row>(
  build: (ledger: Ledger, values: Values) => Query<Row>,
): Prepared<Values, Row> {
  const known = new Map<string, CompiledQuery<Row>>();
  return async (ledger, values) => {
    const shape = shapeOf(values) + dialectOf(ledger);
    let query = known.get(shape);
    if (!query) {
      query = build(ledger, slotsFor(values)).compile(ledger);
      if (known.size >= MOST_SHAPES) known.clear();
      known.set(shape, query);
    }
    const parameters = query.parameters.map((given) => (given instanceof Slot ? given.in(values) : given));
    return (await execute(ledger, query, parameters)).rows;
  };
}

/** `prepared`, for a query that has a text for each of a few variants, such as tables of one layout. */
export function preparedFor<Variant, Values extends object, Row>(
  build: (variant: Variant, ledger: Ledger, values: Values) => Query<Row>,
): (variant: Variant) => Prepared<Values, Row> {
  const known = new Map<Variant, Prepared<Values, Row>>();
  return (variant) => {
    const query = known.get(variant) ?? prepared((ledger, values: Values) => build(variant, ledger, values));
    known.set(variant, query);
    return query;
  };
}
