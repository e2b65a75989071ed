import type { DataRecord, Entry } from '../../../model/document.js';
import { quoted } from '../../../model/finding.js';
import type { Findings } from '../../../model/findings.js';
import type { Period } from '../../../model/period.js';
import { flag, integer, optionalText, text } from '../../../model/values.js';
import { saveRows } from '../../../store/rows.js';
import type { Dataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import type { UmigConfig } from '../config.js';
import { POINTS } from '../findings.js';
import type { SliceRow } from './facts.js';
import { NO_FACTS, Point } from './point.js';
import { eansOf, Revision } from './revision.js';
import { pagesOfPoints, pointTables } from './store.js';
import type { Slice } from './timeline.js';

function sliceRow(values: DataRecord, file: number): SliceRow {
  return {
    ean: text(values, 'ean'),
    from: text(values, 'from'),
    to: optionalText(values, 'to'),
    energy: text(values, 'energy'),
    smart: Number(flag(values, 'smart')),
    meters: integer(values, 'meters'),
    ev: Number(flag(values, 'ev')),
    compensation: Number(flag(values, 'compensation')),
    production: Number(flag(values, 'production')),
    dials: integer(values, 'dials'),
    slp: text(values, 'slp'),
    supplier: optionalText(values, 'supplier'),
    customer: optionalText(values, 'customer'),
    direction: text(values, 'direction'),
    connected: Number(flag(values, 'connected')),
    power: optionalText(values, 'power'),
    productionPower: optionalText(values, 'productionPower'),
    annualVolume: optionalText(values, 'annualVolume'),
    region: optionalText(values, 'region'),
    file,
  };
}

export function checkPeriod({ from, to }: Period, entry: Entry, findings: Findings): void {
  if (to === null || to > from) return;
  findings.record(entry, POINTS.startAfterEnd, 'The period must end after it starts. Correct the dates.', {
    field: 'to',
  });
}

function checkRegion({ region }: SliceRow, { regions }: UmigConfig, entry: Entry, findings: Findings): void {
  if (region === null || Object.hasOwn(regions, region)) return;
  const message = `The region ${quoted(region)} has no high hours. Add it under markets.umig.regions.`;
  findings.record(entry, POINTS.unknownRegion, message, { field: 'region' });
}

export const accessPointsHandler: Handler<UmigConfig> = {
  id: 'umig.access-points',
  role: 'operator',
  async apply(file, context) {
    for await (const entries of file.batches()) {
      const revision = await Revision.of(context, eansOf(entries));
      const saved: SliceRow[] = [];
      for (const entry of entries) {
        const row = sliceRow(entry.values, file.id);
        checkPeriod(row, entry, file.findings);
        checkRegion(row, context.config, entry, file.findings);
        if (entry.refused) continue;
        const point = revision.get(row.ean) ?? new Point(row.ean, NO_FACTS);
        const { rows } = point.facts;
        row.file = rows.find(({ from }) => from === row.from)?.file ?? file.id;
        revision.put(point.with({ rows: [...rows.filter(({ from }) => from !== row.from), row] }));
        saved.push(row);
      }
      await saveRows(pointTables(context.ledger), 'umig_slices', saved, ['ean', 'from']);
      await revision.schedule(({ facts }) => facts.rows.every((row) => row.file === file.id));
    }
  },
};

function sliceRecord({ row, from, to, slp, contract }: Slice): DataRecord {
  const answers = (['smart', 'ev', 'compensation', 'production', 'connected'] as const).map((name) => [
    name,
    row[name] === 1,
  ]);
  return {
    ...row,
    ...Object.fromEntries(answers),
    from,
    to,
    slp,
    supplier: contract.supplier,
    customer: contract.customer,
  };
}

export const accessPointsDataset: Dataset<UmigConfig> = {
  id: 'umig.access-points',
  title: 'Access points, as their switches, requests and suspensions slice them',
  columns: [
    ...['ean', 'energy', 'smart', 'meters', 'ev', 'compensation', 'production', 'dials', 'slp', 'supplier'],
    ...['from', 'to', 'customer', 'direction', 'connected', 'power', 'productionPower', 'annualVolume', 'region'],
  ],
  async *rows({ ledger }, where) {
    for await (const points of pagesOfPoints(ledger, where.ean)) {
      yield points.flatMap(({ slices }) => slices.map(sliceRecord));
    }
  },
};
