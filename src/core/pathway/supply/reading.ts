import { canonical } from '../../../codecs/values/numbers.js';
import { Big, type Decimal } from '../../../model/decimal.js';
import type { DataRecord } from '../../../model/document.js';
import { quoted, Unreadable } from '../../../model/finding.js';
import { type Day, isDay } from '../../../model/time.js';
import { optionalText } from '../../../model/values.js';
import { todayOf } from '../config.js';
import { type Complaint, SUPPLY } from '../findings.js';
import type { ValueColumn } from '../valuations/columns.js';
import type { Amounts, Proposal } from '../valuations/valuation.js';
import type { Line, Run } from './run.js';

const LONGEST_REMARKS = 100;

function unusable(field: string, message: string): Complaint {
  return { kind: SUPPLY.invalidValue, field, message };
}

/** A layout may give an amount as text, which the codec has then not checked. */
function amountOf(field: string, written: string, complaints: (Complaint | undefined)[]): Decimal | undefined {
  const value = /^[+-]?[\d.]+$/.test(written) ? canonical(written) : undefined;
  if (value === undefined) complaints.push(unusable(field, `${field} ${quoted(written)} is not a number. Correct it.`));
  else if (value.startsWith('-'))
    complaints.push({ kind: SUPPLY.negative, field, message: `${field} is ${value}. A valuation is 0 or more.` });
  return value;
}

/** Turns a supply's records into proposed valuations. */
export class SupplyReader {
  readonly #today: Day;
  readonly #leftOut = new Set<string>();
  /** Values first, so that each adjusted value finds its own. */
  readonly #columns: ValueColumn[];

  constructor(
    private readonly run: Run,
    columns: ValueColumn[],
    private readonly year: number,
    private readonly origin: string,
  ) {
    this.#today = todayOf(run.context);
    this.#columns = columns.toSorted((a, b) => Number(a.adjusted) - Number(b.adjusted));
  }

  /** Whether a record is of a type that carries valuations. */
  isAboutValues(values: DataRecord): boolean {
    return this.#columns.some(({ name }) => name in values);
  }

  hasValues(values: DataRecord): boolean {
    return this.#columns.some(({ name }) => (values[name] ?? null) !== null);
  }

  columnOf(type: string): string | undefined {
    return this.#columns.find((column) => column.type === type)?.name;
  }

  /** What a record proposes. What is wrong with it is added to `complaints`. */
  read({ entry, unit }: Line, complaints: (Complaint | undefined)[]): Proposal {
    const { values } = entry;
    const proposal: Proposal = {
      vgNumber: unit.vgNumber,
      tenancy: unit.tenancy,
      year: this.year,
      effective: optionalText(values, 'effective') ?? this.run.settings.effective ?? '',
      amounts: this.#amountsIn(values, complaints),
      description: optionalText(values, 'description'),
      reason: optionalText(values, 'reason')?.toUpperCase() ?? null,
      remarks: optionalText(values, 'remarks'),
      calculated: optionalText(values, 'calculated'),
      imported: this.#today,
      origin: this.origin,
    };
    complaints.push(
      this.#otherYear(values),
      this.#badDate(values, 'effective', proposal.effective),
      this.#badDate(values, 'calculated', proposal.calculated),
      this.run.codes.complaintAbout('reasons', proposal.reason, 'reason'),
      this.#longRemarks(proposal),
      this.#disagreement(values, proposal),
    );
    return proposal;
  }

  #amountsIn(values: DataRecord, complaints: (Complaint | undefined)[]): Amounts {
    const amounts: Amounts = {};
    for (const { name, type, adjusted } of this.#columns) {
      const written = optionalText(values, name);
      if (written === null) continue;
      if (type === undefined) {
        this.#leaveOut(name);
        continue;
      }
      const value = amountOf(name, written, complaints);
      if (value === undefined) continue;
      const amount = amounts[type];
      if (adjusted && amount) amount.adjusted = value;
      else if (adjusted) complaints.push(unusable(name, `An adjusted value needs its ${type} value beside it.`));
      else if (amount) complaints.push(unusable(name, `Two columns give the ${type} value. Leave one empty.`));
      else amounts[type] = { value };
      complaints.push(this.run.codes.complaintAbout('valuation-types', type, name));
    }
    this.#addImprovements(values, amounts, complaints);
    return amounts;
  }

  /** New Zealand's rolls state the improvements, which a council may keep as a valuation type or not. */
  #addImprovements(values: DataRecord, amounts: Amounts, complaints: (Complaint | undefined)[]): void {
    const { improvementsType } = this.run.context.config;
    const written = optionalText(values, 'improvementsValue');
    if (written === null || this.run.settings.ignore.includes('IMPROVEMENTSVALUE')) return;
    const value = amountOf('improvementsValue', written, complaints);
    if (value && this.run.codes.find('valuation-types', improvementsType)?.active)
      amounts[improvementsType] ??= { value };
  }

  #leaveOut(name: string): void {
    if (this.#leftOut.has(name)) return;
    this.#leftOut.add(name);
    const advice = `Add the type to pathway.valuation-types, or leave the column out with --set ignore=${name}.`;
    this.run.file.findings.file(SUPPLY.unmapped, `The column ${name} is of no valuation type. ${advice}`, {
      field: name,
    });
  }

  #otherYear(values: DataRecord): Complaint | undefined {
    const stated = optionalText(values, 'year');
    if (stated === null || Number(stated) === this.year) return undefined;
    const message = `The record is of ${stated}, but ${this.year} is being loaded. Correct it, or the setting year.`;
    return { kind: SUPPLY.wrongYear, field: 'year', message };
  }

  #badDate(values: DataRecord, field: string, day: string | null): Complaint | undefined {
    if (day === '')
      return unusable(field, 'The record has no effective date. Give it one, or --set effective=yyyy-mm-dd.');
    if (day === null || day !== values[field] || isDay(day)) return undefined;
    throw new Unreadable(SUPPLY.settings, `The layout must give ${field} the type date.`, { field });
  }

  #longRemarks({ remarks }: Proposal): Complaint | undefined {
    if (remarks === null || remarks.length <= LONGEST_REMARKS) return undefined;
    return unusable('remarks', `The remarks have ${remarks.length} characters. Shorten them to ${LONGEST_REMARKS}.`);
  }

  #disagreement(values: DataRecord, { amounts }: Proposal): Complaint | undefined {
    const { landType, capitalType, improvementsType } = this.run.context.config;
    const improvements = amounts[improvementsType]?.value ?? canonical(optionalText(values, 'improvementsValue') ?? '');
    const [land, capital] = [amounts[landType]?.value, amounts[capitalType]?.value];
    if (!improvements || !land || !capital || new Big(land).plus(improvements).eq(capital)) return undefined;
    const message = `Land of ${land} and improvements of ${improvements} do not make the capital value, ${capital}.`;
    return { kind: SUPPLY.sum, field: this.columnOf(capitalType), message };
  }
}
