import type { DataRecord } from '../../../model/document.js';
import { tableDataset } from '../../dataset.js';
import { BRUSSELS, type UmigContext } from '../config.js';
import { quartersOf } from '../measures/calendar.js';
import { kWOf } from '../measures/energy.js';
import { sendToSuppliers } from '../send-to-suppliers.js';
import { energiesOf, type SeriesRow, saveSeries, unsentSeries } from './store.js';

const SERIES_A_FILE = 1000;

function valuesOf(row: SeriesRow): DataRecord[] {
  const energies = energiesOf(row);
  return quartersOf(row.day).map(({ start, end }, at) => ({
    start,
    end,
    value: kWOf(energies[at] ?? Number.NaN),
    estimated: row.estimated[at] === '1',
  }));
}

function recordOf(row: SeriesRow): DataRecord {
  const { ean, day, direction } = row;
  return { ean, direction, from: BRUSSELS.startOf(day), to: BRUSSELS.endOf(day), minutes: 15, values: valuesOf(row) };
}

export async function sendSeries(context: UmigContext): Promise<void> {
  for (;;) {
    const rows = await unsentSeries(context.ledger, SERIES_A_FILE);
    if (rows.length === 0) return;
    await sendToSuppliers(context, 'umig.E13', rows, recordOf);
    await saveSeries(
      context.ledger,
      rows.map((row) => ({ ...row, unsent: 0 })),
    );
  }
}

export const seriesDataset = tableDataset<SeriesRow>({
  id: 'umig.series',
  title: 'Quarter-hour values (E13), in their latest version',
  table: 'umig_series',
  key: ['ean', 'day', 'direction'],
  narrow: ['ean', 'day', 'direction', 'supplier'],
  columns: ['ean', 'supplier', 'direction', 'day', 'start', 'end', 'value', 'estimated', 'version', 'issuedAt'],
  curve: {
    series: ['ean', 'direction'],
    start: 'start',
    end: 'end',
    values: ['value'],
    unit: 'kW',
    estimated: 'estimated',
  },
  records(row) {
    const { ean, supplier, direction, day, version, issuedAt } = row;
    return valuesOf(row).map((value) => ({ ean, supplier, direction, day, ...value, version, issuedAt }));
  },
});
