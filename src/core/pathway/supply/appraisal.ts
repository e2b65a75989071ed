import type { Catalog } from '../../../formats/catalog.js';
import type { ValueField } from '../../../formats/schema/field.js';
import type { DataRecord } from '../../../model/document.js';
import { quoted, Unreadable } from '../../../model/finding.js';
import { optionalText } from '../../../model/values.js';
import { complain, remark } from '../complaints.js';
import { CODE, type Complaint, SUPPLY } from '../findings.js';
import { keyOf, nameOf } from '../register/vg-number.js';
import { sendReport } from '../reports/delivery.js';
import { Report } from '../reports/report.js';
import { historiesOf } from '../valuations/store.js';
import { standing } from '../valuations/valuation.js';
import { checkContradictions } from './contradictions.js';
import { isLive, type Line, numbersOf, type Part, type Run, yearOf } from './run.js';
import { reports, updates } from './settings.js';
import { appraisalsOf, saveAppraisals } from './store.js';

/** New Zealand's mass appraisal data: its fields and code lists are those of the built-in layout, in any layout. */
export function appraisalFields(formats: Catalog): ValueField[] {
  const definition = formats.get('pathway.mass-appraisal');
  const fields = definition.codec === 'delimited' ? (definition.fields ?? []) : [];
  return fields.filter(({ name }) => name !== 'vgNumber' && name !== 'tenancy');
}

function unlisted({ name, values, partial }: ValueField, record: DataRecord): Complaint | undefined {
  const written = values && !partial ? optionalText(record, name)?.toUpperCase() : undefined;
  // A roll's category goes on after its two letters, with the decade and the quality.
  const code = name === 'category' ? written?.slice(0, 2) : written;
  if (!values || code === undefined || Object.hasOwn(values, code)) return undefined;
  const message = `${name} ${quoted(code)} is not in its list. \`gridpost formats pathway.mass-appraisal\` shows the codes.`;
  return { kind: CODE.other, field: name, message };
}

class AppraisalPart implements Part {
  readonly updates: boolean;
  readonly #report = new Report({
    name: 'appraisal',
    title: 'Mass appraisal data',
    columns: ['vgNumber', 'tenancy', 'action', 'changed'],
  });

  constructor(
    private readonly run: Run,
    private readonly fields: ValueField[],
    private readonly year: number,
    /** Whether this run brings the valuation of a line, which appraisal data hangs on. */
    private readonly isValued: (line: Line) => boolean,
  ) {
    this.updates = updates(run.settings.massAppraisal);
  }

  async check(all: Line[], binding: boolean): Promise<void> {
    const { file, context, codes } = this.run;
    const lines = all.filter(isLive);
    const histories = await historiesOf(context.ledger, numbersOf(lines));
    for (const line of lines) {
      const { entry, unit } = line;
      const valued = this.isValued(line) || standing(histories.get(keyOf(unit)) ?? [], this.year);
      const message = `${nameOf(unit, context.config)} has no valuation for ${this.year}. Load that first.`;
      (binding && !entry.loaded ? complain : remark)(file.findings, entry, [
        valued ? undefined : { kind: SUPPLY.noValuation, message },
        ...this.fields.map((field) => unlisted(field, entry.values)),
        codes.complaintAbout('land-zones', optionalText(entry.values, 'landZoneGroup'), 'landZoneGroup'),
        codes.complaintAbout('land-uses', optionalText(entry.values, 'landUse'), 'landUse'),
      ]);
    }
    await checkContradictions(all, this.run, ({ entry }) =>
      this.fields.flatMap(({ name }) => {
        const value = entry.values[name] ?? null;
        return value === null ? [] : [{ field: name, slot: 'appraisal', value: String(value), binding }];
      }),
    );
  }

  async apply(lines: Line[]): Promise<void> {
    const { year } = this;
    const { ledger } = this.run.context;
    const stored = (await appraisalsOf(ledger, numbersOf(lines))).filter((row) => row.year === year);
    const known = new Map(stored.map((row): [string, DataRecord] => [keyOf(row), JSON.parse(row.data)]));
    const rows = lines.flatMap(({ entry, unit }) => {
      const before = known.get(keyOf(unit));
      const given = this.fields.map(({ name }) => [name, entry.values[name] ?? null] as const);
      const changed = given.filter(([name, value]) => value !== null && value !== before?.[name]);
      const data = { ...before, ...Object.fromEntries(changed) };
      const action = before ? 'update' : 'add';
      if (reports(this.run.settings.massAppraisal))
        this.#report.add({ ...unit, action, changed: changed.map(([name]) => name).join(' ') });
      known.set(keyOf(unit), data);
      return this.updates && !entry.loaded ? [{ ...unit, year, data: JSON.stringify(data) }] : [];
    });
    await saveAppraisals(ledger, rows);
  }

  async finish(): Promise<void> {
    const { file, context, settings } = this.run;
    if (reports(settings.massAppraisal))
      await sendReport(this.#report, file, context, [`Valuation year ${this.year}.`]);
  }
}

export function appraisalPart(run: Run, isValued: (line: Line) => boolean): Part | undefined {
  if (run.settings.massAppraisal === 'off') return undefined;
  const fields = appraisalFields(run.context.formats).filter((field) =>
    run.columns.some(({ name }) => name === field.name),
  );
  if (fields.length > 0) return new AppraisalPart(run, fields, yearOf(run), isValued);
  throw new Unreadable(SUPPLY.settings, 'massAppraisal needs fields that are named as in pathway.mass-appraisal.');
}
