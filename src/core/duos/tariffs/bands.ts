import type { Entry } from '../../../model/document.js';
import { monthOf } from '../../../model/time.js';
import { optionalText, text } from '../../../model/values.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { wholeFile } from '../admission.js';
import { reopenAll } from '../billing/accounts.js';
import { BAND_COLUMNS } from '../billing/columns.js';
import { LOADING } from '../findings.js';
import type { BandRow } from './store.js';
import { replaceBands } from './store.js';
import { misspelling } from './timetable.js';

export function checkColumn({ findings }: IncomingFile, entry: Entry, band: string): void {
  if (BAND_COLUMNS.includes(band)) return;
  const message = `The detail file has no column ${band}, so a bill in this band will stop. Use one of ${BAND_COLUMNS.join(', ')}.`;
  findings.record(entry, LOADING.unbillableBand, message, { field: 'band' });
}

function bandOf({ values, number }: Entry): BandRow {
  return {
    tariff: text(values, 'tariff'),
    effective: optionalText(values, 'effective') ?? '',
    position: number,
    band: text(values, 'band'),
    months: text(values, 'months'),
    days: text(values, 'days'),
    from: text(values, 'from'),
    to: text(values, 'to'),
  };
}

export const bandsHandler: Handler = {
  id: 'duos.bands',
  async apply(file, { ledger }) {
    const rows: BandRow[] = [];
    for await (const entries of wholeFile(file)) {
      for (const entry of entries) {
        const row = bandOf(entry);
        const fault = misspelling(row);
        if (fault) file.findings.record(entry, LOADING.band, fault.message, { field: fault.field });
        checkColumn(file, entry, row.band);
        rows.push(row);
      }
    }
    await replaceBands(ledger, rows);
    await reopenAll(ledger, rows.map(({ effective }) => monthOf(effective)).sort()[0]);
  },
};
