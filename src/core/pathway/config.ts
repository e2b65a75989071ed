import { z } from 'zod';
import type { Day } from '../../model/time.js';
import { Zone } from '../../model/zone.js';
import { type Context, type ReadContext, role, STAFF } from '../context.js';
import { decimalSetting } from '../settings.js';
import { typeOption } from './options.js';

const digits = (most: number): z.ZodInt => z.int().min(1).max(most);

const structure = z.strictObject({ roll: digits(5), assessment: digits(11), suffix: digits(2) });

const queensland = z.discriminatedUnion('matchWith', [
  z.strictObject({
    matchWith: z.literal('property-id'),
    removeLeadingZeros: z.boolean().default(false),
    removeTrailingZeros: z.boolean().default(false),
  }),
  z.strictObject({
    matchWith: z.literal('walk-the-road'),
    /** Leading zeros are inserted up to this many digits. */
    majorDigits: digits(10).optional(),
    minorDigits: digits(10).optional(),
  }),
]);

const landTax = z
  .array(z.strictObject({ to: decimalSetting, rate: decimalSetting }))
  .refine(
    (bands) => bands.every(({ to }, index) => Number(to) > Number(bands[index - 1]?.to ?? 0)),
    'Each band must reach higher than the one before',
  );

function isZone(name: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone: name }));
  } catch {
    return false;
  }
}

export const pathwayConfig = z.strictObject({
  /** A council has one role, so this changes nothing. */
  role: role.optional(),
  zone: z.string().refine(isZone, 'Not an IANA time zone').optional(),
  terminology: z.string().min(1).default('VG number'),
  separator: z.string().max(1).default('-'),
  structure: structure.optional(),
  queensland: queensland.optional(),
  landType: typeOption.default('LV'),
  capitalType: typeOption.default('CV'),
  improvementsType: typeOption.default('IV'),
  notices: z.boolean().default(false),
  tenanciesMustEqualHeader: z.boolean().default(false),
  percentagesMustTotal100: z.boolean().default(true),
  importFormat: z.string().default('pathway.valuations'),
  importTo: z.string().default(STAFF),
  reportsTo: z.string().default(STAFF),
  /** The month in which a rating period starts. */
  ratingMonth: digits(12).default(7),
  waterRate: decimalSetting.optional(),
  landTax: landTax.optional(),
  capitalValuePercent: decimalSetting.optional(),
});

export type PathwayConfig = z.output<typeof pathwayConfig>;
export type PathwayContext = Context<PathwayConfig>;

function zoneOf(config: PathwayConfig): Zone {
  return Zone.of(config.zone ?? 'Australia/Sydney');
}

export function todayOf({ config, now }: ReadContext<PathwayConfig>): Day {
  return zoneOf(config).dayOf(now);
}

/** A rating period is known by the year in which it starts. */
export function currentPeriodOf(context: ReadContext<PathwayConfig>): number {
  const today = todayOf(context);
  return Number(today.slice(0, 4)) - Number(Number(today.slice(5, 7)) < context.config.ratingMonth);
}
