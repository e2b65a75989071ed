import { z } from 'zod';
import { UsageError } from '../../../model/errors.js';
import { groupBy } from '../../../model/grouping.js';
import type { Job } from '../../job.js';
import { daySetting } from '../../settings.js';
import { type PathwayConfig, todayOf } from '../config.js';
import { codesOption, selectionOptions, yearOption } from '../options.js';
import { type Rateable, rateableOf, saveRateable } from '../rateable/store.js';
import { CodeLists } from '../register/code-lists.js';
import { numberPages } from '../register/store.js';
import { keyOf } from '../register/vg-number.js';
import { asUsageError } from './extract.js';
import { PathwayImport } from './pathway-import.js';
import { liveHistories, saveRevisions } from './store.js';
import { NO_NOTES, type Revision, revise, standing, type Valuation } from './valuation.js';

const input = z.object({
  fromYear: yearOption.describe('the valuation year to copy'),
  toYear: yearOption.describe('a later year to copy it to'),
  effective: daySetting.describe('the effective date of the copies'),
  types: codesOption.optional().describe('these valuation types alone; by default all that are active'),
  rateable: z.boolean().optional().describe('copy the rateable values too'),
  rateableFromYear: yearOption.optional().describe('the rating year to copy; by default --from-year'),
  rateableToYear: yearOption.optional().describe('the rating year to copy it to; by default --to-year'),
  ...selectionOptions,
});

type Input = z.output<typeof input>;

function check({ fromYear, toYear, rateableFromYear = fromYear, rateableToYear = toYear, ...options }: Input): void {
  if (fromYear >= toYear || rateableFromYear >= rateableToYear)
    throw new UsageError('Copy from an earlier year to a later one.');
  if (options.rateable && options.types)
    throw new UsageError('Rateable values are copied with every type: leave out --types.');
}

/** A year that already has a valuation is left as it is. */
function copyOf(history: Valuation[], types: string[], { fromYear, toYear, effective }: Input): Revision[] {
  const source = standing(history, fromYear);
  const amounts = Object.entries(source?.amounts ?? {}).filter(([type]) => types.includes(type));
  if (!source || amounts.length === 0 || history.some(({ year }) => year === toYear)) return [];
  const { vgNumber, tenancy, description } = source;
  const copy = { ...NO_NOTES, vgNumber, tenancy, description, year: toYear, effective, origin: `copy of ${fromYear}` };
  return [revise(history, { ...copy, amounts: Object.fromEntries(amounts) }, 'override')];
}

/** Each assessment's last rateable values of the year, if its valuation was copied and it has none in the new year. */
function rateableCopies(rows: Rateable[], copies: Revision[], options: Input): Rateable[] {
  const { effective, toYear, rateableFromYear = options.fromYear, rateableToYear = toYear } = options;
  const copied = new Set(copies.map(({ after }) => keyOf(after)));
  return [...groupBy(rows, ({ assessment }) => assessment).values()].flatMap((own) => {
    if (own.some(({ year }) => year === rateableToYear)) return [];
    const source = own.filter(({ year }) => year === rateableFromYear);
    const last = source
      .map((row) => row.effective)
      .sort()
      .at(-1);
    return source
      .filter((row) => row.effective === last && (copied.has(keyOf(row)) || copied.has(keyOf({ ...row, tenancy: '' }))))
      .map((row) => ({ ...row, year: rateableToYear, effective, valuationYear: toYear, correction: 0 }));
  });
}

export const copyJob: Job<PathwayConfig, Input> = {
  name: 'copy',
  summary: 'Copy valuations to a later year that has none',
  input,
  changes: true,
  async run(options, context) {
    const { ledger } = context;
    check(options);
    const codes = await CodeLists.load(ledger);
    const types = options.types ?? codes.all('valuation-types').flatMap(({ code, active }) => (active ? code : []));
    codes.demand('valuation-types', ...types);
    codes.demand('valuation-years', options.toYear);
    const forPathway = new PathwayImport(context, codes);
    const counts = { valuations: 0, rateableValues: 0 };
    for await (const numbers of numberPages(ledger, options)) {
      const copies = [...(await liveHistories(ledger, numbers)).values()].flatMap((history) =>
        copyOf(history, types, options),
      );
      const rateable = options.rateable ? rateableCopies(await rateableOf(ledger, numbers), copies, options) : [];
      await saveRevisions(ledger, copies, todayOf(context));
      await saveRateable(ledger, rateable);
      for (const { after } of copies) forPathway.add(after);
      counts.valuations += copies.length;
      counts.rateableValues += rateable.length;
    }
    return { rows: [{ ...counts, import: await forPathway.send().catch(asUsageError) }] };
  },
};
