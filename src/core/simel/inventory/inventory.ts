import { Big } from '../../../model/decimal.js';
import type { DataRecord } from '../../../model/document.js';
import { flag, optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import { Refused } from '../../refused.js';
import { AGGREGATION_OVERLAP, INVENTORY } from '../findings.js';
import { monthlyHandler } from './monthly.js';
import { operatedHandler } from './operated.js';
import { AGGREGATION_OPERATIONS, POINT_OPERATIONS } from './operations.js';
import {
  AGGREGATIONS,
  type Aggregation,
  type Declared,
  MONTHLY_POINTS,
  type MonthlyPoint,
  SUPPLY_POINTS,
  type SupplyPoint,
} from './store.js';
import { AGGREGATION_FIELDS, aggregationKey, type Tenure, tenureOf } from './subjects.js';

const LEAST_POWER = 450;

function givenTenure(values: DataRecord): Tenure {
  return tenureOf(values, { from: text(values, 'from'), to: optionalText(values, 'to') });
}

function supplyPointOf(values: DataRecord): SupplyPoint {
  return {
    cups: text(values, 'cups'),
    name: optionalText(values, 'name'),
    taxId: optionalText(values, 'taxId'),
    connection: text(values, 'connection'),
    power: text(values, 'power'),
    cnae: optionalText(values, 'cnae'),
    ...givenTenure(values),
  };
}

function powerSuitsType({ power }: SupplyPoint): Refused | undefined {
  if (new Big(power).gt(LEAST_POWER)) return undefined;
  const message = `Types 1 and 2 have more than ${LEAST_POWER} kW, unless the point also generates. Check the power.`;
  return new Refused(INVENTORY.lowPower, message, { field: 'power' });
}

function monthlyPointOf(declared: Declared, values: DataRecord): MonthlyPoint {
  return { power: text(values, 'power'), remotelyManaged: Number(flag(values, 'remotelyManaged')), ...declared };
}

const MONTHLY_COLUMNS = ['cups', 'month', 'from', 'to', ...AGGREGATION_FIELDS, 'power', 'remotelyManaged', 'file'];

export const inventory = {
  handlers: [
    operatedHandler({
      format: 'simel.CUPS',
      kind: 'point',
      register: SUPPLY_POINTS,
      operations: POINT_OPERATIONS,
      periodOf: supplyPointOf,
      check: powerSuitsType,
    }),
    operatedHandler({
      format: 'simel.AGCL',
      kind: 'aggregation',
      register: AGGREGATIONS,
      operations: AGGREGATION_OPERATIONS,
      overlap: AGGREGATION_OVERLAP,
      periodOf: (values) => ({ ...givenTenure(values), aggregation: aggregationKey(values) }),
    }),
    monthlyHandler({ format: 'simel.CUPS34', matter: 'inventory', register: MONTHLY_POINTS, rowOf: monthlyPointOf }),
    monthlyHandler({ format: 'simel.CUPS5', matter: 'inventory', register: MONTHLY_POINTS, rowOf: monthlyPointOf }),
  ],
  datasets: [
    tableDataset<SupplyPoint>({
      id: 'simel.supply-points',
      title: 'Supply points of types 1 and 2',
      table: SUPPLY_POINTS.table,
      key: ['cups', 'from'],
      narrow: ['cups', 'distributor', 'retailer'],
      columns: ['cups', 'from', 'to', ...AGGREGATION_FIELDS, 'name', 'taxId', 'connection', 'power', 'cnae'],
    }),
    tableDataset<Aggregation>({
      id: 'simel.aggregations',
      title: 'Aggregations of supply points of types 3 to 5',
      table: AGGREGATIONS.table,
      key: ['aggregation', 'from'],
      narrow: ['aggregation', 'distributor', 'retailer'],
      columns: ['aggregation', 'from', 'to', ...AGGREGATION_FIELDS],
    }),
    tableDataset<MonthlyPoint>({
      id: 'simel.monthly-points',
      title: 'Supply points of types 3 to 5, month by month',
      table: MONTHLY_POINTS.table,
      key: ['cups', 'from'],
      narrow: ['cups', 'month', 'distributor', 'retailer'],
      columns: MONTHLY_COLUMNS,
      records: ({ list: _list, origin: _origin, ...row }) => ({
        ...row,
        remotelyManaged: Boolean(row.remotelyManaged),
      }),
    }),
  ],
};
