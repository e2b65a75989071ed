import type { Migration } from '../../../store/migrations.js';
import type { Schema } from '../../../store/schema.js';

async function points(schema: Schema): Promise<void> {
  await schema.table(
    'umig_slices',
    {
      ean: 'text',
      from: 'text',
      to: 'text?',
      energy: 'text',
      smart: 'integer',
      meters: 'integer',
      ev: 'integer',
      compensation: 'integer',
      production: 'integer',
      dials: 'integer',
      slp: 'text',
      supplier: 'text?',
      customer: 'text?',
      direction: 'text',
      connected: 'integer',
      power: 'text?',
      productionPower: 'text?',
      annualVolume: 'text?',
      region: 'text?',
      file: 'integer',
    },
    { key: ['ean', 'from'] },
  );
  await schema.table(
    'umig_switches',
    { ean: 'text', date: 'text', kind: 'text', supplier: 'text?', customer: 'text?', status: 'text' },
    { key: ['ean', 'date'] },
  );
  await schema.table('umig_suspensions', { ean: 'text', from: 'text', to: 'text?' }, { key: ['ean', 'from'] });
  await schema.table(
    'umig_requests',
    {
      supplier: 'text',
      id: 'text',
      ean: 'text',
      code: 'text',
      validFrom: 'text',
      state: 'text',
      reason: 'text?',
      madeAt: 'text',
      closedAt: 'text?',
      interchange: 'text?',
    },
    { key: ['supplier', 'id'], indexes: [['ean'], ['state', 'validFrom']] },
  );
  await schema.table('umig_contract_ends', { ean: 'text', date: 'text' }, { key: ['ean', 'date'] });
  await schema.table('umig_agenda', { day: 'text', ean: 'text' }, { key: ['day', 'ean'] });
  await schema.table(
    'umig_master_data',
    { ean: 'text', from: 'text', supplier: 'text', slp: 'text', registers: 'text', id: 'text', issuedAt: 'text' },
    { key: ['ean', 'from'] },
  );
}

async function measures(schema: Schema): Promise<void> {
  await schema.table('umig_progress', { work: 'text', day: 'text' }, { key: ['work'] });
  await schema.table(
    'umig_daily_indexes',
    { ean: 'text', day: 'text', indexes: 'text', counted: 'text' },
    { key: ['ean', 'day'] },
  );
  await schema.table(
    'umig_quarter_indexes',
    { ean: 'text', day: 'text', direction: 'text', indexes: 'text' },
    { key: ['ean', 'day', 'direction'] },
  );
  await schema.table('umig_stale_days', { day: 'text', ean: 'text' }, { key: ['day', 'ean'] });
  await schema.table(
    'umig_series',
    {
      ean: 'text',
      day: 'text',
      direction: 'text',
      supplier: 'text',
      volumes: 'text',
      estimated: 'text',
      version: 'integer',
      issuedAt: 'text',
      unsent: 'integer',
    },
    { key: ['ean', 'day', 'direction'], indexes: [['unsent', 'supplier', 'ean', 'day', 'direction']] },
  );
  await schema.table(
    'umig_readings',
    {
      ean: 'text',
      day: 'text',
      reason: 'text',
      supplier: 'text',
      masterData: 'text?',
      from: 'text?',
      registers: 'text?',
      version: 'integer',
      issuedAt: 'text?',
      review: 'text?',
    },
    { key: ['ean', 'day', 'reason'], indexes: [['review']] },
  );
  await schema.table('umig_periodic_readings', { ean: 'text', date: 'text' }, { key: ['ean', 'date'] });
  await schema.table(
    'umig_tariff_changes',
    { ean: 'text', date: 'text', tariff: 'text', read: 'integer' },
    { key: ['ean', 'date'], indexes: [['read', 'date']] },
  );
}

export const pointsAndMeasures: Migration = {
  number: 1,
  name: 'points and measures',
  async up(schema) {
    await points(schema);
    await measures(schema);
    await schema.table(
      'umig_reading_versions',
      { ean: 'text', day: 'text', reason: 'text', id: 'text', replaces: 'text?', issuedAt: 'text', stands: 'integer' },
      { key: ['ean', 'day', 'reason', 'id'] },
    );
  },
};
