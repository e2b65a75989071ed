import { Big, decimalOf } from '../../../model/decimal.js';
import { groupBy } from '../../../model/grouping.js';
import { type Complaint, NUMBER, SUPPLY } from '../findings.js';
import { isTracked } from '../register/assessments.js';
import { assessmentsByUnit, numberPages, type Property, propertiesOf } from '../register/store.js';
import { keyOf, nameOf } from '../register/vg-number.js';
import { historiesOf } from '../valuations/store.js';
import { imbalanceOf, tenancyTotals } from '../valuations/tenancies.js';
import { type Amounts, standing } from '../valuations/valuation.js';
import { type Line, numbersOf, type Run } from './run.js';
import { clearSupplied, type Supplied, saveSupplied, suppliedOf } from './store.js';
import type { ValuationReports } from './valuation-reports.js';

/** Knows which units a file has named, to find those named twice, those not named, and tenancies that do not add up. */
export class RollCall {
  readonly #weighsTenancies: boolean;

  constructor(
    private readonly run: Run,
    private readonly year: number,
  ) {
    this.#weighsTenancies = run.settings.tenancy || run.context.config.tenanciesMustEqualHeader;
  }

  /** Takes note of a batch, and gives the complaint to each line that repeats an earlier one. */
  async call(lines: Line[]): Promise<Map<Line, Complaint>> {
    const { ledger, config } = this.run.context;
    const called = await suppliedOf(ledger, numbersOf(lines));
    const fresh: Supplied[] = [];
    const repeats = new Map<Line, Complaint>();
    for (const line of lines) {
      const { unit, entry } = line;
      const first = called.get(keyOf(unit));
      if (first) {
        const message = `${nameOf(unit, config)} is also on line ${first.line}. Keep one, or send the later in a file of its own.`;
        repeats.set(line, { kind: NUMBER.repeated, message });
        continue;
      }
      const supplied = { vgNumber: unit.vgNumber, tenancy: unit.tenancy, line: entry.line, amounts: null };
      called.set(keyOf(unit), supplied);
      fresh.push(supplied);
    }
    await saveSupplied(ledger, fresh);
    return repeats;
  }

  /** A run that only reports leaves no valuations to add up afterwards, so their amounts are noted here. */
  async noteAmounts(accepted: [Line, Amounts][]): Promise<void> {
    if (!this.#weighsTenancies) return;
    const rows = accepted.map(([{ unit, entry }, amounts]) => ({
      ...unit,
      line: entry.line,
      amounts: JSON.stringify(amounts),
    }));
    await saveSupplied(this.run.context.ledger, rows);
  }

  async finish(reports: ValuationReports): Promise<void> {
    const { settings, context } = this.run;
    const pages = settings.missing || this.#weighsTenancies ? numberPages(context.ledger, {}) : [];
    for await (const numbers of pages) {
      const known = [...(await propertiesOf(context.ledger, numbers)).values()];
      const properties = known.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
      const supplied = await suppliedOf(context.ledger, numbers);
      if (settings.missing)
        await this.#listMissing(
          properties.filter((unit) => !supplied.has(keyOf(unit))),
          reports,
        );
      if (this.#weighsTenancies) await this.#weigh(properties, supplied, reports);
    }
    await clearSupplied(context.ledger);
  }

  async #listMissing(absent: Property[], reports: ValuationReports): Promise<void> {
    const { file, settings, context } = this.run;
    const numbers = settings.tracking.length > 0 ? absent.map(({ vgNumber }) => vgNumber) : [];
    const assessments = await assessmentsByUnit(context.ledger, numbers);
    for (const property of absent) {
      if (property.status !== 'current' || !isTracked(assessments.get(keyOf(property))?.[0], settings.tracking))
        continue;
      const message = `The file has no value for ${nameOf(property, context.config)}. Ask for it, or make it historic.`;
      file.findings.file(NUMBER.missing, message, { value: property.vgNumber });
      reports.missing.add(property);
    }
  }

  async #weigh(properties: Property[], supplied: Map<string, Supplied>, reports: ValuationReports): Promise<void> {
    const { file, context } = this.run;
    const live = properties.filter(({ status }) => status !== 'historic');
    const families = [...groupBy(live, ({ vgNumber }) => vgNumber)].filter(
      ([, units]) => units.some(({ tenancy }) => tenancy !== '') && units.some((unit) => supplied.has(keyOf(unit))),
    );
    const histories = await historiesOf(
      context.ledger,
      families.map(([vgNumber]) => vgNumber),
    );
    const amountsOf = (key: string): Amounts => ({
      ...standing(histories.get(key) ?? [], this.year)?.amounts,
      ...JSON.parse(supplied.get(key)?.amounts ?? '{}'),
    });
    for (const [vgNumber, units] of families) {
      const header = { vgNumber, tenancy: '' };
      const tenancies = units.flatMap((unit) => (unit.tenancy ? [{ ...unit, amounts: amountsOf(keyOf(unit)) }] : []));
      for (const sum of tenancyTotals(
        amountsOf(keyOf(header)),
        tenancies.map(({ amounts }) => amounts),
      )) {
        const { type, total, header: headerValue } = sum;
        for (const { tenancy, amounts } of tenancies)
          reports.tenancy.add({ vgNumber, type, tenancy, value: amounts[type]?.value });
        const difference = headerValue && decimalOf(new Big(total).minus(headerValue));
        reports.tenancy.add({ vgNumber, type, tenancy: 'total', value: total, headerValue, difference });
        const imbalance = context.config.tenanciesMustEqualHeader && imbalanceOf(sum);
        if (!imbalance) continue;
        const message = `${nameOf(header, context.config)}: ${imbalance}. It gets no rateable value until they agree.`;
        file.findings.file(SUPPLY.tenancies, message, { value: vgNumber });
      }
    }
  }
}
