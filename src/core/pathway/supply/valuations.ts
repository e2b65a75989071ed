import { Unreadable } from '../../../model/finding.js';
import { complain, remark } from '../complaints.js';
import { todayOf } from '../config.js';
import { type Complaint, SUPPLY } from '../findings.js';
import { keyOf, nameOf } from '../register/vg-number.js';
import { differsBy, percentChange } from '../valuations/change.js';
import { type ValueColumn, valueColumns } from '../valuations/columns.js';
import { PathwayImport } from '../valuations/pathway-import.js';
import { historiesOf, saveRevisions } from '../valuations/store.js';
import {
  type Amounts,
  holds,
  type Proposal,
  type Revision,
  revise,
  standing,
  type Valuation,
} from '../valuations/valuation.js';
import { appraisalFields } from './appraisal.js';
import { EXTRAS } from './extras.js';
import { overtakenBy, supplyOrigin } from './origin.js';
import { SupplyReader } from './reading.js';
import { RollCall } from './roll-call.js';
import { isLive, type Line, numbersOf, type Part, type Run, yearOf } from './run.js';
import { EXTRA_NAMES, updates } from './settings.js';
import { type Outcome, ValuationReports } from './valuation-reports.js';

class ValuationsPart implements Part {
  readonly updates: boolean;
  readonly #reader: SupplyReader;
  readonly #reports: ValuationReports;
  readonly #rollCall: RollCall;
  readonly #import: PathwayImport;
  #outcomes = new Map<Line, Outcome>();

  constructor(
    private readonly run: Run,
    columns: ValueColumn[],
    private readonly year: number,
  ) {
    this.updates = updates(run.settings.valuations);
    this.#reader = new SupplyReader(run, columns, year, supplyOrigin(run.file.id, run.settings.correction));
    this.#reports = new ValuationReports(run, columns, year);
    this.#rollCall = new RollCall(run, year);
    this.#import = new PathwayImport(run.context, run.codes);
  }

  async check(all: Line[], binding: boolean): Promise<void> {
    const { file, context } = this.run;
    const lines = all.filter(({ entry }) => this.#reader.isAboutValues(entry.values));
    const valued = lines.filter(({ entry }) => !entry.readable || this.#reader.hasValues(entry.values));
    const repeats = await this.#rollCall.call(valued);
    const histories = await historiesOf(context.ledger, numbersOf(lines));
    this.#outcomes = new Map();
    for (const line of lines.filter(isLive)) {
      const complaints = [repeats.get(line)];
      const proposal = this.#reader.read(line, complaints);
      if (!this.#reader.hasValues(line.entry.values)) {
        complaints.push({
          kind: SUPPLY.noValue,
          message: `The record has no value for ${nameOf(line.unit, context.config)}.`,
        });
      } else if (Object.keys(proposal.amounts).length > 0) {
        const history = histories.get(keyOf(line.unit)) ?? [];
        const outcome = this.#outcomeOf(proposal, history, line);
        const overtaken = overtakenBy(history, outcome, this.run);
        if (overtaken) complaints.push(overtaken);
        else complaints.push(...this.#largeChanges(outcome), ...this.#keptAdjustments(outcome));
        if (!overtaken && !repeats.has(line)) this.#outcomes.set(line, outcome);
      }
      (binding && !line.entry.loaded ? complain : remark)(file.findings, line.entry, complaints);
    }
  }

  /** Whether a line of the batch last checked has a valuation. */
  values(line: Line): boolean {
    return this.#outcomes.has(line);
  }

  async apply(lines: Line[]): Promise<void> {
    const { context } = this.run;
    const accepted: [Line, Amounts][] = [];
    const revisions: Revision[] = [];
    for (const line of lines) {
      const outcome = this.#outcomes.get(line);
      if (!outcome) continue;
      accepted.push([line, outcome.proposal.amounts]);
      this.#reports.add(outcome);
      if (!this.updates || !outcome.revision) continue;
      revisions.push(outcome.revision);
      this.#import.add(outcome.revision.after);
    }
    await saveRevisions(context.ledger, revisions, todayOf(context));
    await this.#rollCall.noteAmounts(accepted);
  }

  async finish(): Promise<void> {
    await this.#rollCall.finish(this.#reports);
    await this.#reports.finish();
    await this.#import.send().catch((error: unknown) => {
      if (!(error instanceof Unreadable)) throw error;
      const { importFormat } = this.run.context.config;
      throw new Unreadable(error.kind, `The Pathway import cannot be written as ${importFormat}: ${error.message}`);
    });
  }

  #outcomeOf(proposal: Proposal, history: Valuation[], { entry }: Line): Outcome {
    const { compareYear, correction } = this.run.settings;
    const own = history.findLast(({ year, origin }) => year === this.year && origin === proposal.origin);
    // A run for the sake of an extra must not add the same correction again.
    const there = own?.effective === proposal.effective && holds(own, proposal.amounts);
    const loaded = there || (entry.loaded && this.updates);
    const others = history.filter((valuation) => !loaded || valuation !== own);
    const earlier = others.findLast(({ year, status }) => year <= this.year && status !== 'rejected');
    const revision = loaded ? undefined : revise(history, proposal, correction);
    return {
      proposal,
      revision,
      correction: (revision?.after ?? own)?.correction,
      last: compareYear === undefined ? earlier : standing(others, compareYear),
    };
  }

