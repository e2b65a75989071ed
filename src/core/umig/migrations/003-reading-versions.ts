import type { Migration } from '../../../store/migrations.js';

export const readingVersions: Migration = {
  number: 3,
  name: 'reading versions',
  up: (schema) =>
    schema.table(
      'umig_reading_versions',
      { ean: 'text', day: 'text', reason: 'text', id: 'text', replaces: 'text?', issuedAt: 'text', stands: 'integer' },
      { key: ['ean', 'day', 'reason', 'id'] },
    ),
};
