import type { DataRecord, Entry } from '../../../model/document.js';
import { flag, optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { isEmptyPeriod, pointsIn, smallBatches } from '../admission.js';
import { LOADING } from '../findings.js';
import { warningOfRivals } from '../rivals.js';
import { determineTariff } from '../tariffs/determination.js';
import { allTariffRules, type TariffRule } from '../tariffs/store.js';
import { CHARACTERISTICS, revisePoints } from './revision.js';
import { type Slice, slicesOf } from './store.js';
import { displacedBy, firstDifference, withRow } from './timeline.js';

function sliceOf(values: DataRecord, file: number): Slice {
  return {
    mprn: text(values, 'mprn'),
    from: text(values, 'from'),
    to: optionalText(values, 'to'),
    kind: text(values, 'kind'),
    supplier: optionalText(values, 'supplier'),
    tariff: optionalText(values, 'tariff'),
    energised: Number(flag(values, 'energised')),
    mic: optionalText(values, 'mic'),
    capacity: optionalText(values, 'capacity'),
    group: optionalText(values, 'group'),
    voltage: optionalText(values, 'voltage'),
    configuration: optionalText(values, 'configuration'),
    distance: optionalText(values, 'distance'),
    micAgreed: optionalText(values, 'micAgreed'),
    boughtOut: Number(flag(values, 'boughtOut')),
    cycle: optionalText(values, 'cycle'),
    vacant: Number(flag(values, 'vacant')),
    dailyKwh: optionalText(values, 'dailyKwh'),
    file,
  };
}

function check(file: IncomingFile, entry: Entry, row: Slice, rules: TariffRule[]): void {
  if (isEmptyPeriod(file, entry, row)) return;
  if (row.kind === 'unmetered' && row.dailyKwh === null) {
    file.findings.record(entry, LOADING.incomplete, "Give an unmetered point's kWh for a day.", { field: 'dailyKwh' });
  }
  const determined = determineTariff(rules, row);
  if (row.tariff && determined && determined !== row.tariff) {
    const message = `The determination table gives ${determined}. ${row.tariff} is billed until you correct it.`;
    file.findings.record(entry, LOADING.tariffDiffers, message, { field: 'tariff', expected: determined });
  }
}

export const meterPointsHandler: Handler = {
  id: 'duos.meter-points',
  async apply(file, { ledger }) {
    const rules = await allTariffRules(ledger);
    const checkRival = warningOfRivals(file, 'If both hold, correct the day on which one starts.');
    for await (const entries of smallBatches(file)) {
      const before = await slicesOf(ledger, pointsIn(entries));
      const after = new Map<string, Slice[]>();
      for (const entry of entries) {
        const row = sliceOf(entry.values, file.id);
        const rows = after.get(row.mprn) ?? before.get(row.mprn) ?? [];
        const revised = withRow(rows, row);
        const [displaced] = displacedBy(row, rows);
        check(file, entry, row, rules);
        if (displaced && !entry.refused && firstDifference(rows, revised, CHARACTERISTICS)) {
          file.findings.record(entry, LOADING.superseded, `This row replaces the one from ${displaced.from}.`);
        }
        if (!entry.refused) checkRival(entry);
        if (!entry.refused) after.set(row.mprn, revised);
      }
      await revisePoints(ledger, before, after);
    }
  },
};

export const meterPointsDataset = tableDataset<Slice>({
  id: 'duos.meter-points',
  title: 'Meter points',
  table: 'duos_meter_points',
  key: ['mprn', 'from'],
  narrow: ['mprn', 'supplier'],
  columns: ['mprn', 'from', 'to', ...CHARACTERISTICS],
  records: (row) => ({
    ...row,
    energised: Boolean(row.energised),
    boughtOut: Boolean(row.boughtOut),
    vacant: Boolean(row.vacant),
  }),
});
