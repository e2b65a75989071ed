import { codecOf } from '../../../codecs/compile.js';
import type { Definition } from '../../../formats/schema/definition.js';
import type { Entry } from '../../../model/document.js';
import { Unreadable } from '../../../model/finding.js';
import { chunksOf } from '../../../store/rows.js';
import type { Handler, IncomingFile } from '../../handler.js';
import type { PathwayConfig, PathwayContext } from '../config.js';
import { SUPPLY } from '../findings.js';
import { CodeLists } from '../register/code-lists.js';
import { NUMBER_FIELDS } from '../register/vg-number.js';
import { appraisalPart } from './appraisal.js';
import { detailsPart } from './details.js';
import { match } from './matching.js';
import { isLive, type Part, type Run } from './run.js';
import { effectOf, type SupplySettings, supplySettings, updates } from './settings.js';
import { clearStated } from './store.js';
import { valuationsPart } from './valuations.js';

type Supply = IncomingFile<SupplySettings>;

/** Few enough that what is made for them is collected young, which keeps a long roll's memory flat. */
const RECORDS_AT_ONCE = 200;

async function runOf(file: Supply, definition: Definition, first: Entry, context: PathwayContext): Promise<Run> {
  const { record, open = false } = (await codecOf(definition)).shape;
  const others = Object.keys(first.values).filter((name) => !record.some((column) => column.name === name));
  const columns = [...record, ...others.map((name) => ({ name, type: 'decimal' as const }))];
  return { file, settings: file.settings, context, codes: await CodeLists.load(context.ledger), columns, open };
}

function partsOf(run: Run): Part[] {
  const { file, columns, context } = run;
  if (!columns.some(({ name }) => NUMBER_FIELDS.includes(name))) {
    const message = `The layout has no ${context.config.terminology}. Name one of its fields ${NUMBER_FIELDS.join(', ')}.`;
    throw new Unreadable(SUPPLY.settings, message);
  }
  const valuations = valuationsPart(run);
  // Appraisal data that is loaded cannot hang on a valuation that is only reported on.
  const bearing = valuations?.updates || !updates(run.settings.massAppraisal) ? valuations : undefined;
  const appraisal = appraisalPart(run, (line) => bearing?.values(line) ?? false);
  const parts = [valuations, appraisal, detailsPart(run)].filter((part) => part !== undefined);
  if (parts.length === 0)
    throw new Unreadable(SUPPLY.settings, 'Every run type is off. Turn on one, such as valuations.');
  if (!parts.some((part) => part.updates)) {
    const message = `Nothing was loaded. To load the file, \`gridpost replay ${file.id}\` with a run type set to update.`;
    file.findings.file(SUPPLY.reportOnly, message);
  }
  return parts;
}

async function take(entries: Entry[], run: Run, parts: Part[]): Promise<void> {
  const loads = parts.some((part) => part.updates);
  // A run that only reports has nothing to skip when it is made again.
  if (!loads) for (const entry of entries) entry.loaded = false;
  const lines = await match(entries, run);
  // What is only reported on must not keep the rest of a record from loading.
  for (const part of parts) await part.check(lines, part.updates || !loads);
  const accepted = lines.filter(isLive);
  for (const part of parts) await part.apply(accepted);
}

async function update(file: Supply, definition: Definition, context: PathwayContext): Promise<void> {
  let started: { run: Run; parts: Part[] } | undefined;
  for await (const entries of file.batches({ all: true })) {
    const [first] = entries;
    if (!started && first) {
      const run = await runOf(file, definition, first, context);
      started = { run, parts: partsOf(run) };
    }
    if (file.findings.refusesFile) return;
    if (!started) continue;
    for (const chunk of chunksOf(entries, RECORDS_AT_ONCE)) await take(chunk, started.run, started.parts);
  }
  for (const part of started?.parts ?? []) if (!file.findings.refusesFile) await part.finish();
  await clearStated(context.ledger);
}

/** Pathway's Valuer General Update, for a supply in any layout. */
export const supplyHandler: Handler<PathwayConfig, SupplySettings> = {
  id: 'pathway.valuations',
  settings: supplySettings,
  effect: effectOf,
  async apply(file, context) {
    try {
      if (file.definition) await update(file, file.definition, context);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      file.findings.file(error.kind, error.message, error.place);
    }
  },
};
