import type { Entry } from '../../../model/document.js';
import { optionalText } from '../../../model/values.js';
import { complain } from '../complaints.js';
import { type Complaint, NUMBER, SUPPLY } from '../findings.js';
import { isTracked } from '../register/assessments.js';
import { unknownUnit } from '../register/properties.js';
import { assessmentsByUnit, type Property, propertiesOf } from '../register/store.js';
import { keyOf, NUMBER_FIELDS, nameOf, rollOf, suppliedNumber, type Unit, unitOf } from '../register/vg-number.js';
import { type Line, numbersOf, type Run } from './run.js';
import { EXTRA_NAMES } from './settings.js';

function numberFieldOf({ values }: Entry): string | undefined {
  return NUMBER_FIELDS.find((field) => values[field] !== undefined);
}

function unitIn(entry: Entry, { file, settings, context }: Run): Unit | undefined {
  const field = numberFieldOf(entry);
  if (field === undefined && entry.readable) {
    const message = `Records like this one have no ${context.config.terminology}, and were passed over.`;
    file.findings.once(SUPPLY.noValue, message, entry.locate());
    return undefined;
  }
  const number = suppliedNumber(entry.values, context.config);
  // A file of GIS references lists parcels that have no valuation under N/A.
  if (settings.gisReferences !== 'off' && number?.toUpperCase() === 'N/A') return undefined;
  const unit = unitOf(number, optionalText(entry.values, 'tenancy'), context.config);
  if (!('kind' in unit)) return unit;
  if (!entry.refused) complain(file.findings, entry, [unit.field === 'tenancy' ? unit : { ...unit, field }]);
  return undefined;
}

function complaintAbout(
  { entry, unit }: Line,
  property: Property | undefined,
  { codes, context }: Run,
): Complaint | undefined {
  const { config } = context;
  const field = numberFieldOf(entry);
  const badRoll = codes.complaintAbout('rolls', rollOf(unit.vgNumber, config), field);
  if (!property) return { ...unknownUnit(unit, config, field), ...(badRoll && { message: badRoll.message }) };
  if (property.status !== 'historic') return badRoll;
  const message = `${nameOf(unit, config)} is historic. Ask for the number that replaced it.`;
  return { kind: NUMBER.historic, message, field };
}

function untracked({ unit, assessment }: Line, { context }: Run): Complaint {
  const why = assessment
    ? `assessment ${assessment.assessment} has none of the activities`
    : 'it has no current assessment';
  return { kind: NUMBER.notTracked, message: `${nameOf(unit, context.config)} was passed over: ${why}.` };
}

/** Finds what each record is about, and refuses those that are about nothing that the council knows. */
export async function match(entries: Entry[], run: Run): Promise<Line[]> {
  const { file, settings, context } = run;
  const found = entries.flatMap((entry) => {
    const unit = unitIn(entry, run);
    return unit ? [{ entry, unit }] : [];
  });
  const numbers = numbersOf(found);
  const needsAssessments = settings.tracking.length > 0 || EXTRA_NAMES.some((name) => settings[name] !== 'off');
  const properties = await propertiesOf(context.ledger, numbers);
  const assessments = await assessmentsByUnit(context.ledger, needsAssessments ? numbers : []);

  return found.map(({ entry, unit }) => {
    const linked = assessments.get(keyOf(unit)) ?? [];
    const [assessment] = linked;
    const line = { entry, unit, assessment, assessments: linked, tracked: isTracked(assessment, settings.tracking) };
    if (!entry.loaded) complain(file.findings, entry, [complaintAbout(line, properties.get(keyOf(unit)), run)]);
    if (!line.tracked && !entry.refused) complain(file.findings, entry, [untracked(line, run)]);
    return line;
  });
}
