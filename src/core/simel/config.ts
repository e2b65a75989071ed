import { z } from 'zod';
import { Zone } from '../../model/zone.js';
import { type Context, partyId, role } from '../context.js';

export const MADRID = Zone.of('Europe/Madrid');

export const simelConfig = z.strictObject({
  role,
  id: partyId.optional(),
  /** For a participant: the partner that is the concentrator. No other may then send its files. */
  operator: z.string().optional(),
  /** The most kWh in one hour: 10 GW, which is above any real site. */
  overflow: z.number().positive().default(10_000_000),
  /** Also publish open months every Monday and Friday. */
  weeklyPublications: z.boolean().default(false),
});

export type SimelConfig = z.output<typeof simelConfig>;
export type SimelContext = Context<SimelConfig>;
