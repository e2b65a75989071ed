import type { DataRecord } from '../../../model/document.js';
import { overlaps } from '../../../model/period.js';
import { optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import { isEmptyPeriod, pointsIn, smallBatches } from '../admission.js';
import { reopen } from '../billing/accounts.js';
import { LOADING } from '../findings.js';
import { slicesOf } from '../points/store.js';
import { refusingRivals } from '../rivals.js';
import { type Adjustment, saveAdjustments } from './store.js';

function adjustmentOf(values: DataRecord): Adjustment {
  return {
    mprn: text(values, 'mprn'),
    reference: text(values, 'reference'),
    from: text(values, 'from'),
    to: text(values, 'to'),
    charge: optionalText(values, 'charge') ?? 'unit',
    band: optionalText(values, 'band'),
    quantity: optionalText(values, 'quantity'),
    amount: optionalText(values, 'amount'),
    reason: optionalText(values, 'reason'),
  };
}

function flawIn({ reference, charge, band, quantity, amount }: Adjustment): string | undefined {
  if (Number(reference) === 0) return 'In a bill, a reference of 0 reads as no adjustment. Give another.';
  if (charge !== 'unit') return amount === null ? `Give the amount of a ${charge} adjustment.` : undefined;
  if (!band) return 'Give the band of a consumption adjustment.';
  return (quantity ?? amount) === null ? 'Give a quantity of kWh, or an amount.' : undefined;
}

export const adjustmentsHandler: Handler = {
  id: 'duos.adjustments',
  async apply(file, { ledger }) {
    const checkRival = refusingRivals(file, 'Give each adjustment a reference of its own.');
    for await (const entries of smallBatches(file)) {
      const points = await slicesOf(ledger, pointsIn(entries));
      const rows = entries.flatMap((entry) => {
        checkRival(entry);
        const row = adjustmentOf(entry.values);
        const flaw = flawIn(row);
        if (flaw) file.findings.record(entry, LOADING.incomplete, flaw);
        if (!isEmptyPeriod(file, entry, row) && !points.get(row.mprn)?.some((slice) => overlaps(slice, row))) {
          file.findings.record(entry, LOADING.unknownPoint, 'The point is not known in that period. Load it first.');
        }
        return entry.refused ? [] : [row];
      });
      await saveAdjustments(ledger, rows);
      await reopen(ledger, new Map(rows.map(({ mprn }) => [mprn, ''])));
    }
  },
};

export const adjustmentsDataset = tableDataset<Adjustment>({
  id: 'duos.adjustments',
  title: 'Adjustments',
  table: 'duos_adjustments',
  key: ['mprn', 'reference'],
  columns: ['reference', 'mprn', 'from', 'to', 'charge', 'band', 'quantity', 'amount', 'reason'],
});
