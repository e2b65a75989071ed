import { Unreadable } from '../../../model/finding.js';
import { complain, remark } from '../complaints.js';
import { currentPeriodOf } from '../config.js';
import { type Complaint, SUPPLY } from '../findings.js';
import { isTracked } from '../register/assessments.js';
import { assessmentsByUnit } from '../register/store.js';
import { keyOf } from '../register/vg-number.js';
import { sendReport } from '../reports/delivery.js';
import { Report } from '../reports/report.js';
import { Extract } from '../valuations/extract.js';
import { checkContradictions, type Fact } from './contradictions.js';
import { EXTRAS, GIS_REFERENCE, type Statement } from './extras.js';
import { isLive, type Line, numbersOf, type Part, type Run } from './run.js';
import { EXTRA_NAMES, type ExtraName, type RunType, reports, updates } from './settings.js';
import { DETAIL_KEY, type Detail, deleteDetails, detailPages, detailsOf, saveDetails } from './store.js';

export const DETAIL_COLUMNS = [
  'vgNumber',
  'tenancy',
  'assessment',
  'kind',
  'level',
  'slot',
  'value',
  'period',
  'suspended',
  'units',
  'rateability',
] as const;

const BLANK = { slot: '', period: null, suspended: null, units: null, rateability: null };

function identityOf(detail: Detail): string {
  return DETAIL_KEY.map((column) => detail[column]).join('\t');
}

/** Where several assessments of a unit have the same detail, each but the first to get it has its number in the slot. */
function inOwnSlot(detail: Detail, known: Map<string, Detail>): Detail {
  const own = { ...detail, slot: `${detail.slot} ${detail.assessment}` };
  const holder = known.get(identityOf(detail))?.assessment ?? detail.assessment;
  return holder !== detail.assessment || known.has(identityOf(own)) ? own : detail;
}

function actionOf(before: Detail | undefined, after: Detail): string {
  if (!before) return 'add';
  return DETAIL_COLUMNS.every((column) => before[column] === after[column]) ? 'keep' : 'change';
}

