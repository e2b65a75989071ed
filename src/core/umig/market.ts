import type { Market } from '../market.js';
import { type UmigConfig, umigConfig } from './config.js';
import { UMIG_FINDINGS } from './findings.js';
import { INTERCHANGE_FINDINGS } from './interchange/findings.js';
import { mixedHandler } from './interchange/mixed.js';
import { outbound } from './interchange/outbound.js';
import { claims, receive } from './interchange/reception.js';
import { indexesDataset } from './measures/datasets.js';
import { indexesHandler } from './measures/indexes.js';
import { pointsAndMeasures } from './migrations/001-points-and-measures.js';
import { interchangeTables } from './migrations/002-interchanges.js';
import { accessPointsDataset, accessPointsHandler } from './points/access-points.js';
import { masterDataDataset } from './points/master-data.js';
import { suspensionsDataset, suspensionsHandler } from './points/suspensions.js';
import { switchesDataset, switchesHandler } from './points/switches.js';
import { readingsDataset } from './readings/dataset.js';
import { periodicReadingsDataset, periodicReadingsHandler } from './readings/periodic.js';
import { tariffChangesDataset, tariffChangesHandler } from './readings/tariff-changes.js';
import { requestsDataset } from './requests/dataset.js';
import { rectificationHandler } from './requests/rectification.js';
import { DUE_WORK, deadlines } from './schedule.js';
import { differencesDataset } from './series/differences.js';
import { seriesDataset } from './series/quarter-hours.js';
import { allocationDatasets } from './settlement/allocation.js';
import { gridFeeDataset } from './settlement/grid-fee.js';
import { incompleteSlicesDataset } from './settlement/incomplete-slices.js';
import { preAllocationExclusionsDataset, snapshotDataset } from './settlement/snapshot.js';
import { closureHandler, noteRefusal, registrationHandler } from './supplier/answers.js';
import { contractEndsDataset, contractEndsHandler } from './supplier/contract-ends.js';
import { masterDataHandler } from './supplier/master-data.js';
import { missingDaysDataset } from './supplier/missing-days.js';
import { readingsHandler } from './supplier/readings.js';
import { followLeaving, requestsHandler } from './supplier/requests.js';
import { seriesHandler } from './supplier/series.js';

const TABLES = [
  accessPointsHandler,
  switchesHandler,
  suspensionsHandler,
  indexesHandler,
  tariffChangesHandler,
  periodicReadingsHandler,
  requestsHandler,
  contractEndsHandler,
];

const MESSAGES = [
  rectificationHandler,
  registrationHandler,
  closureHandler,
  masterDataHandler,
  readingsHandler,
  seriesHandler,
];

export const umig: Market<UmigConfig> = {
  id: 'umig',
  title: "Flanders' quarter-hour processes",
  config: umigConfig,
  findings: [...UMIG_FINDINGS, ...INTERCHANGE_FINDINGS],
  migrations: [pointsAndMeasures, interchangeTables],
  handlers: [...TABLES, ...MESSAGES, mixedHandler(MESSAGES)],
  datasets: [
    accessPointsDataset,
    switchesDataset,
    suspensionsDataset,
    requestsDataset,
    masterDataDataset,
    indexesDataset,
    seriesDataset,
    differencesDataset,
    readingsDataset,
    periodicReadingsDataset,
    tariffChangesDataset,
    ...allocationDatasets,
    incompleteSlicesDataset,
    snapshotDataset,
    preAllocationExclusionsDataset,
    gridFeeDataset,
    missingDaysDataset,
    contractEndsDataset,
  ],
  dueWork: DUE_WORK,
  deadlines,
  receive: (file, context) => receive(file, context, (answer) => noteRefusal(context, answer)),
  claims,
  outbound: {
    ...outbound,
    async leaving(file, context) {
      await followLeaving(file, context);
      return outbound.leaving(file, context);
    },
  },
  demo: async () => (await import('./demo.js')).demo,
};
