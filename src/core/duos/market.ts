import type { Market } from '../market.js';
import { adjustmentsDataset, adjustmentsHandler } from './adjustments/adjustments.js';
import { chargesDataset, heldDataset } from './billing/datasets.js';
import { explainJob } from './billing/explain.js';
import { billJob } from './billing/job.js';
import { capacitiesDataset, message301Handler } from './capacity/message-301.js';
import { reviewJob } from './capacity/review.js';
import { checkingDatasets } from './checking/datasets.js';
import { receivedBillHandler, receivedInvoiceHandler } from './checking/received.js';
import { type DuosConfig, duosConfig } from './config.js';
import { deadlines } from './deadlines.js';
import { DUOS_FINDINGS } from './findings.js';
import { intervalsDataset, intervalsHandler } from './intervals/intervals.js';
import { message341Handler } from './intervals/message-341.js';
import { invoicesDataset } from './invoices/store.js';
import { billing } from './migrations/001-billing.js';
import { meterPointsDataset, meterPointsHandler } from './points/meter-points.js';
import { tariffChangesHandler } from './points/tariff-changes.js';
import { billPsoJob } from './pso/invoice.js';
import { psoReportJob } from './pso/report.js';
import { psoDatasets, psoEntriesHandler } from './pso/tables.js';
import { message300Handlers } from './readings/message-300.js';
import { readingsDataset, readingsHandler } from './readings/readings.js';
import { tariffDatasets, tariffHandlers } from './tariffs/tables.js';
import { billTransactionsJob } from './transactions/job.js';
import { transactionDatasets, transactionHandlers } from './transactions/tables.js';

export const duos: Market<DuosConfig> = {
  id: 'duos',
  title: "Northern Ireland's DUoS, transaction and PSO billing",
  config: duosConfig,
  findings: DUOS_FINDINGS,
  migrations: [billing],
  handlers: [
    ...tariffHandlers,
    meterPointsHandler,
    tariffChangesHandler,
    intervalsHandler,
    message341Handler,
    readingsHandler,
    ...message300Handlers,
    message301Handler,
    adjustmentsHandler,
    receivedBillHandler,
    receivedInvoiceHandler,
    ...transactionHandlers,
    psoEntriesHandler,
  ],
  datasets: [
    invoicesDataset,
    chargesDataset,
    heldDataset,
    ...checkingDatasets,
    meterPointsDataset,
    intervalsDataset,
    readingsDataset,
    capacitiesDataset,
    adjustmentsDataset,
    ...tariffDatasets,
    ...transactionDatasets,
    ...psoDatasets,
  ],
  jobs: [billJob, explainJob, reviewJob, billTransactionsJob, psoReportJob, billPsoJob],
  deadlines,
  demo: async () => (await import('./demo.js')).demo,
};
