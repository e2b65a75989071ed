import type { DataRecord, Entry } from '../../../model/document.js';
import { addMonths, monthOf } from '../../../model/time.js';
import { flag, optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { wholeFile } from '../admission.js';
import { reopenAll } from '../billing/accounts.js';
import { BAND_COLUMNS } from '../billing/columns.js';
import { LOADING } from '../findings.js';
import { RUNS } from '../pso/runs.js';
import type { BandRow, RateRow, ReadDate, TariffRule } from './store.js';
import { allRates, replaceBands, replaceTariffRules, saveRates, saveReadDates } from './store.js';
import { misspelling } from './timetable.js';

function checkColumn({ findings }: IncomingFile, entry: Entry, band: string): void {
  if (BAND_COLUMNS.includes(band)) return;
  const message = `The detail file has no column ${band}, so a bill in this band will stop. Use one of ${BAND_COLUMNS.join(', ')}.`;
  findings.record(entry, LOADING.unbillableBand, message, { field: 'band' });
}

function bandOf({ values, number }: Entry): BandRow {
  return {
    tariff: text(values, 'tariff'),
    effective: optionalText(values, 'effective') ?? '',
    position: number,
    band: text(values, 'band'),
    months: text(values, 'months'),
    days: text(values, 'days'),
    from: text(values, 'from'),
    to: text(values, 'to'),
  };
}

const bandsHandler: Handler = {
  id: 'duos.bands',
  async apply(file, { ledger }) {
    const rows: BandRow[] = [];
    for await (const entries of wholeFile(file)) {
      for (const entry of entries) {
        const row = bandOf(entry);
        const { field, example } = misspelling(row) ?? {};
        if (field) file.findings.record(entry, LOADING.band, `Write ${field} as ${example}.`, { field });
        checkColumn(file, entry, row.band);
        rows.push(row);
      }
    }
    await replaceBands(ledger, rows);
    await reopenAll(ledger, rows.map(({ effective }) => monthOf(effective)).sort()[0]);
  },
};

function rateOf(values: DataRecord): RateRow {
  const charge = text(values, 'charge');
  const band = optionalText(values, 'band')?.replaceAll(' ', '') ?? null;
  return {
    tariff: text(values, 'tariff'),
    charge,
    series: charge === 'standing' || charge === 'capacity' ? '' : (band ?? ''),
    from: text(values, 'from'),
    band,
    rate: text(values, 'rate'),
    per: optionalText(values, 'per'),
    threshold: optionalText(values, 'threshold'),
  };
}

function flawIn({ charge, band, per, threshold }: RateRow): [field: string, message: string] | undefined {
  const timed = charge === 'standing' || charge === 'capacity';
  if (timed && !per) return ['per', `Say whether the ${charge} charge is for a day, month, quarter or year.`];
  if (!timed && per) return ['per', `A ${charge} rate is not for a length of time. Leave per empty.`];
  if (charge === 'unit' && !band) return ['band', 'Give the band of a unit rate.'];
  if (charge === 'reactive' && threshold === null) return ['threshold', 'Give the kVArh that are free for each kWh.'];
  if (charge === 'pso' && band && !RUNS.some((run) => run === band)) {
    return ['band', `A PSO price is for one of the runs ${RUNS.join(', ')}, or for all if this is empty.`];
  }
  return undefined;
}

function signatureOf({ tariff, charge, from, band, rate, per, threshold }: RateRow): string {
  return [tariff, charge, from, band, rate, per, threshold].join();
}

const ratesHandler: Handler = {
  id: 'duos.rates',
  async apply(file, { ledger }) {
    const known = new Set((await allRates(ledger)).map(signatureOf));
    for await (const entries of file.batches()) {
      const rows = entries.flatMap((entry) => {
        const row = rateOf(entry.values);
        const [field, message] = flawIn(row) ?? [];
        if (message) file.findings.record(entry, LOADING.incomplete, message, { field });
        else if (row.charge === 'unit') checkColumn(file, entry, row.series);
        return entry.refused ? [] : [row];
      });
      await saveRates(ledger, rows);
      // A period that is billed in one month may end in the next, on a late reading.
      const changed = rows.filter((row) => !known.has(signatureOf(row)));
      await reopenAll(ledger, changed.map(({ from }) => addMonths(monthOf(from), -1)).sort()[0]);
    }
  },
};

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
