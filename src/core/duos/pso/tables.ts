import { optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import { LOADING } from '../findings.js';
import { refusingRivals } from '../rivals.js';
import { allEntries, type PsoCharge, type PsoEntry, saveEntries, type Volume } from './store.js';

const STATED = ['adjustment', 'reason', 'outstanding'] as const;

export const psoEntriesHandler: Handler = {
  id: 'duos.pso-entries',
  role: 'operator',
  async apply(file, { ledger }) {
    const invoiced = (await allEntries(ledger)).filter(({ invoice }) => invoice);
    const checkRival = refusingRivals(file, 'Give one row for a supplier and month.');
    for await (const entries of file.batches()) {
      const rows = entries.flatMap((entry) => {
        checkRival(entry);
        const { values } = entry;
        const row = {
          supplier: text(values, 'supplier'),
          month: text(values, 'month'),
          adjustment: optionalText(values, 'adjustment'),
          reason: optionalText(values, 'reason'),
          outstanding: optionalText(values, 'outstanding'),
          invoice: null,
        };
        const old = invoiced.find(({ supplier, month }) => supplier === row.supplier && month === row.month);
        if (old && STATED.some((key) => old[key] !== row[key])) {
          file.findings.record(entry, LOADING.alreadyBilled, `It is on invoice ${old.invoice}. Use the next month.`);
        }
        return old ? [] : [row];
      });
      await saveEntries(ledger, rows);
    }
  },
};

export const psoDatasets = [
  tableDataset<Volume>({
    id: 'duos.pso-volumes',
    title: 'PSO reports',
    table: 'duos_pso_volumes',
    key: ['report', 'supplier', 'voltage', 'tariff'],
    columns: ['report', 'month', 'run', 'supplier', 'voltage', 'tariff', 'kwh'],
  }),
  tableDataset<PsoCharge>({
    id: 'duos.pso-charges',
    title: 'PSO charges',
    table: 'duos_pso_charges',
    key: ['report', 'supplier', 'tariff'],
    columns: ['invoice', 'supplier', 'month', 'run', 'report', 'tariff', 'kwh', 'price', 'charge', 'previously', 'net'],
  }),
  tableDataset<PsoEntry>({
    id: 'duos.pso-entries',
    title: 'Manual entries for PSO invoices',
    table: 'duos_pso_entries',
    key: ['supplier', 'month'],
    columns: ['supplier', 'month', ...STATED, 'invoice'],
  }),
];
