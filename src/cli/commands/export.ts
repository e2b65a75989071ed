import { csvLine } from '../../codecs/forms/csv-line.js';
import { datasetsOf } from '../../gateway/datasets.js';
import type { DataRecord } from '../../model/document.js';
import type { Action } from '../command.js';
import { table } from '../text/table.js';
import { withGateway } from '../with-gateway.js';

function jsonLine(row: object): string {
  return `${JSON.stringify(row)}\n`;
}

export const exportDataset: Action<{ where?: Record<string, string> }> = (invocation, [id], { where }) =>
  withGateway(invocation, {}, async (gateway) => {
    if (id === undefined) {
      const datasets = datasetsOf(gateway.runtime).map(({ dataset }) => ({ id: dataset.id, title: dataset.title }));
      return invocation.write(
        invocation.json ? datasets.map(jsonLine).join('') : `${table(datasets) || 'No market is configured.'}\n`,
      );
    }
    const { columns, batches } = gateway.export(id, where);
    const line = invocation.json ? jsonLine : (row: DataRecord) => csvLine(Object.values(row));
    if (!invocation.json) await invocation.write(csvLine([...columns]));
    for await (const rows of batches) await invocation.write(rows.map(line).join(''));
  });
