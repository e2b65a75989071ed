import type { Market } from '../market.js';
import { type UmigConfig, umigConfig } from './config.js';
import { UMIG_FINDINGS } from './findings.js';
import { pointsAndMeasures } from './migrations/001-points-and-measures.js';

export const umig: Market<UmigConfig> = {
  id: 'umig',
  title: "Flanders' quarter-hour processes",
  config: umigConfig,
  findings: UMIG_FINDINGS,
  migrations: [pointsAndMeasures],
  handlers: [],
  datasets: [],
};
