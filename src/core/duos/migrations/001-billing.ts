import type { Migration } from '../../../store/migrations.js';
import type { ColumnKind, Schema } from '../../../store/schema.js';

/** Text columns, of which those that end in `?` may be null. */
function texts(names: string): Record<string, ColumnKind> {
  return Object.fromEntries(
    names.split(' ').map((name) => [name.replace('?', ''), name.endsWith('?') ? 'text?' : 'text']),
  );
}

async function tariffs(schema: Schema): Promise<void> {
  await schema.table(
    'duos_bands',
    { ...texts('tariff effective band months days from to'), position: 'integer' },
    { key: ['tariff', 'effective', 'position'] },
  );
  await schema.table('duos_rates', texts('tariff charge series from band? rate per? threshold?'), {
    key: ['tariff', 'charge', 'series', 'from'],
  });
  await schema.table(
    'duos_tariff_rules',
    {
      position: 'integer',
      ...texts('tariff group? voltage? configuration? kind? micFrom? micBelow? distanceFrom? distanceBelow?'),
    },
    { key: ['position'] },
  );
  await schema.table(
    'duos_read_schedule',
    { ...texts('cycle date'), cancelled: 'integer' },
    { key: ['cycle', 'date'] },
  );
}

async function meterData(schema: Schema): Promise<void> {
  await schema.table(
    'duos_meter_points',
    {
      ...texts('mprn from to? kind supplier? tariff? mic? capacity? group? voltage? configuration? distance?'),
      ...texts('micAgreed? cycle? dailyKwh?'),
      energised: 'integer',
      boughtOut: 'integer',
      vacant: 'integer',
      file: 'integer',
    },
    { key: ['mprn', 'from'] },
  );
  await schema.table(
    'duos_interval_days',
    { ...texts('mprn day active reactive apparent'), version: 'integer' },
    { key: ['mprn', 'day'] },
  );
  await schema.table(
    'duos_readings',
    {
      ...texts('mprn meter register date type timeslot reading multiplier usageFactor? received withdrawal?'),
      digits: 'integer?',
      final: 'integer',
      file: 'integer?',
    },
    { key: ['mprn', 'meter', 'register', 'date', 'type'] },
  );
  await schema.table('duos_capacities', texts('mprn from capacity basis'), { key: ['mprn', 'from'] });
  await schema.table('duos_adjustments', texts('mprn reference from to charge band? quantity? amount? reason?'), {
    key: ['mprn', 'reference'],
  });
}

async function bills(schema: Schema): Promise<void> {
  await schema.table('duos_months', texts('month'), { key: ['month'] });
  await schema.table('duos_accounts', texts('mprn due'), { key: ['mprn'] });
  await schema.table('duos_held', texts('mprn month code message'), { key: ['mprn', 'month', 'code'] });
  await schema.table(
    'duos_invoices',
    { ...texts('invoice kind supplier month date net vat total'), items: 'integer', file: 'integer' },
    { key: ['invoice'] },
  );
  await schema.table(
    'duos_items',
    {
      ...texts('invoice item issued month periodMonth supplier mprn type category tariff from to adjustment?'),
      ...texts('net vat lines reverses? reversedBy?'),
      position: 'integer',
    },
    { key: ['invoice', 'position'], indexes: [['mprn', 'periodMonth']] },
  );
}

async function levies(schema: Schema): Promise<void> {
  await schema.table(
    'duos_transaction_prices',
    { ...texts('type from price'), fieldwork: 'integer' },
    { key: ['type', 'from'] },
  );
  await schema.table(
    'duos_transactions',
    texts('id supplier date type mprn? reference? quantity price? net? invoice?'),
    {
      key: ['id'],
      indexes: [['invoice']],
    },
  );
  await schema.table(
    'duos_pso_volumes',
    { report: 'integer', ...texts('month run supplier voltage tariff kwh') },
    { key: ['report', 'supplier', 'voltage', 'tariff'] },
  );
  await schema.table(
    'duos_pso_charges',
    { report: 'integer', ...texts('supplier tariff invoice month run kwh price charge previously net') },
    { key: ['report', 'supplier', 'tariff'] },
  );
  await schema.table('duos_pso_entries', texts('supplier month adjustment? reason? outstanding? invoice?'), {
    key: ['supplier', 'month'],
  });
}

export const billing: Migration = {
  number: 1,
  name: 'billing',
  async up(schema) {
    for (const create of [tariffs, meterData, bills, levies]) await create(schema);
    await schema.table('duos_billed_settings', { settings: 'text' }, { key: ['settings'] });
  },
};
