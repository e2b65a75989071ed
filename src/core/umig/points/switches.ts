import type { Entry } from '../../../model/document.js';
import type { Findings } from '../../../model/findings.js';
import { optionalText, text } from '../../../model/values.js';
import { saveRows } from '../../../store/rows.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import type { UmigConfig } from '../config.js';
import { POINTS } from '../findings.js';
import type { SwitchRow } from './facts.js';
import type { Point } from './point.js';
import { eansOf, pointOf, Revision } from './revision.js';
import { pointTables } from './store.js';

const STARTS_A_CONTRACT = new Set(['supplier', 'customer', 'combined', 'move-in']);

function switchRow(entry: Entry, point: Point, findings: Findings): SwitchRow {
  const { values } = entry;
  const kind = text(values, 'kind');
  const starts = STARTS_A_CONTRACT.has(kind);
  const row = {
    ean: point.ean,
    date: text(values, 'date'),
    kind,
    supplier: starts ? optionalText(values, 'supplier') : null,
    customer: starts ? optionalText(values, 'customer') : null,
    status: text(values, 'status'),
  };
  if (row.status === 'cancelled') return row;
  const later = point.facts.rows.find(({ from, supplier }) => from > row.date && supplier !== row.supplier);
  if (starts && row.supplier === null) {
    findings.record(entry, POINTS.noSupplier, 'Give the GLN of the supplier from that date.', { field: 'supplier' });
  } else if (later) {
    const message = `The slice from ${later.from} names another supplier, and holds from then. If that is wrong, load it again.`;
    findings.record(entry, POINTS.laterSlice, message, { field: 'supplier' });
  }
  return row;
}

export const switchesHandler: Handler<UmigConfig> = {
  id: 'umig.switches',
  role: 'operator',
  async apply(file, context) {
    for await (const entries of file.batches()) {
      const revision = await Revision.of(context, eansOf(entries));
      const saved: SwitchRow[] = [];
      for (const entry of entries) {
        const point = pointOf(entry, revision, file.findings);
        const row = point && switchRow(entry, point, file.findings);
        if (!row || entry.refused) continue;
        revision.put(point.with({ switches: [...point.facts.switches.filter(({ date }) => date !== row.date), row] }));
        saved.push(row);
      }
      await saveRows(pointTables(context.ledger), 'umig_switches', saved, ['ean', 'date']);
      await revision.schedule();
    }
  },
};

export const switchesDataset = tableDataset<SwitchRow>({
  id: 'umig.switches',
  title: 'Switches',
  table: 'umig_switches',
  key: ['ean', 'date'],
  narrow: ['ean'],
  columns: ['ean', 'date', 'kind', 'supplier', 'customer', 'status'],
});
