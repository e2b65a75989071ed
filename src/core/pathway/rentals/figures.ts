import { decimalOf, sumOf } from '../../../model/decimal.js';
import type { DataRecord } from '../../../model/document.js';
import { optionalText } from '../../../model/values.js';
import type { Dataset } from '../../dataset.js';
import type { PathwayConfig } from '../config.js';
import { Report } from '../reports/report.js';
import { ANALYSIS_FIGURES, analysisOf } from './analysis.js';
import { indicatorOf, type Rental } from './rental.js';
import { areaValidationOf, equivalentArea, floorRent, groupRent, totalArea, totalGrossRent } from './rents.js';
import { rentalPages } from './store.js';

const AMOUNTS = ['annualValue', 'totalGrossRent', 'area', 'equivalentArea', ...ANALYSIS_FIGURES] as const;
const COLUMNS = [
  'assessment',
  'period',
  'indicator',
  'exemptCode',
  'includedWith',
  ...AMOUNTS,
  'areaValidation',
] as const;

type Column = (typeof COLUMNS)[number];

/** Everything that is worked out from a rental record. */
export function figuresOf(rental: Rental, config: PathwayConfig): Record<Column, string | number | null> {
  const { assessment, period, primary, annualValue } = rental;
  return {
    assessment,
    period,
    indicator: indicatorOf(rental),
    exemptCode: optionalText(rental.fields, 'exemptCode'),
    includedWith: primary,
    annualValue,
    totalGrossRent: decimalOf(totalGrossRent(rental)),
    area: decimalOf(totalArea(rental)),
    equivalentArea: decimalOf(sumOf(rental.floors.map(equivalentArea))),
    areaValidation: areaValidationOf(rental),
    ...analysisOf(rental, config),
  };
}

export function rentalReport(): Report<Column> {
  return new Report({ name: 'rentals', title: 'Rental assessments', columns: COLUMNS, amounts: AMOUNTS });
}

function rentalDataset(
  about: Pick<Dataset, 'id' | 'title' | 'columns'>,
  recordsOf: (rental: Rental, config: PathwayConfig) => DataRecord[],
): Dataset<PathwayConfig> {
  return {
    ...about,
    async *rows({ ledger, config }) {
      for await (const rentals of rentalPages(ledger)) {
        yield rentals.flatMap((rental) =>
          recordsOf(rental, config).map((record) => ({
            ...record,
            assessment: rental.assessment,
            period: rental.period,
          })),
        );
      }
    },
  };
}

function withGrossRent(item: DataRecord, [rent]: ReturnType<typeof floorRent>): DataRecord {
  return { ...item, grossRent: rent ? decimalOf(rent.gross) : null };
}

const FLOOR_COLUMNS = ['floor', 'usage', 'area', 'areaValidation', 'equivalentPercent', 'equivalentArea', 'rate'];
const GROUP_COLUMNS = ['unitType', 'quantity', 'frequency', 'rentPerUnit'];

export const rentalDatasets = [
  rentalDataset({ id: 'pathway.rentals', title: 'Rental records', columns: COLUMNS }, (rental, config) => [
    figuresOf(rental, config),
  ]),
  rentalDataset(
    {
      id: 'pathway.rental-fields',
      title: 'What rental records were given',
      columns: ['assessment', 'period', 'field', 'value'],
    },
    ({ fields }) => Object.entries(fields).map(([field, value]) => ({ field, value })),
  ),
  rentalDataset(
    {
      id: 'pathway.rental-floors',
      title: 'Rental floors',
      columns: ['assessment', 'period', ...FLOOR_COLUMNS, 'netPercent', 'grossRent', 'includedWith'],
    },
    ({ floors }) =>
      floors.map((floor) => ({
        ...withGrossRent(floor, floorRent(floor)),
        equivalentArea: decimalOf(equivalentArea(floor)),
      })),
  ),
  rentalDataset(
    {
      id: 'pathway.rental-groups',
      title: 'Rental groups',
      columns: ['assessment', 'period', ...GROUP_COLUMNS, 'netPercent', 'grossRent'],
    },
    ({ groups }) => groups.map((group) => withGrossRent(group, groupRent(group))),
  ),
];
