import type { Migration } from '../../../store/migrations.js';

export const billedSettings: Migration = {
  number: 2,
  name: 'billed settings',
  up: (schema) => schema.table('duos_billed_settings', { settings: 'text' }, { key: ['settings'] }),
};