/** Loads a supply's extras, each by its own run type. */
class DetailsPart implements Part {
  readonly updates: boolean;
  readonly #period: number;
  readonly #import: Extract;
  readonly #report = new Report({
    name: 'extras',
    title: 'Property and rating details',
    columns: ['action', ...DETAIL_COLUMNS, 'before', 'updated'],
  });
  #statements = new Map<Line, [RunType, Statement][]>();
  #number: number | undefined;
  #resumes = false;

  constructor(
    private readonly run: Run,
    private readonly names: ExtraName[],
  ) {
    this.updates = names.some((name) => updates(run.settings[name]));
    this.#period = currentPeriodOf(run.context);
    this.#import = new Extract(run.context.formats.get('pathway.details'));
  }

  async check(lines: Line[], binding: boolean): Promise<void> {
    this.#statements = new Map(lines.filter(isLive).map((line) => [line, this.#statementsOf(line, binding)]));
    await checkContradictions(lines, this.run, (line) => this.#factsOf(line, binding));
  }

  async apply(lines: Line[]): Promise<void> {
    const { ledger, next } = this.run.context;
    this.#number ??= await next('details');
    const known = new Map((await detailsOf(ledger, numbersOf(lines))).map((detail) => [identityOf(detail), detail]));
    const saved: Detail[] = [];
    for (const line of lines) {
      const { entry, unit, assessment } = line;
      this.#resumes ||= entry.loaded;
      for (const [runType, statement] of this.#statements.get(line) ?? []) {
        const stated: Detail = {
          ...BLANK,
          ...unit,
          ...statement,
          assessment: statement.assessment ?? assessment?.assessment ?? null,
          run: this.#number,
        };
        const named = statement.assessment ? inOwnSlot(stated, known) : stated;
        const before = known.get(identityOf(named));
        const after = before
          ? { ...before, ...statement, slot: named.slot, assessment: named.assessment, run: named.run }
          : named;
        const loads = updates(runType) && !entry.loaded;
        this.#note(actionOf(before, after), after, before, runType, loads);
        // A detail that is only reported on is still marked as named, which tells it from those that would be removed.
        const kept = loads ? after : before && { ...before, run: named.run };
        if (!kept) continue;
        known.set(identityOf(kept), kept);
        saved.push(kept);
      }
    }
    await saveDetails(ledger, saved);
  }

  async finish(): Promise<void> {
    const { file, settings, context } = this.run;
    // A replay that adds mended records must not remove what the first attempt, or a later file, has loaded.
    if (settings.gisReferences !== 'off' && !this.#resumes) await this.#removeOtherReferences();
    if (this.names.some((name) => reports(settings[name]))) await sendReport(this.#report, file, context, []);
    if (this.#import.count > 0) await this.#import.send('pathway-details', context.config.importTo, context);
  }

  #factsOf(line: Line, binding: boolean): Fact[] {
    return this.names.flatMap((name) => {
      const refuses = binding && (updates(this.run.settings[name]) || !this.updates);
      return [...EXTRAS[name].read(line, this.run, this.#period)].flatMap((item) =>
        'message' in item ? [] : [{ field: item.kind, slot: item.slot ?? '', value: item.value, binding: refuses }],
      );
    });
  }

  #statementsOf(line: Line, binding: boolean): [RunType, Statement][] {
    return this.names.flatMap((name) => {
      const runType = this.run.settings[name];
      const read = [...EXTRAS[name].read(line, this.run, this.#period)];
      const complaints = read.filter((item): item is Complaint => 'message' in item);
      const refuses = binding && !line.entry.loaded && (updates(runType) || !this.updates);
      (refuses ? complain : remark)(this.run.file.findings, line.entry, complaints);
      return read.flatMap((item): [RunType, Statement][] => ('message' in item ? [] : [[runType, item]]));
    });
  }

  #note(action: string, detail: Detail, before: Detail | undefined, runType: RunType, loads: boolean): void {
    const { run: _, ...facts } = detail;
    if (reports(runType)) this.#report.add({ ...facts, action, before: before?.value, updated: updates(runType) });
    if (loads && action !== 'keep') this.#import.add({ action, ...facts });
  }

  /** A file of GIS references replaces those of every property with a current, tracked assessment. */
  async #removeOtherReferences(): Promise<void> {
    const { settings, context } = this.run;
    const loads = updates(settings.gisReferences);
    for await (const page of detailPages(context.ledger, GIS_REFERENCE)) {
      const unnamed = page.filter(({ run }) => run !== this.#number);
      const assessments = await assessmentsByUnit(
        context.ledger,
        unnamed.map(({ vgNumber }) => vgNumber),
      );
      const stale = unnamed.filter((detail) =>
        assessments.get(keyOf(detail))?.some((assessment) => isTracked(assessment, settings.tracking)),
      );
      for (const detail of stale) this.#note('remove', detail, detail, settings.gisReferences, loads);
      if (loads) await deleteDetails(context.ledger, stale);
    }
  }
}

export function detailsPart(run: Run): Part | undefined {
  const names = EXTRA_NAMES.filter((name) => run.settings[name] !== 'off');
  for (const name of names) {
    const { fields, lacks } = EXTRAS[name];
    const setting = lacks?.(run.settings);
    if (setting) throw new Unreadable(SUPPLY.settings, `${name} needs the setting ${setting}.`);
    if (fields.length > 0 && !run.columns.some((column) => fields.includes(column.name))) {
      throw new Unreadable(
        SUPPLY.settings,
        `${name} needs a field named ${fields.join(' or ')}. Add it to the layout.`,
      );
    }
    const amount = run.columns.find((column) => column.type === 'decimal' && fields.includes(column.name));
    if (amount && run.open && name !== 'subProperties') {
      const advice = 'Send it as pathway.extras, or in a layout that declares it.';
      throw new Unreadable(
        SUPPLY.settings,
        `${amount.name} is read as an amount here, and would lose its zeros. ${advice}`,
      );
    }
  }
  return names.length > 0 ? new DetailsPart(run, names) : undefined;
}
