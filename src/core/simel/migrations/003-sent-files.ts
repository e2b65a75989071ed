import type { Migration } from '../../../store/migrations.js';

export const sentFiles: Migration = {
  number: 3,
  name: 'sent files',
  up: (schema) =>
    schema.table('simel_sent', { stem: 'text', version: 'integer', file: 'integer' }, { key: ['stem', 'version'] }),
};
