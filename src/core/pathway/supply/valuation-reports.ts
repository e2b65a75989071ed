import { Big, type Decimal, decimalOf } from '../../../model/decimal.js';
import { sendReport } from '../reports/delivery.js';
import { Report } from '../reports/report.js';
import { differsBy, percentChange } from '../valuations/change.js';
import type { ValueColumn } from '../valuations/columns.js';
import type { Amounts, Proposal, Revision, Valuation } from '../valuations/valuation.js';
import type { Run } from './run.js';
import { reports, updates } from './settings.js';
import { saveUpdates, type UpdateRow } from './store.js';

/** What a run makes of one record. */
export interface Outcome {
  proposal: Proposal;
  /** Absent when an earlier attempt has loaded it. */
  revision: Revision | undefined;
  correction: number | undefined;
  /** The valuation that it is compared with. */
  last: Valuation | undefined;
}

/** The figures of one valuation type. The gain or loss is over the valuations that have a last value. */
class Tally {
  valuations = 0;
  compared = 0;
  total = new Big(0);
  before = new Big(0);
  after = new Big(0);

  add(value: Decimal, last: Decimal | undefined): void {
    this.valuations += 1;
    this.total = this.total.plus(value);
    if (last === undefined) return;
    this.compared += 1;
    this.before = this.before.plus(last);
    this.after = this.after.plus(value);
  }
}

function actionOf({ revision }: Outcome): string {
  if (!revision) return 'loaded earlier';
  if (!revision.before) return 'new';
  return revision.before.correction === revision.after.correction ? 'override' : 'correction';
}

export const SUMMARY_FIGURES = ['valuations', 'total', 'compared', 'totalBefore', 'totalAfter', 'change'] as const;

/** The reports of a run's valuations. */
export class ValuationReports {
  readonly detail = new Report({
    name: 'detail',
    title: 'Valuations in detail',
    columns: [
      'vgNumber',
      'tenancy',
      'action',
      'correction',
      'type',
      'value',
      'adjusted',
      'lastYear',
      'lastValue',
      'change',
    ],
    amounts: ['value', 'adjusted', 'lastValue', 'change'],
  });
  readonly difference = new Report({
    name: 'difference',
    title: 'Percentage differences',
    columns: ['vgNumber', 'tenancy', 'type', 'value', 'lastYear', 'lastValue', 'change'],
    amounts: ['value', 'lastValue', 'change'],
  });
  readonly improvements = new Report({
    name: 'improvements',
    title: 'Increases due to improvements',
    columns: ['vgNumber', 'tenancy', 'improvements', 'lastYear', 'lastImprovements', 'increase', 'description'],
    amounts: ['improvements', 'lastImprovements', 'increase'],
  });
  readonly tenancy = new Report({
    name: 'tenancy',
    title: 'Tenancy valuations',
    columns: ['vgNumber', 'type', 'tenancy', 'value', 'headerValue', 'difference'],
    amounts: ['value', 'headerValue', 'difference'],
  });
  readonly missing = new Report({
    name: 'missing',
    title: 'Current numbers with no value in the file',
    columns: ['vgNumber', 'tenancy', 'address'],
  });
  readonly #tallies = new Map<string, Tally>();
  readonly #detailed: boolean;

  constructor(
    private readonly run: Run,
    private readonly columns: ValueColumn[],
    private readonly year: number,
  ) {
    this.#detailed = reports(run.settings.valuations) && run.settings.report === 'detail';
  }

  add(outcome: Outcome): void {
    const { proposal, correction, last } = outcome;
    const { vgNumber, tenancy } = proposal;
    const { minDifference, improvements } = this.run.settings;
    const action = actionOf(outcome);
    for (const [type, { value, adjusted }] of Object.entries(proposal.amounts)) {
      const lastValue = last?.amounts[type]?.value;
      const lastYear = lastValue && last?.year;
      const change = percentChange(lastValue, value);
      const row = { vgNumber, tenancy, action, correction, type, value, adjusted, lastYear, lastValue, change };
      this.#tallyOf(type).add(value, lastValue);
      if (this.#detailed) this.detail.add(row);
      if (minDifference && lastValue && differsBy(lastValue, value, minDifference)) this.difference.add(row);
    }
    if (improvements && last) this.#noteImprovements(proposal, last);
  }

  async finish(): Promise<void> {
    const { file, settings, context } = this.run;
    const totals = this.#totals();
    if (updates(settings.valuations)) await saveUpdates(context.ledger, totals);
    const summary = new Report({
      name: 'summary',
      title: 'Valuations in summary',
      columns: ['type', 'column', ...SUMMARY_FIGURES],
      amounts: SUMMARY_FIGURES,
    });
    for (const total of totals)
      summary.add({ ...total, column: this.columns.find(({ type }) => type === total.type)?.name });

    const wanted: [Report<string>, boolean][] = [
      [summary, reports(settings.valuations)],
      [this.detail, this.#detailed],
      [this.difference, settings.minDifference !== undefined],
      [this.tenancy, settings.tenancy],
      [this.improvements, settings.improvements],
      [this.missing, settings.missing],
    ];
    const notes = [
      `Valuation year ${this.year}${settings.effective ? `, effective ${settings.effective}` : ''}.`,
      `Changes are in percent, since ${settings.compareYear ?? 'the last valuation'}.`,
    ];
    for (const [report, asked] of wanted) if (asked) await sendReport(report, file, context, notes);
  }

  #tallyOf(type: string): Tally {
    const tally = this.#tallies.get(type) ?? new Tally();
    this.#tallies.set(type, tally);
    return tally;
  }

  #totals(): UpdateRow[] {
    const { id: file, name } = this.run.file;
    return [...this.#tallies].map(([type, { valuations, compared, total, before, after }]) => {
      const [totalBefore, totalAfter] = [decimalOf(before), decimalOf(after)];
      const figures = { valuations, total: decimalOf(total), compared, totalBefore, totalAfter };
      return { file, name, year: this.year, type, ...figures, change: percentChange(totalBefore, totalAfter) };
    });
  }

  /** Their own valuation type, or else what the capital value has above the land's. */
  #improvementsIn(amounts: Amounts): Big | undefined {
    const { improvementsType, capitalType, landType } = this.run.context.config;
    const [stated, capital, land] = [amounts[improvementsType], amounts[capitalType], amounts[landType]];
    return stated ? new Big(stated.value) : capital && land && new Big(capital.value).minus(land.value);
  }

  #noteImprovements({ vgNumber, tenancy, description, amounts }: Proposal, last: Valuation): void {
    const [now, before] = [this.#improvementsIn(amounts), this.#improvementsIn(last.amounts)];
    if (!now || !before || now.lte(before)) return;
    const figures = {
      improvements: decimalOf(now),
      lastImprovements: decimalOf(before),
      increase: decimalOf(now.minus(before)),
    };
    this.improvements.add({ vgNumber, tenancy, description, lastYear: last.year, ...figures });
  }
}
