import { z } from 'zod';
import { UsageError } from '../../../model/errors.js';
import type { Job } from '../../job.js';
import type { SimelConfig } from '../config.js';
import type { Matter } from './objection.js';
import { objectionsBy, saveObjections } from './store.js';

const MATTERS: Record<'measures' | 'all' | 'nothing', Matter[]> = {
  measures: ['measures'],
  all: ['inventory', 'measures'],
  nothing: [],
};

const input = z.object({
  id: z.string().describe("the objection's id"),
  what: z.enum(['measures', 'all', 'nothing']).describe('measures, all (the inventory too) or nothing'),
});

/** Reason 999 is studied case by case, and this records the outcome. Acceptance and the windows still apply. */
export const allowJob: Job<SimelConfig, z.output<typeof input>> = {
  name: 'allow',
  summary: 'decide what an objection opens, as reason 999 requires',
  role: 'operator',
  input,
  arguments: ['id', 'what'],
  changes: true,
  async run({ id, what }, { ledger }) {
    const [objection] = await objectionsBy(ledger, 'id', [id.toUpperCase()]);
    if (!objection)
      throw new UsageError(`There is no objection ${id}. \`gridpost export simel.objections\` lists them.`);
    if (objection.kind === 'pre-objection') throw new UsageError(`${id} is a pre-objection, which opens nothing.`);
    await saveObjections(ledger, [{ ...objection, allowed: MATTERS[what] }]);
    return { rows: [{ id: objection.id, reason: objection.reason, allowed: what }] };
  },
};
