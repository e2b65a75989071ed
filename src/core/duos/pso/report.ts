import { z } from 'zod';
import { Big, type Decimal, decimalOf, roundHalfUp, sumOf } from '../../../model/decimal.js';
import type { Findings } from '../../../model/findings.js';
import { byText } from '../../../model/grouping.js';
import { daysOfMonth, joined, within } from '../../../model/spans.js';
import type { Month } from '../../../model/time.js';
import type { Job } from '../../job.js';
import { emptyItem, QUANTITY_DECIMALS, type Run } from '../charges/item.js';
import { expectedKwh } from '../charges/price.js';
import { describeLack, energyIn, usageOf } from '../charges/usage.js';
import type { DuosConfig, DuosContext } from '../config.js';
import { GAPS } from '../findings.js';
import { issuedAt } from '../invoices/issue.js';
import { jobFindings, monthInput, requireEnded } from '../jobs.js';
import { loadPoints, type Point } from '../points/point.js';
import { pagesOfPoints } from '../points/store.js';
import { consumptionIn } from '../readings/consumption.js';
import { Statement } from '../tariffs/statement.js';
import { type AggregationRun, RUN_CODES, RUNS } from './runs.js';
import { saveVolumes, type Volume, volumesUpTo } from './store.js';

type Total = Pick<Volume, 'supplier' | 'voltage' | 'tariff' | 'kwh'>;

function keyOf({ supplier, voltage, tariff }: Omit<Total, 'kwh'>): string {
  return `${supplier} ${voltage} ${tariff}`;
}

/** A run's import, as far as it is known. */
function importOf(point: Point, run: Run, statement: Statement, findings: Findings): Decimal {
  const short = `${point.mprn} is not counted in full:`;
  if (run.kind === 'unmetered') return expectedKwh(point, run);
  if (run.kind === 'interval') {
    const usage = usageOf({ point, statement, item: emptyItem(run) });
    const missing = describeLack(usage.map(({ lacks }) => lacks.active));
    if (missing) findings.part(GAPS.intervals, `${short} There is no kW or kWh for ${missing}.`);
    return energyIn(usage, 'active');
  }
  const { registers, problems } = consumptionIn(point, run);
  for (const problem of problems) findings.part(GAPS.reading, `${short} ${problem}`);
  return decimalOf(roundHalfUp(sumOf(registers.map(({ kWh }) => kWh)), QUANTITY_DECIMALS));
}

/** Adds every registered point's consumption in a month to `totals`. */
async function aggregate(
  context: DuosContext,
  month: Month,
  totals: Map<string, Total>,
  findings: Findings,
): Promise<void> {
  const statement = await Statement.load(context);
  const span = daysOfMonth(month);
  for await (const mprns of pagesOfPoints(context.ledger)) {
    for (const point of await loadPoints(context.ledger, statement, new Map(mprns.map((mprn) => [mprn, span])))) {
      const energised = within(point.slices, span).filter((slice) => slice.energised);
      for (const { supplier, tariff, ...slice } of joined(energised, ['supplier', 'voltage', 'tariff', 'kind'])) {
        if (supplier && !tariff) findings.part(GAPS.tariff, `${point.mprn} is not counted: no rule gives it a tariff.`);
        if (!supplier || !tariff) continue;
        const group = { supplier, voltage: slice.voltage ?? '', tariff };
        const kwh = new Big(importOf(point, { ...slice, supplier, tariff }, statement, findings));
        totals.set(keyOf(group), { ...group, kwh: decimalOf(kwh.plus(totals.get(keyOf(group))?.kwh ?? 0)) });
      }
    }
  }
}

const runInput = z.preprocess(
  (run) =>
    String(run)
      .toUpperCase()
      .replace(/^AD.?HOC$/, 'AD-HOC'),
  z.enum(RUNS),
);

export const psoReportJob: Job<DuosConfig, { month: Month; run: AggregationRun }> = {
  name: 'pso-report',
  summary: "aggregate a month's consumption by supplier, voltage and tariff, and send it to the system operator",
  role: 'operator',
  input: monthInput.extend({ run: runInput.describe('D+4, M+4, M+13 or ad-hoc') }),
  changes: true,
  async run({ month, run }, context) {
    const { ledger, config } = context;
    requireEnded(month, context);
    const earlier = (await volumesUpTo(ledger, month)).filter((volume) => volume.month === month);
    if (run !== 'AD-HOC' && earlier.some((volume) => volume.run === run)) {
      return { rows: [], text: `The ${run} report of ${month} is made. For new figures, make an ad-hoc run.` };
    }
    // What an earlier run had and this one has not is reported as nothing, so that it is credited.
    const totals = new Map<string, Total>(earlier.map((volume) => [keyOf(volume), { ...volume, kwh: '0' }]));
    const findings = jobFindings(context);
    await aggregate(context, month, totals, findings);
    if (totals.size === 0) return { rows: [], findings: findings.list };

    const report = await context.next('pso-report');
    const rows = [...totals.values()].sort(byText(keyOf)).map((total) => ({ ...total, report, month, run }));
    await saveVolumes(ledger, rows);
    const header = {
      report: String(report),
      month,
      provider: config.id,
      recipient: config.systemOperator,
      created: issuedAt(context),
    };
    const records = rows.map((row) => ({ ...row, run: RUN_CODES[run] }));
    await context.send({
      to: { party: config.systemOperator },
      document: { format: 'duos.pso-report', name: '', header, records },
    });
    return { rows, findings: findings.list };
  },
};
