import type { Migration } from '../../../store/migrations.js';
import type { Schema } from '../../../store/schema.js';

const PERIOD = { from: 'text', to: 'text?' } as const;

const TENURE = {
  ...PERIOD,
  distributor: 'text',
  retailer: 'text',
  pointType: 'text',
  voltage: 'text',
  tariff: 'text',
  timeBands: 'text',
  province: 'text',
} as const;

async function referenceTables(schema: Schema): Promise<void> {
  await schema.table('simel_participants', { code: 'text', kind: 'text', ...PERIOD }, { key: ['code', 'kind'] });
  await schema.table(
    'simel_delegations',
    { participant: 'text', delegate: 'text', ...PERIOD },
    { key: ['participant', 'from'] },
  );
  await schema.table(
    'simel_combinations',
    { voltage: 'text', tariff: 'text', timeBands: 'text', ...PERIOD },
    { key: ['voltage', 'tariff', 'timeBands', 'from'] },
  );
  await schema.table('simel_codes', { list: 'text', code: 'text', meaning: 'text?' }, { key: ['list', 'code'] });
}

async function registers(schema: Schema): Promise<void> {
  const register = (table: string, id: string, columns: Parameters<Schema['table']>[1]): Promise<void> =>
    schema.table(
      table,
      { [id]: 'text', ...TENURE, ...columns },
      {
        key: [id, 'from'],
        indexes: [
          ['distributor', id],
          ['retailer', id],
        ],
      },
    );
  await register('simel_supply_points', 'cups', {
    name: 'text?',
    taxId: 'text?',
    connection: 'text',
    power: 'text',
    cnae: 'text?',
  });
  await register('simel_aggregations', 'aggregation', {});
  const declared = { month: 'text', list: 'text', file: 'integer' } as const;
  await register('simel_monthly_points', 'cups', { ...declared, power: 'text', remotelyManaged: 'integer' });
  await register('simel_monthly_energy', 'cups', {
    ...declared,
    origin: 'text',
    demandType: 'text',
    measurement: 'text?',
    activeIn: 'text',
    activeOut: 'text?',
    reactive1: 'text?',
    reactive2: 'text?',
    reactive3: 'text?',
    reactive4: 'text?',
    other1: 'text?',
    other2: 'text?',
    other3: 'text?',
    other4: 'text?',
  });
}

export const pointsAndMeasures: Migration = {
  number: 1,
  name: 'points and measures',
  async up(schema) {
    await schema.table(
      'simel_received',
      { name: 'text', file: 'integer', at: 'text' },
      { key: ['name'], indexes: [['at']] },
    );
    await referenceTables(schema);
    await registers(schema);
    for (const kind of ['point', 'aggregation', 'type5', 'remainder']) {
      await schema.table(
        `simel_${kind}_days`,
        { subject: 'text', day: 'text', series: 'text', hours: 'text' },
        { key: ['subject', 'day', 'series'] },
      );
    }
    await schema.table(
      'simel_closures',
      { month: 'text', event: 'text', due: 'text', at: 'text', files: 'integer?' },
      { key: ['month', 'event'] },
    );
    await schema.table(
      'simel_issued',
      { month: 'text', format: 'text', kind: 'text', code: 'text', period: 'text' },
      { key: ['month', 'format', 'kind', 'code', 'period'] },
    );
    await schema.table(
      'simel_annulments',
      { cups: 'text', scope: 'text', file: 'integer', origin: 'text?' },
      { key: ['cups', 'scope', 'file'] },
    );
  },
};
