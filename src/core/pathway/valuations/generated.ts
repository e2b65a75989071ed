import { z } from 'zod';
import { UsageError } from '../../../model/errors.js';
import type { Job } from '../../job.js';
import { type PathwayConfig, todayOf } from '../config.js';
import { CodeLists } from '../register/code-lists.js';
import { keyOf } from '../register/vg-number.js';
import { asUsageError } from './extract.js';
import { PathwayImport } from './pathway-import.js';
import {
  clearGenerated,
  type Generated,
  type Generation,
  generatedPages,
  historiesOf,
  saveRevisions,
} from './store.js';
import { NO_NOTES, type Revision, revise, standing, type Valuation } from './valuation.js';

/** A value joins the year's valuation, and makes a correction of it if it takes effect on another day. */
function revisionFor(
  { kind, vgNumber, tenancy, year, effective, type, value }: Generated,
  history: Valuation[],
): Revision {
  const current = standing(history, year);
  const day = effective ?? current?.effective;
  if (!day) throw new UsageError(`The valuation of ${vgNumber} has been rejected since. Generate the values again.`);
  const joins = current?.effective === day;
  const { description, reason, remarks, calculated, imported, origin } = joins
    ? current
    : { ...NO_NOTES, origin: `${kind} update` };
  const base = { vgNumber, tenancy, year, effective: day, description, reason, remarks, calculated, imported, origin };
  const revision = revise(history, { ...base, amounts: { [type]: { value } } }, joins ? 'override' : 'increment');
  // An average is worked out from values that have had their notice, and needs none of its own.
  if (kind === 'average' && current)
    Object.assign(revision.after, { status: current.status, noticeDate: current.noticeDate });
  return revision;
}

/** The second step of a generation: its values become valuations, once. */
export function updateJob(kind: Generation, generator: string): Job<PathwayConfig> {
  return {
    name: `${kind}-update`,
    summary: `Turn the values from the last ${generator} into valuations`,
    input: z.object({}),
    changes: true,
    async run(_, context) {
      const { ledger } = context;
      const forPathway = new PathwayImport(context, await CodeLists.load(ledger));
      let updated = 0;
      for await (const page of generatedPages(ledger, kind)) {
        const histories = await historiesOf(
          ledger,
          page.map(({ vgNumber }) => vgNumber),
        );
        const revisions = page.map((generated) => revisionFor(generated, histories.get(keyOf(generated)) ?? []));
        for (const { after } of revisions) forPathway.add(after);
        await saveRevisions(ledger, revisions, todayOf(context), `${kind} update`);
        updated += page.length;
      }
      if (updated === 0) throw new UsageError(`No values are waiting. Run \`gridpost pathway ${generator}\` first.`);
      await clearGenerated(ledger, kind);
      return { rows: [{ updated, import: await forPathway.send().catch(asUsageError) }] };
    },
  };
}
