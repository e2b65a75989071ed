import type { Migration } from '../../../store/migrations.js';

export const pointsAndMeasures: Migration = {
  number: 1,
  name: 'points and measures',
  async up(schema) {
    await schema.table('simel_received', { name: 'text', file: 'integer' }, { key: ['name'] });
    await schema.table(
      'simel_participants',
      { code: 'text', kind: 'text', from: 'text', to: 'text?' },
      { key: ['code', 'kind'] },
    );
    await schema.table(
      'simel_supply_points',
      {
        cups: 'text',
        from: 'text',
        to: 'text?',
        name: 'text?',
        taxId: 'text?',
        distributor: 'text',
        retailer: 'text',
        pointType: 'text',
        voltage: 'text',
        tariff: 'text',
        timeBands: 'text',
        connection: 'text',
        province: 'text',
        power: 'text',
        cnae: 'text?',
      },
      { key: ['cups', 'from'] },
    );
    await schema.table('simel_measure_days', { cups: 'text', day: 'text', hours: 'text' }, { key: ['cups', 'day'] });
  },
};
