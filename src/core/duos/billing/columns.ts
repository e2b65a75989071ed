import { Big, type Decimal, decimalOf, sumOf } from '../../../model/decimal.js';
import type { DataRecord } from '../../../model/document.js';
import { groupBy } from '../../../model/grouping.js';
import type { Span } from '../../../model/spans.js';
import { optionalText } from '../../../model/values.js';
import { type Line, totalOf } from '../charges/item.js';

/** The detail file's columns for energy. */
export const BAND_COLUMNS = [
  'UNR D01 N01 D02 N02 N03 N04 HT1 HT2 HT3 W1 W2 FR1 FR2 FR3 FR4 KP5 KP6 KP7 KP8',
  'R21 R22 R23 R24 R25 R26 UNMTRD SMO NFD DJD NKP DJPK EW NT',
].flatMap((names) => names.split(' '));

/** The columns of the other charges. Nothing of ours is billed in `mic`, and a service has no column of its own. */
const CHARGE_COLUMNS = {
  standing: 'standing',
  reactive: 'rpc',
  capacity: 'csc',
  'mic-excess': 'mic',
  service: 'standing',
};
const COLUMN_BY_CHARGE = new Map(Object.entries(CHARGE_COLUMNS));

const COLUMNS = [
  ...BAND_COLUMNS.map((band) => ({ charge: 'unit', band })),
  ...['standing', 'capacity', 'reactive', 'mic-excess'].map((charge) => ({ charge, band: null })),
];

/** What one column of a detail line holds. */
export interface Cell {
  charge: string;
  band: string | null;
  quantity: Decimal | null;
  amount: Decimal;
}

function columnOf({ charge, band }: Pick<Line, 'charge' | 'band'>): string {
  return COLUMN_BY_CHARGE.get(charge) ?? band?.toLowerCase() ?? '';
}

/** Lines at several rates add up, but for capacity, which is the same kVA again. */
export function cellOf(lines: Line[]): Cell {
  const { charge = '', band = null } = lines[0] ?? {};
  const quantities = lines.flatMap(({ quantity }) => (quantity === null ? [] : [new Big(quantity)]));
  const [greatest] = quantities.toSorted((a, b) => b.abs().cmp(a.abs()));
  const quantity = greatest ? decimalOf(charge === 'capacity' ? greatest : sumOf(quantities)) : null;
  return { charge, band, quantity, amount: totalOf(lines) };
}

export function cellsOf(lines: Line[]): Map<string, Cell> {
  return new Map([...groupBy(lines, columnOf)].map(([column, own]) => [column, cellOf(own)]));
}

/** An item's lines as the fields of the detail file. */
export function fieldsOf(lines: Line[]): DataRecord {
  const fields: DataRecord = {};
  for (const [column, { quantity, amount }] of cellsOf(lines)) {
    if (column !== 'standing') fields[`${column}Volume`] = quantity;
    fields[`${column}Charge`] = amount;
  }
  return fields;
}

/** The lines that a record of the detail file holds. */
export function linesIn(values: DataRecord, { from, to }: Span): Line[] {
  return COLUMNS.flatMap((column) => {
    const quantity = optionalText(values, `${columnOf(column)}Volume`);
    const amount = optionalText(values, `${columnOf(column)}Charge`) ?? '0';
    if (amount === '0' && (quantity ?? '0') === '0') return [];
    return [{ ...column, from, to, quantity, rate: null, amount, working: '' }];
  });
}
