import { quoted } from '../../../model/finding.js';
import { optionalText } from '../../../model/values.js';
import { type Complaint, NUMBER, SUPPLY } from '../findings.js';
import { isTracked } from '../register/assessments.js';
import type { ListName } from '../register/code-lists.js';
import { nameOf } from '../register/vg-number.js';
import type { Line, Run } from './run.js';
import type { ExtraName, SupplySettings } from './settings.js';
import type { Detail } from './store.js';

/** What one record says for one extra. */
export type Statement = Pick<Detail, 'kind' | 'level' | 'value'> &
  Partial<Pick<Detail, 'assessment' | 'slot' | 'period' | 'suspended' | 'units' | 'rateability'>>;

/** Something that a supply may load beside its valuations. */
export interface Extra {
  /** The layout must have one of them, if there are any. */
  fields: string[];
  /** The setting that it cannot do without, if that is missing. */
  lacks?(settings: SupplySettings): string | undefined;
  read(line: Line, run: Run, period: number): Iterable<Statement | Complaint>;
}

export const GIS_REFERENCE = 'gisReference';

const LEVELS = { property: ['property'], parcel: ['parcel'], both: ['property', 'parcel'] };

/** An extra that is a code for each field, which replaces the one before. */
function coded(fields: string[], levelsOf: (settings: SupplySettings) => string[], list?: ListName): Extra {
  return {
    fields,
    *read({ entry }, { settings, codes }) {
      for (const kind of fields) {
        const value = optionalText(entry.values, kind)?.toUpperCase();
        if (value === undefined) continue;
        const complaint = list && codes.complaintAbout(list, value, kind);
        if (complaint) yield complaint;
        yield* levelsOf(settings).map((level) => ({ kind, level, value }));
      }
    },
  };
}

function withoutAssessment({ unit }: Line, { context }: Run): Complaint {
  const message = `${nameOf(unit, context.config)} has no current assessment. Link one to it, and replay the file.`;
  return { kind: NUMBER.noAssessment, message };
}

function rateType(value: string, period: number): Statement {
  return { kind: 'rateType', level: 'assessment', slot: `${period} ${value}`, value, period };
}

const rateTypes: Extra = {
  fields: ['rateType'],
  *read({ entry }, { codes }, period) {
    const value = optionalText(entry.values, 'rateType')?.toUpperCase();
    if (value === undefined) return;
    const complaint = codes.complaintAbout('rate-types', value, 'rateType');
    if (complaint) yield complaint;
    yield rateType(value, period);
  },
};

const pensioners: Extra = {
  fields: ['pensioner'],
  lacks: ({ pensionerType }) => (pensionerType ? undefined : 'pensionerType'),
  *read({ entry }, { settings }) {
    const { pensioner } = entry.values;
    const value = typeof pensioner === 'boolean' ? (pensioner ? 'yes' : 'no') : optionalText(entry.values, 'pensioner');
    if (value !== null) yield { kind: 'pensioner', level: 'assessment', slot: settings.pensionerType, value };
  },
};

const subProperties: Extra = {
  fields: ['subProperties'],
  *read({ entry }) {
    const count = optionalText(entry.values, 'subProperties');
    if (count === null) return;
    if (/^\d{1,9}$/.test(count)) yield { kind: 'subProperties', level: 'assessment', value: String(Number(count)) };
    else
      yield {
        kind: SUPPLY.invalidValue,
        field: 'subProperties',
        message: `${quoted(count)} is not a count. Correct it.`,
      };
  },
};

const nominatedRateTypes: Extra = {
  fields: [],
  lacks: ({ rateTypeCodes }) => (rateTypeCodes.length > 0 ? undefined : 'rateTypeCodes'),
  *read(line, run, period) {
    if (!line.assessment) return yield withoutAssessment(line, run);
    for (const code of run.settings.rateTypeCodes) {
      const complaint = run.codes.complaintAbout('rate-types', code);
      if (complaint) yield complaint;
      for (const linked of line.assessments.filter((one) => isTracked(one, run.settings.tracking))) {
        yield {
          ...rateType(code, period),
          assessment: linked.assessment,
          suspended: run.settings.suspendDate ?? null,
          units: run.codes.find('rate-types', code)?.unitBased ? 1 : null,
          rateability: linked.partNonRateable ? '50' : null,
        };
      }
    }
  },
};

const gisReferences: Extra = {
  fields: [GIS_REFERENCE],
  *read(line, run) {
    // A period and what follows it are no part of the reference.
    const value = optionalText(line.entry.values, GIS_REFERENCE)?.split('.')[0];
    if (!line.assessment) yield withoutAssessment(line, run);
    else if (value) yield { kind: GIS_REFERENCE, level: 'property', slot: value, value };
    else yield { kind: SUPPLY.noValue, field: GIS_REFERENCE, message: 'The record has no GIS reference.' };
  },
};

export const EXTRAS: Record<ExtraName, Extra> = {
  localGovernmentCodes: coded(['localGovernmentCode'], () => ['assessment']),
  rateTypes,
  landUse: coded(['landUse'], ({ landUseLevel }) => LEVELS[landUseLevel], 'land-uses'),
  zones: coded(['zone'], ({ zoneLevel }) => LEVELS[zoneLevel]),
  pensioners,
  esl: coded(['eslCategory', 'propertyUse'], () => ['assessment']),
  subProperties,
  nominatedRateTypes,
  gisReferences,
};
