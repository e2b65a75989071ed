import { z } from 'zod';
import type { Entry } from '../../../model/document.js';
import { optionalInteger, optionalText, text } from '../../../model/values.js';
import { chunksOf } from '../../../store/rows.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { flagSetting } from '../../settings.js';
import { complain } from '../complaints.js';
import { currentPeriodOf, type PathwayConfig, type PathwayContext } from '../config.js';
import { type Complaint, NUMBER, RENTAL, SUPPLY } from '../findings.js';
import { yearOption } from '../options.js';
import { unknownAssessment } from '../register/assessments.js';
import { CodeLists } from '../register/code-lists.js';
import { type Assessment, assessmentsNumbered } from '../register/store.js';
import { sendReport } from '../reports/delivery.js';
import { calculateAll, closedPeriod } from './calculation.js';
import { identityOf, RENTAL_CHANGES, type RentalChange } from './changes.js';
import { figuresOf, rentalReport } from './figures.js';
import type { Rental } from './rental.js';
import { rentalsOf, saveRentals } from './store.js';
import { wholeRecordComplaints } from './validations.js';

const settings = z.object({ period: yearOption, calculate: flagSetting.default(false) });
type Settings = z.output<typeof settings>;

/** One file of rental valuations, floors or groups, or of all three. */
class RentalImport {
  readonly #period: number;
  readonly #lines = new Map<string, number>();
  readonly #affected = new Set<string>();
  /** Assessments with a refused record: a sum without it would be too low. */
  readonly #incomplete = new Set<string>();

  constructor(
    private readonly change: RentalChange,
    private readonly file: IncomingFile<Settings>,
    private readonly context: PathwayContext,
    private readonly codes: CodeLists,
  ) {
    this.#period = file.settings.period;
  }

  async take(entries: Entry[]): Promise<void> {
    const { ledger } = this.context;
    const numbers = entries.flatMap(({ values }) => optionalText(values, 'assessment') ?? []);
    const holders = await assessmentsNumbered(ledger, numbers);
    const rentals = await rentalsOf(ledger, this.#period, numbers);
    const changed = new Map<string, Rental>();
    for (const entry of entries) {
      const number = optionalText(entry.values, 'assessment') ?? '';
      const repeat = this.#repeat(entry);
      if (!entry.refused && !entry.loaded) {
        complain(this.file.findings, entry, [repeat, this.#otherPeriod(entry)]);
        const rental = this.#changed(entry, holders.get(number), changed.get(number) ?? rentals.get(number));
        if (rental && !entry.refused) changed.set(number, rental);
      }
      (entry.refused ? this.#incomplete : this.#affected).add(number);
    }
    await saveRentals(ledger, changed.values());
  }

  async finish(): Promise<void> {
    const { file, context } = this;
    if (file.settings.calculate) await this.#calculate();
    const report = rentalReport();
    for (const numbers of chunksOf([...this.#affected])) {
      const rentals = await rentalsOf(context.ledger, this.#period, numbers);
      for (const rental of numbers.flatMap((number) => rentals.get(number) ?? []))
        report.add(figuresOf(rental, context.config));
    }
    await sendReport(report, file, context, [`Rating period ${this.#period}.`]);
  }

  async #calculate(): Promise<void> {
    const { findings } = this.file;
    const whole = [...this.#affected].filter((number) => !this.#incomplete.has(number));
    for (const value of [...this.#affected].filter((number) => this.#incomplete.has(number))) {
      findings.part(RENTAL.uncalculated, `Assessment ${value} was not calculated: one of its records was refused.`, {
        value,
      });
    }
    for (const numbers of chunksOf(whole)) {
      for (const [value, { message }] of await calculateAll(numbers, this.#period, this.context)) {
        findings.part(RENTAL.uncalculated, message, { value });
      }
    }
  }

  #changed(entry: Entry, holder: Assessment | undefined, before: Rental | undefined): Rental | undefined {
    const { change, context } = this;
    const { values } = entry;
    const assessment = text(values, 'assessment');
    if (!holder || (!before && !change.creates)) {
      const message = `Assessment ${assessment} has no rental record for ${this.#period}. Load its rental valuation first.`;
      complain(this.file.findings, entry, [
        holder ? { kind: RENTAL.unknown, field: 'assessment', message } : unknownAssessment(assessment),
      ]);
      return undefined;
    }
    const blank = { assessment, period: this.#period, fields: {}, floors: [], groups: [], primary: null };
    const rental = change.applied(values, { ...blank, ...before, annualValue: null });
    const frozen = before && change.creates && this.#period === currentPeriodOf(context);
    complain(this.file.findings, entry, [
      frozen
        ? {
            kind: RENTAL.period,
            message: "The current period's rental analysis cannot be changed. Load it for the next.",
          }
        : undefined,
      ...change.complaints(values, holder),
      this.codes.complaintAbout('exemptions', optionalText(values, 'exemptCode'), 'exemptCode'),
      ...wholeRecordComplaints(rental, context.config),
    ]);
    return rental;
  }

  #repeat({ values, line }: Entry): Complaint | undefined {
    const key = ['assessment', ...this.change.key];
    const first = this.#lines.get(identityOf(values, key));
    if (first !== undefined)
      return {
        kind: NUMBER.repeated,
        message: `Line ${first} has the same ${key.join(', ')}. Tell them apart, or keep one.`,
      };
    this.#lines.set(identityOf(values, key), line);
    return undefined;
  }

  #otherPeriod({ values }: Entry): Complaint | undefined {
    const stated = optionalInteger(values, 'period') ?? this.#period;
    const message = `The record is of period ${stated}, but ${this.#period} is being loaded. Correct it, or the setting period.`;
    return stated === this.#period ? undefined : { kind: SUPPLY.wrongYear, field: 'period', message };
  }
}

function handlerOf(change: RentalChange): Handler<PathwayConfig, Settings> {
  return {
    id: change.format,
    settings,
    effect: ({ period }) => period,
    async apply(file, context) {
      const closed = closedPeriod(file.settings.period, context);
      if (closed && file.findings.file(RENTAL.period, closed)) return;
      const rentals = new RentalImport(change, file, context, await CodeLists.load(context.ledger));
      for await (const entries of file.batches({ all: true })) await rentals.take(entries);
      await rentals.finish();
    },
  };
}

export const rentalHandlers = RENTAL_CHANGES.map(handlerOf);
