import { error, type Finding, type FindingKind, fault, warning } from '../../model/finding.js';

export const NUMBER = {
  invalid: fault('pathway.invalid-vg-number', 'A VG number or tenancy is absent, or not of the configured structure.'),
  unknown: fault('pathway.unknown-vg-number', 'A VG number, or its tenancy, is not among the properties.'),
  historic: error('pathway.historic-vg-number', 'A VG number is historic.'),
  repeated: fault('pathway.repeated-record', 'A file has two records about the same thing.'),
  missing: warning('pathway.missing-vg-number', 'A supply has no value for a current VG number.'),
  unknownAssessment: fault('pathway.unknown-assessment', 'An assessment is not known.'),
  noAssessment: fault('pathway.no-assessment', 'No current assessment is linked to a VG number that needs one.'),
  notTracked: warning('pathway.not-tracked', 'A record was passed over: it does not meet the tracking criteria.'),
};

export const CODE = {
  roll: error('pathway.invalid-roll', 'A roll is not among the active rolls.'),
  year: error('pathway.invalid-year', 'A valuation year is not among the active years.'),
  reason: error('pathway.invalid-reason', 'A calculation reason is not among the active reasons.'),
  landZone: error('pathway.invalid-land-zone', 'A land zone group is not among the active land zones.'),
  type: error('pathway.inactive-valuation-type', 'A value is of a valuation type that is not active.'),
  other: error('pathway.invalid-code', 'A land use, rate type, exemption or mass appraisal code is not in its list.'),
  sequence: fault('pathway.sequence-taken', 'Two valuation types have the same tape sequence.'),
};

export const SUPPLY = {
  settings: fault('pathway.incomplete-settings', 'The settings and the layout do not say what to load.'),
  unmapped: error('pathway.unmapped-column', 'A column of amounts belongs to no valuation type.'),
  bySequence: warning('pathway.mapped-by-sequence', 'A column was given its valuation type by tape sequence.'),
  wrongYear: fault('pathway.wrong-year', 'A record is of another year or rating period than the one being loaded.'),
  invalidValue: fault('pathway.invalid-value', 'An amount, count or date cannot be used as one.'),
  negative: error('pathway.negative-value', 'A valuation is below zero.'),
  noValue: warning('pathway.no-value', 'A record has nothing to load.'),
  sum: warning('pathway.values-disagree', 'The capital value is not the land value plus the improvements.'),
  largeChange: warning('pathway.large-change', 'A value differs from the comparison year by the minimum or more.'),
  adjustedKept: warning('pathway.adjusted-value-kept', 'A value changes, and its adjusted value still wins over it.'),
  overtaken: warning('pathway.later-value-kept', 'A replay left a valuation as a later file has given it.'),
  tenancies: warning('pathway.tenancies-differ', "The tenancies' values do not add up to their header's."),
  reportOnly: warning('pathway.report-only', 'No run type updates anything, so nothing was loaded.'),
  noValuation: fault('pathway.no-valuation', 'There is no valuation for something that depends on one.'),
};

export const JOB = {
  shares: fault('pathway.invalid-shares', 'Percentages, entitlements or tenancy values do not make up the whole.'),
  passedOver: warning('pathway.passed-over', 'A job left a VG number or an assessment as it was.'),
  overwrites: warning('pathway.overwrites', 'A job replaces something that was there.'),
  objectionDate: error('pathway.objection-date', "An objection's dates are out of order, or in the future."),
};

export const RENTAL = {
  period: error('pathway.rental-period-closed', 'Rental records of that rating period cannot be changed.'),
  unknown: fault('pathway.no-rental-record', 'An assessment has no rental record for the rating period.'),
  invalid: error('pathway.invalid-rental', 'The fields of a rental record, floor or group break a rule.'),
  structure: error('pathway.floor-not-in-building', "A floor is outside the assessment's lowest and highest floors."),
  link: fault('pathway.invalid-included-with', 'An assessment cannot be included with another.'),
  rate: fault('pathway.rate-not-configured', 'A sum needs a rate that the configuration does not give.'),
  uncalculated: warning('pathway.not-calculated', 'A rental record has no proposed annual value.'),
};

export const PATHWAY_FINDINGS: FindingKind[] = [NUMBER, CODE, SUPPLY, JOB, RENTAL].flatMap(Object.values);

/** What a rule has against a record, before it is given a place in a file. */
export interface Complaint {
  kind: FindingKind;
  message: string;
  field?: string;
}

/** A job's findings. Errors are all kept; warnings up to `cap`, and the rest are counted. */
export class JobFindings {
  readonly #kept: Finding[] = [];
  #warnings = 0;

  constructor(private readonly cap: number) {}

  add({ code, severity }: FindingKind, message: string, value?: string): void {
    if (severity === 'warning' && ++this.#warnings > this.cap) return;
    this.#kept.push({ severity, code, message, ...(value !== undefined && { value }) });
  }

  get list(): Finding[] {
    const omitted = this.#warnings - this.cap;
    const { code, severity } = JOB.passedOver;
    return omitted > 0
      ? [...this.#kept, { severity, code, message: `${omitted} more warnings are not shown.` }]
      : this.#kept;
  }
}
