import type { Market } from '../../market.js';
import { acknowledgementsDue, publishJob } from '../acknowledgements/publishing.js';
import { calendarJob } from '../calendar/job.js';
import { CALENDAR_DATASETS, CALENDAR_HANDLERS } from '../calendar/tables.js';
import type { SimelConfig } from '../config.js';
import { ACKNOWLEDGEMENT_HANDLERS } from '../participant/acknowledgements.js';
import { answerJob } from '../participant/drafting.js';
import { publications } from '../participant/publications.js';
import { allowJob } from './allowance.js';
import { answeringHandler } from './answering.js';
import { FAMILIES } from './families.js';
import { objectionsDataset, objectionsJob } from './listing.js';
import { lodgingHandler } from './lodging.js';
import { OBJECTION_KINDS } from './objection.js';
import { passOnHandler } from './pass-on.js';
import { reviewHandler } from './reviews.js';

const operatorHandlers = Object.values(FAMILIES).flatMap((family) => [
  ...OBJECTION_KINDS.map((kind) => lodgingHandler(family, kind)),
  answeringHandler(family),
  reviewHandler(family),
]);

/** What the calendar, the objections and their acknowledgements add to the market, in both roles. */
export const objections: Required<Pick<Market<SimelConfig>, 'handlers' | 'datasets' | 'jobs' | 'dueWork'>> = {
  handlers: [
    ...CALENDAR_HANDLERS,
    ...operatorHandlers,
    passOnHandler,
    ...ACKNOWLEDGEMENT_HANDLERS,
    ...publications.handlers,
  ],
  datasets: [objectionsDataset, ...CALENDAR_DATASETS, ...publications.datasets],
  jobs: [calendarJob, objectionsJob, allowJob, publishJob, answerJob],
  dueWork: [acknowledgementsDue],
};
