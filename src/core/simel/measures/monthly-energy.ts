import type { DataRecord } from '../../../model/document.js';
import type { Period } from '../../../model/period.js';
import { addMinutes, daysInMonth } from '../../../model/time.js';
import { optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import { monthlyHandler } from '../inventory/monthly.js';
import { type Declared, Register } from '../inventory/store.js';
import { AGGREGATION_FIELDS } from '../inventory/subjects.js';
import { overflowCheck } from './admission.js';
import { MAGNITUDES } from './curves.js';
import { isMidnight } from './hours.js';

const VALUES = [...Object.keys(MAGNITUDES), 'other1', 'other2', 'other3', 'other4'];

/** A point's energy in one period of a month, from INMECL. */
export type MonthlyEnergy = Declared & DataRecord;

export const MONTHLY_ENERGY = new Register<MonthlyEnergy>('simel_monthly_energy', 'cups');

/**
 * Both dates label an hour by its end, so a day starts at hour 01, and the same label twice annuls.
 * The guide also starts a day at hour 00, which can only mean the same midnight.
 */
function periodOf({ from, to }: { from: string; to: string }): Period {
  const label = addMinutes(from, 60);
  const start = isMidnight(label) ? label : from;
  return { from: start, to: to === label ? start : to };
}

function rowOf(declared: Declared, values: DataRecord): MonthlyEnergy {
  const kept = ['measurement', ...VALUES].map((field) => [field, optionalText(values, field)]);
  return { ...declared, demandType: text(values, 'demandType'), ...Object.fromEntries(kept) };
}

export const monthlyEnergyHandler = monthlyHandler({
  format: 'simel.INMECL',
  matter: 'measures',
  register: MONTHLY_ENERGY,
  periodOf,
  rowOf,
  check: (row, { overflow }) =>
    overflowCheck(Object.keys(MAGNITUDES), overflow * 24 * daysInMonth(row.month), 'kWh')(row),
});

export const monthlyEnergyDataset = tableDataset<Declared>({
  id: 'simel.monthly-energy',
  title: 'Monthly energy of supply points of types 3 to 5',
  table: MONTHLY_ENERGY.table,
  key: ['cups', 'from'],
  narrow: ['cups', 'month', 'distributor', 'retailer'],
  columns: [
    'cups',
    'month',
    'from',
    'to',
    ...AGGREGATION_FIELDS,
    'demandType',
    'measurement',
    ...VALUES,
    'origin',
    'file',
  ],
});
