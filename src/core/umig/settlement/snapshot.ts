import type { DataRecord } from '../../../model/document.js';
import type { Dataset } from '../../dataset.js';
import { BRUSSELS, type UmigConfig } from '../config.js';
import { INJECTION } from '../points/configuration.js';
import type { SliceRow } from '../points/facts.js';
import { pagesOfPoints } from '../points/store.js';
import type { Slice } from '../points/timeline.js';

/** The snapshot has room for one estimated volume, so a prosumer's is the offtake less the injection. */
function volumeTypeOf({ direction, production }: SliceRow): string {
  if (direction === INJECTION) return 'injection';
  return production ? 'compensated offtake' : 'offtake';
}

function recordOf({ row, contract, slp }: Slice): DataRecord {
  const { ean, direction, annualVolume } = row;
  return { supplier: contract.supplier, ean, slp, direction, annualVolume, volumeType: volumeTypeOf(row) };
}

/** Access points as they stand at the moment of asking: these lists know no time slices. */
function current(about: Omit<Dataset, 'rows'>, includes: (slice: Slice) => boolean): Dataset<UmigConfig> {
  return {
    ...about,
    async *rows({ ledger, now }, where) {
      const today = BRUSSELS.dayOf(now);
      for await (const points of pagesOfPoints(ledger, where.ean)) {
        const slices = points.flatMap((point) => point.on(today) ?? []);
        yield slices.filter(includes).map(recordOf);
      }
    },
  };
}

export const snapshotDataset = current(
  {
    id: 'umig.snapshot',
    title: 'Supplier snapshot',
    columns: ['supplier', 'ean', 'slp', 'direction', 'annualVolume', 'volumeType'],
  },
  ({ contract }) => contract.supplier !== null,
);

export const preAllocationExclusionsDataset = current(
  {
    id: 'umig.pre-allocation-exclusions',
    title: 'Access points that are kept out of the pre-allocation portfolio',
    columns: ['supplier', 'ean', 'slp', 'direction', 'annualVolume'],
  },
  ({ active }) => active,
);
