import { z } from 'zod';
import { Refused } from '../../refused.js';
import { MEASURES } from '../findings.js';
import type { Provenance } from './hours.js';

/** How a partner's measures reach the concentrator. */
export const channelSettings = z.object({ channel: z.enum(['link', 'web']).default('link') });
export type ChannelSettings = z.output<typeof channelSettings>;

type Rule = (stored: Provenance, given: Provenance) => string | undefined;

const linkBeatsWeb: Rule = (stored, given) =>
  stored.origin === 'link' && given.origin === 'web'
    ? 'came by a concentrator link, which a web upload does not replace. Send it by the link.'
    : undefined;

const firmBeatsProvisional: Rule = (stored, given) =>
  stored.firm && !given.firm ? 'is firm, which a provisional one does not replace. Send it as firm.' : undefined;

/** Only a replay brings an older file after a newer one. */
const laterBeatsEarlier: Rule = (stored, given) => {
  const equals = stored.origin === given.origin && stored.firm === given.firm;
  return equals && Number(stored.file) > Number(given.file)
    ? 'came later than this one. To change it, send a new version.'
    : undefined;
};

const RULES = [linkBeatsWeb, firmBeatsProvisional, laterBeatsEarlier];

/** What stands against a measure taking the place of the one that is stored. */
export function precedence(stored: Provenance, given: Provenance): Refused | undefined {
  for (const rule of RULES) {
    const reason = rule(stored, given);
    if (reason) return new Refused(MEASURES.outranked, `The measure loaded from file ${stored.file} ${reason}`);
  }
  return undefined;
}
