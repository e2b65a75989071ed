import type { Migration } from '../../../store/migrations.js';

export const interchangeTables: Migration = {
  number: 2,
  name: 'interchanges',
  async up(schema) {
    const key = ['party', 'reference'];
    await schema.table('umig_received_interchanges', { party: 'text', reference: 'text', file: 'integer' }, { key });
    await schema.table('umig_refused_interchanges', { party: 'text', reference: 'text' }, { key });
    await schema.table('umig_answered_files', { file: 'integer', digest: 'text' }, { key: ['file'] });
  },
};
