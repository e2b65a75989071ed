import { duos } from './duos/market.js';
import type { Market } from './market.js';
import { pathway } from './pathway/market.js';
import { simel } from './simel/market.js';
import { umig } from './umig/market.js';

/** Every market that gridpost serves. */
export const MARKETS: readonly Market[] = [simel, umig, duos, pathway];
