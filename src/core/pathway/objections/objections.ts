import type { DataRecord } from '../../../model/document.js';
import { integer, optionalInteger, optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import { complain } from '../complaints.js';
import { type PathwayConfig, todayOf } from '../config.js';
import { type Complaint, NUMBER, SUPPLY } from '../findings.js';
import { keyOf, nameOf, unitOf } from '../register/vg-number.js';
import { historiesOf } from '../valuations/store.js';
import { standing, type Valuation } from '../valuations/valuation.js';
import { dateComplaints } from './dates.js';
import { type ObjectionRow, objectionsNumbered, saveObjections } from './store.js';

function objectedIn({ amounts }: Valuation, { landType, capitalType }: PathwayConfig): DataRecord {
  return { objectedLV: amounts[landType]?.value ?? null, objectedCV: amounts[capitalType]?.value ?? null };
}

function objectedBefore(earlier: ObjectionRow): DataRecord {
  const { objectedLV = null, objectedCV = null }: DataRecord = JSON.parse(earlier.data);
  return { objectedLV, objectedCV };
}

/** An objection stays with the correction and the values that it was made against, whatever is loaded later. */
function rowOf(
  values: DataRecord,
  earlier: ObjectionRow | undefined,
  histories: Map<string, Valuation[]>,
  config: PathwayConfig,
): ObjectionRow | Complaint {
  const unit = unitOf(text(values, 'vgNumber'), optionalText(values, 'tenancy'), config);
  if ('kind' in unit) return unit;
  const [number, year] = [text(values, 'number'), integer(values, 'year')];
  if (earlier && (keyOf(earlier) !== keyOf(unit) || earlier.year !== year)) {
    const message = `Objection ${number} is against ${nameOf(earlier, config)} in ${earlier.year}. Give this one a number of its own.`;
    return { kind: NUMBER.repeated, field: 'number', message };
  }
  const history = histories.get(keyOf(unit)) ?? [];
  const correction =
    optionalInteger(values, 'correction') ?? earlier?.correction ?? standing(history, year)?.correction;
  const valuation = history.find((candidate) => candidate.year === year && candidate.correction === correction);
  if (!valuation) {
    const message = `${nameOf(unit, config)} has no such valuation in ${year} to object to. Correct the record.`;
    return { kind: SUPPLY.noValuation, field: 'vgNumber', message };
  }
  const objected =
    earlier?.correction === valuation.correction ? objectedBefore(earlier) : objectedIn(valuation, config);
  return { number, ...unit, year, correction: valuation.correction, data: JSON.stringify({ ...values, ...objected }) };
}

export const objectionsHandler: Handler<PathwayConfig> = {
  id: 'pathway.objections',
  async apply(file, context) {
    const { ledger, config } = context;
    for await (const entries of file.batches()) {
      const known = await objectionsNumbered(
        ledger,
        entries.map(({ values }) => text(values, 'number')),
      );
      const histories = await historiesOf(
        ledger,
        entries.map(({ values }) => text(values, 'vgNumber')),
      );
      const rows: ObjectionRow[] = [];
      for (const entry of entries) {
        const row = rowOf(entry.values, known.get(text(entry.values, 'number')), histories, config);
        complain(file.findings, entry, [
          'kind' in row ? row : undefined,
          ...dateComplaints(entry.values, todayOf(context)),
        ]);
        if ('kind' in row || entry.refused) continue;
        known.set(row.number, row);
        rows.push(row);
      }
      await saveObjections(ledger, rows);
    }
  },
};

export const objectionsDataset = tableDataset<ObjectionRow>({
  id: 'pathway.objections',
  title: 'Objections to valuations',
  table: 'pathway_objections',
  key: ['number'],
  narrow: ['vgNumber'],
  columns: [
    ...[
      'number',
      'vgNumber',
      'tenancy',
      'year',
      'correction',
      'status',
      'reason',
      'objector',
      'capacity',
      'phone',
      'email',
    ],
    ...['objected', 'contended', 'offered', 'finalised'].flatMap((stage) => [`${stage}LV`, `${stage}CV`]),
    ...['received', 'replyLetter', 'inspection', 'offerLetter', 'offerExpiry', 'withdrawn', 'tribunal', 'hearing'],
    ...['completed', 'certified', 'certifier', 'comments'],
  ],
  records: ({ data, ...row }) => ({ ...JSON.parse(data), ...row }),
});
