import type { DataRecord, Entry } from '../../../model/document.js';
import { addMonths, monthOf } from '../../../model/time.js';
import { optionalText, text } from '../../../model/values.js';
import type { Handler } from '../../handler.js';
import { reopenAll } from '../billing/accounts.js';
import { LOADING } from '../findings.js';
import { RUNS } from '../pso/runs.js';
import { refusingRivals } from '../rivals.js';
import { checkColumn } from './bands.js';
import type { RateRow } from './store.js';
import { allRates, saveRates } from './store.js';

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

function keyOf({ values }: Entry): string[] {
  const { tariff, charge, series, from } = rateOf(values);
  return [tariff, charge, series, from];
}

export const ratesHandler: Handler = {
  id: 'duos.rates',
  async apply(file, { ledger }) {
    const known = new Set((await allRates(ledger)).map(signatureOf));
    const checkRival = refusingRivals(file, 'Keep one rate; join the bands of a capacity with +.', keyOf);
    for await (const entries of file.batches()) {
      const rows = entries.flatMap((entry) => {
        const row = rateOf(entry.values);
        const [field, message] = flawIn(row) ?? [];
        if (message) file.findings.record(entry, LOADING.incomplete, message, { field });
        else if (row.charge === 'unit') checkColumn(file, entry, row.series);
        if (!entry.refused) checkRival(entry);
        return entry.refused ? [] : [row];
      });
      await saveRates(ledger, rows);
      // A period that is billed in one month may end in the next, on a late reading.
      const changed = rows.filter((row) => !known.has(signatureOf(row)));
      await reopenAll(ledger, changed.map(({ from }) => addMonths(monthOf(from), -1)).sort()[0]);
    }
  },
};
