import { z } from 'zod';
import { Zone } from '../../model/zone.js';
import { type Context, partyId, type ReadContext, role } from '../context.js';
import { decimalSetting } from '../settings.js';

export const BELFAST = Zone.of('Europe/London');

const TIMESLOTS = { '24H': 'UNR', '00D': 'D01', '00N': 'N01' };

const upperCase = z.string().toUpperCase();

export const duosConfig = z.strictObject({
  role,
  id: partyId.toUpperCase(),
  vatPercent: decimalSetting
    .refine((percent) => Number(percent) === 0 || Number(percent) >= 1, 'Write a percentage, such as 20')
    .default('20'),
  /** The days either side of a scheduled read date in which a reading is taken for it. */
  billingWindow: z.int().nonnegative().max(28).default(5),
  /** The band in which each of the meters' timeslots is billed. */
  timeslots: z
    .record(upperCase, upperCase)
    .default({})
    .transform((own): Record<string, string> => ({ ...TIMESLOTS, ...own })),
  /** The greatest difference in a charge, in pounds, that a supplier lets pass. */
  tolerance: decimalSetting.default('0'),
  /** Who gets the PSO report. */
  systemOperator: partyId.default('SONI'),
});

export type DuosConfig = z.output<typeof duosConfig>;
export type DuosContext = Context<DuosConfig>;
export type DuosReadContext = ReadContext<DuosConfig>;
