import type { Market } from '../market.js';
import { closures } from './closures/closures.js';
import { type SimelConfig, simelConfig } from './config.js';
import { SIMEL_FINDINGS } from './findings.js';
import { inventory } from './inventory/inventory.js';
import { measures } from './measures/measures.js';
import { pointsAndMeasures } from './migrations/001-points-and-measures.js';
import { calendarAndObjections } from './migrations/002-calendar-and-objections.js';
import { sentFiles } from './migrations/003-sent-files.js';
import { deadlines } from './objections/deadlines.js';
import { OBJECTION_FINDINGS } from './objections/findings.js';
import { objections } from './objections/objections.js';
import { UNMATCHED_ANSWER } from './outbound/answers.js';
import { outbound } from './outbound/outbound.js';
import { referenceTables } from './participants/tables.js';
import { receive } from './reception/reception.js';

export const simel: Market<SimelConfig> = {
  id: 'simel',
  title: "Spain's SIMEL metering files",
  config: simelConfig,
  findings: [...SIMEL_FINDINGS, ...OBJECTION_FINDINGS, UNMATCHED_ANSWER],
  migrations: [pointsAndMeasures, calendarAndObjections, sentFiles],
  handlers: [...referenceTables.handlers, ...inventory.handlers, ...measures.handlers, ...objections.handlers],
  datasets: [
    ...referenceTables.datasets,
    ...inventory.datasets,
    ...measures.datasets,
    ...closures.datasets,
    ...objections.datasets,
  ],
  jobs: [...objections.jobs, ...closures.jobs],
  dueWork: [...closures.dueWork, ...objections.dueWork],
  deadlines,
  receive,
  outbound,
  relays: true,
  // A participant is told even of a file that has no known name.
  claims: ({ definition, sender }, { role }) => role === 'operator' && !definition && sender.parties.length > 0,
  demo: async () => (await import('./demo.js')).demo,
};
