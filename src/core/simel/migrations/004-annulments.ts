import type { Migration } from '../../../store/migrations.js';

export const annulments: Migration = {
  number: 4,
  name: 'annulments',
  up: (schema) =>
    schema.table(
      'simel_annulments',
      { cups: 'text', scope: 'text', file: 'integer', origin: 'text?' },
      { key: ['cups', 'scope', 'file'] },
    ),
};
