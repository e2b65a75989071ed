import type { Migration } from '../../../store/migrations.js';

export const calendarAndObjections: Migration = {
  number: 2,
  name: 'calendar and objections',
  async up(schema) {
    await schema.table('simel_holidays', { date: 'text', name: 'text?' }, { key: ['date'] });
    await schema.table(
      'simel_published_dates',
      { month: 'text', milestone: 'text', date: 'text' },
      { key: ['month', 'milestone'] },
    );
    await schema.table(
      'simel_early_closures',
      { retailer: 'text', through: 'text', date: 'text' },
      { key: ['retailer', 'through'] },
    );
    await schema.table(
      'simel_objections',
      {
        id: 'text',
        kind: 'text',
        scope: 'text',
        month: 'text',
        subject: 'text',
        distributor: 'text',
        retailer: 'text',
        secondRetailer: 'text?',
        reason: 'text',
        published: 'text?',
        proposed: 'text?',
        comment: 'text?',
        toSelfObjection: 'integer',
        receivedAt: 'text',
        file: 'integer',
        answer: 'text?',
        review: 'text?',
        allowed: 'text?',
        acknowledged: 'integer',
      },
      { key: ['id'], indexes: [['subject', 'month'], ['month']] },
    );
    await schema.table('simel_acknowledged', { day: 'text' }, { key: ['day'] });
    await schema.table('simel_editions', { publication: 'text', rank: 'text', name: 'text' }, { key: ['publication'] });
    await schema.table(
      'simel_published',
      {
        format: 'text',
        publication: 'text',
        number: 'integer',
        month: 'text',
        party: 'text',
        closure: 'text?',
        file: 'integer',
        record: 'text',
      },
      { key: ['format', 'publication', 'number'] },
    );
  },
};
