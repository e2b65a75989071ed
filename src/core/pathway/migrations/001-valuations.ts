import type { Migration } from '../../../store/migrations.js';
import type { Schema } from '../../../store/schema.js';

const UNIT = { vgNumber: 'text', tenancy: 'text' } as const;
const UNIT_KEY = ['vgNumber', 'tenancy'];

async function register(schema: Schema): Promise<void> {
  await schema.table(
    'pathway_codes',
    { list: 'text', code: 'text', description: 'text?', active: 'integer', sequence: 'integer?', unitBased: 'integer' },
    { key: ['list', 'code'] },
  );
  await schema.table(
    'pathway_properties',
    { ...UNIT, status: 'text', statusDate: 'text?', address: 'text?' },
    { key: UNIT_KEY },
  );
  await schema.table(
    'pathway_assessments',
    {
      assessment: 'text',
      vgNumber: 'text?',
      tenancy: 'text',
      status: 'text',
      percentage: 'text?',
      entitlement: 'text?',
      totalEntitlement: 'text?',
      address: 'text?',
      owner: 'text?',
      ratepayer: 'text?',
      postalAddress: 'text?',
      ward: 'text?',
      reference: 'text?',
      activities: 'text?',
      nonRateable: 'text?',
      partNonRateable: 'integer',
      lowestFloor: 'text?',
      highestFloor: 'text?',
    },
    { key: ['assessment'], indexes: [['vgNumber']] },
  );
}

async function values(schema: Schema): Promise<void> {
  await schema.table(
    'pathway_valuations',
    {
      ...UNIT,
      year: 'integer',
      correction: 'integer',
      effective: 'text',
      amounts: 'text',
      status: 'text',
      description: 'text?',
      reason: 'text?',
      remarks: 'text?',
      calculated: 'text?',
      imported: 'text?',
      noticeDate: 'text?',
      origin: 'text',
    },
    { key: [...UNIT_KEY, 'year', 'correction'] },
  );
  await schema.table('pathway_audit', {
    id: 'id',
    day: 'text',
    vgNumber: 'text?',
    tenancy: 'text',
    assessment: 'text?',
    year: 'integer?',
    correction: 'integer?',
    type: 'text?',
    change: 'text',
    before: 'text?',
    after: 'text?',
    origin: 'text',
    removed: 'integer',
  });
  await schema.table(
    'pathway_generated',
    { kind: 'text', ...UNIT, year: 'integer', effective: 'text?', type: 'text', value: 'text', basis: 'text' },
    { key: ['kind', ...UNIT_KEY] },
  );
  await schema.table(
    'pathway_rateable',
    {
      assessment: 'text',
      year: 'integer',
      effective: 'text',
      type: 'text',
      value: 'text',
      percentage: 'text',
      ...UNIT,
      valuationYear: 'integer',
      correction: 'integer',
    },
    { key: ['assessment', 'year', 'effective', 'type'], indexes: [['vgNumber']] },
  );
}

async function supplies(schema: Schema): Promise<void> {
  await schema.table('pathway_supplied', { ...UNIT, line: 'integer', amounts: 'text?' }, { key: UNIT_KEY });
  await schema.table(
    'pathway_details',
    {
      ...UNIT,
      kind: 'text',
      level: 'text',
      slot: 'text',
      value: 'text',
      assessment: 'text?',
      period: 'integer?',
      suspended: 'text?',
      units: 'integer?',
      rateability: 'text?',
      run: 'integer',
    },
    { key: [...UNIT_KEY, 'kind', 'level', 'slot'] },
  );
  await schema.table('pathway_appraisals', { ...UNIT, year: 'integer', data: 'text' }, { key: [...UNIT_KEY, 'year'] });
  await schema.table(
    'pathway_updates',
    {
      file: 'integer',
      year: 'integer',
      type: 'text',
      name: 'text',
      valuations: 'integer',
      total: 'text',
      compared: 'integer',
      totalBefore: 'text',
      totalAfter: 'text',
      change: 'text?',
    },
    { key: ['file', 'year', 'type'] },
  );
}

export const valuations: Migration = {
  number: 1,
  name: 'valuations',
  async up(schema) {
    await register(schema);
    await values(schema);
    await supplies(schema);
    await schema.table(
      'pathway_objections',
      { number: 'text', ...UNIT, year: 'integer', correction: 'integer', data: 'text' },
      { key: ['number'] },
    );
    await schema.table(
      'pathway_rentals',
      { assessment: 'text', period: 'integer', data: 'text', primary: 'text?', annualValue: 'text?' },
      { key: ['assessment', 'period'], indexes: [['primary']] },
    );
    await schema.table(
      'pathway_stated',
      { vgNumber: 'text', subject: 'text', value: 'text', line: 'integer' },
      { key: ['vgNumber', 'subject'] },
    );
  },
};
