import { servesIn } from '../core/context.js';
import type { Dataset } from '../core/dataset.js';
import type { DataRecord } from '../model/document.js';
import { UsageError } from '../model/errors.js';
import type { ActiveMarket } from './config/config.js';
import { readContext } from './market-context.js';
import type { Runtime } from './runtime.js';

export function datasetsOf({ config }: Runtime): { dataset: Dataset; active: ActiveMarket }[] {
  return [...config.markets.values()].flatMap((active) =>
    active.market.datasets
      .filter((dataset) => servesIn(active.config, dataset))
      .map((dataset) => ({ dataset, active })),
  );
}

export interface Export {
  columns: readonly string[];
  /** From one unchanging state of the ledger. */
  batches: AsyncIterable<DataRecord[]>;
}

/** A dataset's rows that have all the values in `where`. */
export function exportDataset(runtime: Runtime, id: string, where: Record<string, string>): Export {
  const all = datasetsOf(runtime);
  const found = all.find(({ dataset }) => dataset.id === id);
  if (!found)
    throw new UsageError(`There is no dataset "${id}" in the configured markets. \`gridpost export\` lists them.`);
  const { dataset, active } = found;
  const { columns } = dataset;
  const conditions = Object.entries(where);
  const unknown = conditions.find(([column]) => !columns.includes(column));
  if (unknown) throw new UsageError(`${id} has no field "${unknown[0]}". It has ${columns.join(', ')}.`);

  const matches = (row: DataRecord): boolean =>
    conditions.every(([column, value]) => String(row[column] ?? '') === value);
  const inOrder = (row: DataRecord): DataRecord =>
    Object.fromEntries(columns.map((column) => [column, row[column] ?? null]));
  const batches = runtime.store.engine.snapshot(async function* (ledger) {
    for await (const rows of dataset.rows(readContext(runtime, ledger, active), where))
      yield rows.filter(matches).map(inOrder);
  });
  return { columns, batches };
}
