import type { DataRecord } from '../../model/document.js';
import { groupBy } from '../../model/grouping.js';
import type { UmigContext } from './config.js';
import { sendRecords } from './interchange/send.js';

/** Sends each supplier the records for its rows, in one file. */
export async function sendToSuppliers<Row extends { supplier: string }>(
  context: UmigContext,
  format: string,
  rows: readonly Row[],
  recordOf: (row: Row) => DataRecord,
): Promise<void> {
  for (const [to, its] of groupBy(rows, ({ supplier }) => supplier)) {
    await sendRecords(context, { format, to, records: its.map(recordOf) });
  }
}
