import { tableDataset } from '../../dataset.js';
import type { RegisterReading } from './content.js';
import type { ReadingRow } from './store.js';

export const readingsDataset = tableDataset<ReadingRow>({
  id: 'umig.readings',
  title: 'Indexes and volumes (E11), in their latest version',
  table: 'umig_readings',
  key: ['ean', 'day', 'reason'],
  narrow: ['ean'],
  columns: [
    'ean',
    'supplier',
    'reason',
    'from',
    'to',
    'register',
    'index',
    'volume',
    'estimated',
    'version',
    'issuedAt',
  ],
  records({ ean, supplier, reason, from, day, registers, version, issuedAt }) {
    const reading = { ean, supplier, reason, from, to: day, version, issuedAt };
    const read: RegisterReading[] = JSON.parse(registers ?? '[]');
    return read.length > 0 ? read.map((register) => ({ ...reading, ...register })) : reading;
  },
});