  *#largeChanges({ proposal, last }: Outcome): Iterable<Complaint> {
    const { settings, context } = this.run;
    if (!last || settings.minDifference === undefined) return;
    for (const [type, { value }] of Object.entries(proposal.amounts)) {
      const before = last.amounts[type]?.value;
      if (before === undefined || !differsBy(before, value, settings.minDifference)) continue;
      const percent = percentChange(before, value);
      const move = `${type} goes from ${before} in ${last.year} to ${value}${percent ? `, by ${percent}%` : ''}`;
      const message = `${nameOf(proposal, context.config)}: ${move}. Check that it is meant.`;
      yield { kind: SUPPLY.largeChange, field: this.#reader.columnOf(type), message };
    }
  }

  *#keptAdjustments({ proposal, revision }: Outcome): Iterable<Complaint> {
    for (const [type, { value, adjusted }] of Object.entries(revision?.before?.amounts ?? {})) {
      const given = proposal.amounts[type];
      if (!adjusted || !given || given.adjusted || given.value === value) continue;
      const message = `${type} changes, but its adjusted value of ${adjusted} is still rated on. Give a new one if it is out of date.`;
      yield { kind: SUPPLY.adjustedKept, field: this.#reader.columnOf(type), message };
    }
  }
}

function checkSettings({ settings, columns }: Run): void {
  if (settings.effective === undefined && !columns.some(({ name }) => name === 'effective')) {
    throw new Unreadable(
      SUPPLY.settings,
      "Give the effective date: --set effective=yyyy-mm-dd, or in the partner's settings.",
    );
  }
  if (settings.minDifference !== undefined && settings.compareYear === undefined) {
    throw new Unreadable(SUPPLY.settings, 'minDifference needs a year to compare with: --set compareYear=yyyy.');
  }
}

/** Absent when valuations are off, or when the layout has none and the run has other work. */
export function valuationsPart(run: Run): ValuationsPart | undefined {
  const { settings, codes, context, file } = run;
  if (settings.valuations === 'off') return undefined;
  // The appraisal's improvements are words, so a column of numbers by that name is their value.
  const appraised = appraisalFields(context.formats).flatMap(({ name }) => (name === 'improvements' ? [] : name));
  const mapping = {
    types: codes.all('valuation-types'),
    ignored: settings.ignore,
    facts: [...appraised, ...Object.values(EXTRAS).flatMap(({ fields }) => fields)],
    improvementsType: context.config.improvementsType,
    ordered: !run.open,
  };
  const columns = valueColumns(run.columns, mapping);
  if (columns.length === 0) {
    if (settings.massAppraisal !== 'off' || EXTRA_NAMES.some((name) => settings[name] !== 'off')) return undefined;
    throw new Unreadable(
      SUPPLY.settings,
      'The layout has no column of values. Set the run type of what it does hold, such as landUse=update.',
    );
  }
  checkSettings(run);
  for (const { name, type } of columns.filter(({ byPlace }) => byPlace)) {
    file.findings.file(SUPPLY.bySequence, `The column ${name} was read as ${type}, by tape sequence.`, { field: name });
  }
  return new ValuationsPart(run, columns, yearOf(run));
}
