import type { Market } from '../market.js';
import { type PathwayConfig, pathwayConfig } from './config.js';
import { PATHWAY_FINDINGS } from './findings.js';
import { valuations } from './migrations/001-valuations.js';
import { objectionsDataset, objectionsHandler } from './objections/objections.js';
import { rateableDataset, rateableJob } from './rateable/rateable.js';
import { tenancyScheduleJob } from './rateable/tenancy-schedule.js';
import { assessmentsDataset, assessmentsHandler } from './register/assessments.js';
import { codeListDatasets, codeListHandlers } from './register/code-lists.js';
import { linkJob } from './register/link.js';
import { propertiesDataset, propertiesHandler } from './register/properties.js';
import { calculateJob } from './rentals/calculation.js';
import { rentalDatasets } from './rentals/figures.js';
import { generateJob } from './rentals/generation.js';
import { rentalHandlers } from './rentals/import.js';
import { assessmentBookJob, rentalAssessmentsJob, rentalSummaryJob } from './rentals/reports.js';
import { receive } from './reports/exceptions.js';
import { appraisalsDataset, detailsDataset, updatesDataset } from './supply/datasets.js';
import { supplyHandler } from './supply/handler.js';
import { auditJob } from './valuations/audit.js';
import { averageJob } from './valuations/averaging.js';
import { copyJob } from './valuations/copy.js';
import { auditDataset, generatedDataset, valuationsDataset } from './valuations/datasets.js';
import { updateJob } from './valuations/generated.js';
import { dvrStatusJob, noticesJob } from './valuations/notices.js';

export const pathway: Market<PathwayConfig> = {
  id: 'pathway',
  title: 'Council valuations for Pathway',
  config: pathwayConfig,
  findings: PATHWAY_FINDINGS,
  migrations: [valuations],
  handlers: [
    ...codeListHandlers,
    propertiesHandler,
    assessmentsHandler,
    supplyHandler,
    objectionsHandler,
    ...rentalHandlers,
  ],
  datasets: [
    valuationsDataset,
    updatesDataset,
    rateableDataset,
    propertiesDataset,
    assessmentsDataset,
    detailsDataset,
    appraisalsDataset,
    objectionsDataset,
    generatedDataset,
    auditDataset,
    ...rentalDatasets,
    ...codeListDatasets,
  ],
  jobs: [
    rateableJob,
    averageJob,
    updateJob('average', averageJob.name),
    copyJob,
    linkJob,
    noticesJob,
    dvrStatusJob,
    calculateJob,
    generateJob,
    updateJob('rental', generateJob.name),
    auditJob,
    assessmentBookJob,
    rentalSummaryJob,
    rentalAssessmentsJob,
    tenancyScheduleJob,
  ],
  receive,
  demo: async () => (await import('./demo.js')).demo,
};
