import { z } from 'zod';
import { daySetting, decimalSetting, flagSetting } from '../../settings.js';
import { codesOption, yearOption } from '../options.js';

const runType = z.enum(['off', 'report', 'update', 'update-and-report']);
export type RunType = z.output<typeof runType>;

const extra = runType.default('off');
const level = z.enum(['property', 'parcel', 'both']).default('property');

const extras = {
  localGovernmentCodes: extra,
  rateTypes: extra,
  landUse: extra,
  zones: extra,
  pensioners: extra,
  esl: extra,
  subProperties: extra,
  nominatedRateTypes: extra,
  gisReferences: extra,
};

export type ExtraName = keyof typeof extras;
export const EXTRA_NAMES = z.object(extras).keyof().options;

export const supplySettings = z.object({
  valuations: runType.default('update-and-report'),
  year: yearOption.optional(),
  effective: daySetting.optional(),
  correction: z.enum(['override', 'increment']).default('override'),
  ignore: codesOption.default([]),
  tracking: codesOption.default([]),

  report: z.enum(['detail', 'summary']).default('detail'),
  compareYear: yearOption.optional(),
  minDifference: decimalSetting.refine((percent) => !percent.startsWith('-'), 'Give it without a sign').optional(),
  missing: flagSetting.default(false),
  tenancy: flagSetting.default(false),
  improvements: flagSetting.default(false),

  ...extras,
  massAppraisal: extra,
  landUseLevel: level,
  zoneLevel: level,
  pensionerType: z.string().toUpperCase().optional(),
  rateTypeCodes: codesOption.default([]),
  suspendDate: daySetting.optional(),
});

export type SupplySettings = z.output<typeof supplySettings>;

export function updates(run: RunType): boolean {
  return run === 'update' || run === 'update-and-report';
}

export function reports(run: RunType): boolean {
  return run === 'report' || run === 'update-and-report';
}

/** The settings that decide what each part of a run loads. */
const DECIDED_BY: [part: 'valuations' | 'massAppraisal' | ExtraName, ...settings: (keyof SupplySettings)[]][] = [
  ['valuations', 'year', 'effective', 'correction', 'ignore'],
  ['massAppraisal', 'year'],
  ['localGovernmentCodes'],
  ['rateTypes'],
  ['landUse', 'landUseLevel'],
  ['zones', 'zoneLevel'],
  ['pensioners', 'pensionerType'],
  ['esl'],
  ['subProperties'],
  ['nominatedRateTypes', 'rateTypeCodes', 'suspendDate'],
  ['gisReferences'],
];

/** What a run changes. Two runs with the same effect differ only in their reports. */
export function effectOf(settings: SupplySettings): unknown {
  const updated = DECIDED_BY.filter(([part]) => updates(settings[part]));
  return [settings.tracking, ...updated.map(([part, ...keys]) => [part, ...keys.map((key) => settings[key] ?? null)])];
}
