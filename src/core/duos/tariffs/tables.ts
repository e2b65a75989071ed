import type { Entry } from '../../../model/document.js';
import { monthOf } from '../../../model/time.js';
import { flag, optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import { wholeFile } from '../admission.js';
import { reopenAll } from '../billing/accounts.js';
import { bandsHandler } from './bands.js';
import { ratesHandler } from './rates.js';
import type { BandRow, RateRow, ReadDate, TariffRule } from './store.js';
import { replaceTariffRules, saveReadDates } from './store.js';

function ruleOf({ values, number }: Entry): TariffRule {
  return {
    position: number,
    tariff: text(values, 'tariff'),
    group: optionalText(values, 'group'),
    voltage: optionalText(values, 'voltage'),
    configuration: optionalText(values, 'configuration'),
    kind: optionalText(values, 'kind'),
    micFrom: optionalText(values, 'micFrom'),
    micBelow: optionalText(values, 'micBelow'),
    distanceFrom: optionalText(values, 'distanceFrom'),
    distanceBelow: optionalText(values, 'distanceBelow'),
  };
}

const rulesHandler: Handler = {
  id: 'duos.tariff-rules',
  async apply(file, { ledger }) {
    const rules: TariffRule[] = [];
    for await (const entries of wholeFile(file)) rules.push(...entries.map(ruleOf));
    await replaceTariffRules(ledger, rules);
    await reopenAll(ledger, '');
  },
};

const scheduleHandler: Handler = {
  id: 'duos.read-schedule',
  async apply(file, { ledger }) {
    for await (const entries of file.batches()) {
      const dates = entries.map(({ values }) => ({
        cycle: text(values, 'cycle'),
        date: text(values, 'date'),
        cancelled: Number(flag(values, 'cancelled')),
      }));
      await saveReadDates(ledger, dates);
      await reopenAll(ledger, dates.map(({ date }) => monthOf(date)).sort()[0]);
    }
  },
};

export const tariffHandlers = [bandsHandler, ratesHandler, rulesHandler, scheduleHandler];

export const tariffDatasets = [
  tableDataset<BandRow>({
    id: 'duos.bands',
    title: 'Time bands',
    table: 'duos_bands',
    key: ['tariff', 'effective', 'position'],
    columns: ['tariff', 'band', 'months', 'days', 'from', 'to', 'effective'],
    records: (row) => ({ ...row, effective: row.effective || null }),
  }),
  tableDataset<RateRow>({
    id: 'duos.rates',
    title: 'Rates',
    table: 'duos_rates',
    key: ['tariff', 'charge', 'series', 'from'],
    columns: ['tariff', 'from', 'charge', 'band', 'rate', 'per', 'threshold'],
  }),
  tableDataset<TariffRule>({
    id: 'duos.tariff-rules',
    title: 'Tariff determination table',
    table: 'duos_tariff_rules',
    key: ['position'],
    columns: 'tariff group voltage configuration kind micFrom micBelow distanceFrom distanceBelow'.split(' '),
  }),
  tableDataset<ReadDate>({
    id: 'duos.read-schedule',
    title: 'Read cycles',
    table: 'duos_read_schedule',
    key: ['cycle', 'date'],
    columns: ['cycle', 'date', 'cancelled'],
    records: (row) => ({ ...row, cancelled: Boolean(row.cancelled) }),
  }),
];
