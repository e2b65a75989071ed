import { z } from 'zod';
import { UsageError } from '../../../model/errors.js';
import type { Job } from '../../job.js';
import { daySetting } from '../../settings.js';
import { type PathwayConfig, type PathwayContext, todayOf } from '../config.js';
import { JOB, JobFindings } from '../findings.js';
import { selectionOptions, yearOption } from '../options.js';
import { CodeLists } from '../register/code-lists.js';
import { assessmentsByUnit, numberPages, propertiesOf } from '../register/store.js';
import { keyOf, nameOf, unitOf } from '../register/vg-number.js';
import { asUsageError, Extract } from './extract.js';
import { historiesOf, liveValuations, saveValuations } from './store.js';
import { DVR_STATUSES, type Valuation } from './valuation.js';

const input = z.object({
  noticeDate: daySetting.describe('the date on the notices: today or later'),
  status: z.enum(DVR_STATUSES).default('accepted').describe('the DVR status of the valuations to select'),
  newStatus: z.enum(['published', 'adopted']).default('published').describe('the DVR status that they get'),
  effective: daySetting.optional().describe('only valuations with this effective date'),
  imported: daySetting.optional().describe('only valuations imported on this day'),
  format: z.string().default('pathway.notices').describe('the layout, such as pathway.notices-fixed'),
  ...selectionOptions,
});

type Input = z.output<typeof input>;

function isSelected(valuation: Valuation, { status, effective, imported }: Input): boolean {
  return (
    valuation.status === status &&
    (effective === undefined || valuation.effective === effective) &&
    (imported === undefined || valuation.imported === imported)
  );
}

async function addNotices(extract: Extract, valuations: Valuation[], { ledger }: PathwayContext): Promise<void> {
  const numbers = valuations.map(({ vgNumber }) => vgNumber);
  const properties = await propertiesOf(ledger, numbers);
  const assessments = await assessmentsByUnit(ledger, numbers);
  for (const { amounts, ...valuation } of valuations) {
    const key = keyOf(valuation);
    const { assessment = null, owner = null, postalAddress = null, address = null } = assessments.get(key)?.[0] ?? {};
    const place = address ?? properties.get(key)?.address ?? null;
    extract.add({ ...valuation, assessment, owner, postalAddress, address: place }, amounts);
  }
}

export const noticesJob: Job<PathwayConfig, Input> = {
  name: 'notices',
  summary: 'Extract valuation notices, and move their DVR status',
  input,
  changes: true,
  writesFile: true,
  async run(options, context) {
    const { ledger, config } = context;
    const { noticeDate, newStatus } = options;
    if (!config.notices)
      throw new UsageError('This council publishes no notices. Set markets.pathway.notices to true.');
    if (noticeDate < todayOf(context)) throw new UsageError(`The notice date must be ${todayOf(context)} or later.`);
    const extract = new Extract(
      context.formats.get(options.format),
      (await CodeLists.load(ledger)).all('valuation-types'),
    );
    for await (const numbers of numberPages(ledger, options)) {
      const selected = (await liveValuations(ledger, numbers)).filter((valuation) => isSelected(valuation, options));
      const noticed = selected.map((valuation) => ({ ...valuation, status: newStatus, noticeDate }));
      await addNotices(extract, noticed, context);
      await saveValuations(ledger, noticed);
    }
    if (extract.count === 0) {
      const findings = new JobFindings(1);
      findings.add(JOB.passedOver, `No ${options.status} valuation is among those chosen.`);
      return { rows: [], findings: findings.list };
    }
    // The statuses have moved, so the extract is kept in the journal as well as shown.
    return { rows: [], output: await extract.send('notices', config.reportsTo, context).catch(asUsageError) };
  },
};

const statusInput = z.object({
  vgNumber: z.string().describe('the VG number'),
  status: z.enum(DVR_STATUSES).describe('its new DVR status'),
  year: yearOption.describe('the valuation year'),
  tenancy: z.string().optional().describe('one of its tenancies'),
  correction: z.coerce.number().int().nonnegative().optional().describe('the correction; by default the last'),
});

export const dvrStatusJob: Job<PathwayConfig, z.output<typeof statusInput>> = {
  name: 'dvr-status',
  summary: 'Set the DVR status of one valuation, such as to reject it',
  input: statusInput,
  arguments: ['vgNumber', 'status'],
  changes: true,
  async run({ vgNumber, tenancy, year, correction, status }, { ledger, config }) {
    const unit = unitOf(vgNumber, tenancy ?? null, config);
    if ('kind' in unit) throw new UsageError(unit.message);
    const history = (await historiesOf(ledger, [unit.vgNumber])).get(keyOf(unit)) ?? [];
    const found = history.findLast((one) => one.year === year && one.correction === (correction ?? one.correction));
    if (!found) throw new UsageError(`${nameOf(unit, config)} has no such valuation in ${year}.`);
    await saveValuations(ledger, [{ ...found, status }]);
    return { rows: [{ ...unit, year, correction: found.correction, before: found.status, status }] };
  },
};
