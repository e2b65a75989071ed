import type { Migration } from '../../../store/migrations.js';

export const stated: Migration = {
  number: 2,
  name: 'what a supply has stated',
  up: (schema) =>
    schema.table(
      'pathway_stated',
      { vgNumber: 'text', subject: 'text', value: 'text', line: 'integer' },
      { key: ['vgNumber', 'subject'] },
    ),
};
