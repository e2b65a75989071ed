import type { Migration } from '../../store/migrations.js';

export const consoleTables: Migration = {
  number: 2,
  name: 'console',
  async up(schema) {
    await schema.table(
      'tokens',
      { hash: 'text', name: 'text', role: 'text', partner: 'text?', issuedAt: 'text', revokedAt: 'text?' },
      { key: ['hash'] },
    );
    await schema.table(
      'dismissals',
      { file: 'integer', status: 'text', attempt: 'integer', reason: 'text' },
      { key: ['file'] },
    );
    await schema.index('files', ['format', 'id']);
    await schema.index('files', ['market', 'id']);
    await schema.index('files', ['createdAt', 'status']);
  },
};
