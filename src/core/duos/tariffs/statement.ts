import { groupBy } from '../../../model/grouping.js';
import { contains, type Period } from '../../../model/period.js';
import { joined } from '../../../model/spans.js';
import type { Day } from '../../../model/time.js';
import type { DuosConfig, DuosReadContext } from '../config.js';
import type { BandRow, RateRow, ReadDate, TariffRule } from './store.js';
import { allBands, allRates, allReadDates, allTariffRules } from './store.js';
import { timetableOf } from './timetable.js';

export type Rate = RateRow & Period;

interface StatementRows {
  bands: BandRow[];
  rates: RateRow[];
  rules: TariffRule[];
  readDates: ReadDate[];
}

/** A rate that is only restated does not split a charge. */
function inSuccession(series: RateRow[]): Rate[] {
  const rates = series.map((row, index) => ({ ...row, to: series[index + 1]?.from ?? null }));
  return joined(rates, ['rate', 'band', 'per', 'threshold']);
}

/** The user's Statement of Charges, with all else that is the same for every meter point. */
export class Statement {
  readonly rules: TariffRule[];
  readonly #bands: Map<string, BandRow[]>;
  readonly #rates: Map<string, Rate[]>;
  readonly #readDates: Map<string, ReadDate[]>;
  readonly #timetables = new Map<string, (string | undefined)[]>();

  constructor(
    { bands, rates, rules, readDates }: StatementRows,
    readonly config: DuosConfig,
  ) {
    const series = groupBy(rates, (row) => `${row.tariff} ${row.charge} ${row.series}`);
    this.rules = rules;
    this.#bands = groupBy(bands, (row) => row.tariff);
    this.#rates = groupBy([...series.values()].flatMap(inSuccession), (rate) => `${rate.tariff} ${rate.charge}`);
    this.#readDates = groupBy(readDates, (row) => row.cycle);
  }

  static async load({ ledger, config }: DuosReadContext): Promise<Statement> {
    const rows = {
      bands: await allBands(ledger),
      rates: await allRates(ledger),
      rules: await allTariffRules(ledger),
      readDates: await allReadDates(ledger),
    };
    return new Statement(rows, config);
  }

  rates(tariff: string, charge: string): Rate[] {
    return this.#rates.get(`${tariff} ${charge}`) ?? [];
  }

  rateOn(day: Day, tariff: string, charge: string, series = ''): Rate | undefined {
    return this.rates(tariff, charge).find((rate) => rate.series === series && contains(rate, day));
  }

  hasBand(tariff: string, band: string): boolean {
    return this.#bands.get(tariff)?.some((row) => row.band === band) ?? false;
  }

  timetable(tariff: string, day: Day): (string | undefined)[] {
    const key = `${tariff} ${day}`;
    const timetable = this.#timetables.get(key) ?? timetableOf(this.#bands.get(tariff) ?? [], day);
    this.#timetables.set(key, timetable);
    return timetable;
  }

  bandOf(timeslot: string): string {
    return this.config.timeslots[timeslot] ?? timeslot;
  }

  readDates(cycle: string): Day[] {
    return this.#readDates.get(cycle)?.map(({ date }) => date) ?? [];
  }
}
