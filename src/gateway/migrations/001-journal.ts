import type { Migration } from '../../store/migrations.js';

export const journalTables: Migration = {
  number: 1,
  name: 'journal',
  async up(schema) {
    await schema.table('bodies', { id: 'id', size: 'integer', head: 'bytes?' });
    await schema.table(
      'body_chunks',
      { body: 'integer', number: 'integer', bytes: 'bytes' },
      { key: ['body', 'number'] },
    );
    await schema.table(
      'files',
      {
        id: 'id',
        direction: 'text',
        partner: 'text',
        name: 'text',
        format: 'text?',
        status: 'text',
        body: 'integer?',
        sha256: 'text?',
        size: 'integer',
        parent: 'integer?',
        arrival: 'integer',
        createdAt: 'text',
        attempt: 'integer?',
        market: 'text?',
        party: 'text?',
        reference: 'text?',
        answerDue: 'text?',
        problem: 'text?',
      },
      {
        indexes: [
          ['status', 'id'],
          ['partner', 'id'],
          ['status', 'partner', 'arrival', 'id'],
          ['name', 'sha256'],
        ],
      },
    );
    await schema.index('files', ['parent'], { given: 'parent' });
    await schema.index('files', ['reference'], { given: 'reference' });
    await schema.index('files', ['status', 'answerDue'], { given: 'answerDue' });
    await schema.column('files', 'tries', 'integer', 0);
    await schema.column('files', 'nextTry', 'integer', 0);
    await schema.table(
      'attempts',
      {
        file: 'integer',
        number: 'integer',
        at: 'text',
        actor: 'text',
        name: 'text',
        body: 'integer?',
        format: 'text?',
        status: 'text',
        accepted: 'integer',
        rejected: 'integer',
        skipped: 'integer',
        request: 'text',
        effect: 'text?',
        loaded: 'text',
        findings: 'text',
        findingsOmitted: 'integer',
      },
      { key: ['file', 'number'] },
    );
    await schema.table(
      'events',
      { id: 'id', file: 'integer?', at: 'text', actor: 'text', action: 'text', detail: 'text?' },
      { indexes: [['file']] },
    );
    await schema.table('file_codes', { code: 'text', file: 'integer' }, { key: ['code', 'file'], indexes: [['file']] });
    await schema.table('file_keys', { key: 'text', file: 'integer' }, { key: ['key', 'file'] });
    await schema.table('counters', { name: 'text', value: 'integer' }, { key: ['name'] });
    await schema.table(
      'collected',
      { partner: 'text', name: 'text', stamp: 'text', sha256: 'text?' },
      { key: ['partner', 'name'] },
    );
    await schema.table(
      'mailboxes',
      { partner: 'text', side: 'text', lastGood: 'text?', problem: 'text?', since: 'text?' },
      { key: ['partner', 'side'] },
    );
    await schema.table(
      'routings',
      {
        id: 'id',
        file: 'integer',
        destination: 'text',
        out: 'integer',
        name: 'text',
        body: 'integer?',
        format: 'text?',
        loaded: 'text',
      },
      { indexes: [['file']] },
    );
    await schema.table('alerts', { id: 'id', matter: 'text', unsent: 'text?' });
    await schema.index('alerts', ['matter'], { unique: true });
    await schema.index('alerts', ['id'], { given: 'unsent' });
  },
};
