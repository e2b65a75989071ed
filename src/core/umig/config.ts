import { z } from 'zod';
import { CHECK_DIGITS } from '../../model/check-digits.js';
import { Zone } from '../../model/zone.js';
import { type Context, partyId, type ReadContext, role } from '../context.js';
import { daySetting } from '../settings.js';

export const BRUSSELS = Zone.of('Europe/Brussels');

const gln = partyId.refine(
  (id) => /^\d{13}$/.test(id) && CHECK_DIGITS.gs1(id) === undefined,
  'A GLN has 13 digits, of which the last is a check digit',
);

const quarterHour = z.string().regex(/^(([01]\d|2[0-3]):(00|15|30|45)|24:00)$/, 'Write a quarter hour as hh:mm');

const highHours = z
  .strictObject({
    /** 1 for Monday to 7 for Sunday. */
    days: z.array(z.int().min(1).max(7)).default([1, 2, 3, 4, 5]),
    from: quarterHour.default('07:00'),
    to: quarterHour.default('22:00'),
  })
  .refine(({ from, to }) => from < to, 'The high hours must end after they start');

export const umigConfig = z.strictObject({
  role,
  /** Our own GLN. */
  id: gln,
  /** For a supplier: the GLN to which its requests go. */
  gridOperator: gln.optional(),
  /** When meters count on their HI registers, in Brussels time. */
  highHours: highHours.prefault({}),
  /** The high hours of access points that name a region. */
  regions: z.record(z.string(), highHours).default({}),
  /** Days that are no working days, beside Belgium's public holidays. */
  holidays: z.array(daySetting).default([]),
});

export type HighHours = z.output<typeof highHours>;
export type UmigConfig = z.output<typeof umigConfig>;
export type UmigContext = Context<UmigConfig>;
export type UmigReadContext = ReadContext<UmigConfig>;
