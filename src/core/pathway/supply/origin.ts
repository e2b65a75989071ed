import { type Complaint, SUPPLY } from '../findings.js';
import { nameOf } from '../register/vg-number.js';
import type { CorrectionMode, Valuation } from '../valuations/valuation.js';
import type { Run } from './run.js';
import type { Outcome } from './valuation-reports.js';

export function supplyOrigin(file: number, mode: CorrectionMode): string {
  return `file ${file}, ${mode}`;
}

/** The file that a valuation came from, or 0 if a job made it. */
function fileOf({ origin }: Valuation): number {
  return Number(/^file (\d+),/.exec(origin)?.[1] ?? 0);
}

/** An old file that is run again, for an extra or a mended record, must not override what a later file has given. */
export function overtakenBy(
  history: Valuation[],
  { proposal, revision }: Outcome,
  { file, settings, context }: Run,
): Complaint | undefined {
  const stands = revision?.before;
  if (!stands || !file.replay || settings.correction === 'increment') return undefined;
  const later = history.findLast(
    (one) => one.year === proposal.year && one.status !== 'rejected' && fileOf(one) > file.id,
  );
  const differs = Object.entries(proposal.amounts).some(([type, { value, adjusted }]) => {
    const held = stands.amounts[type];
    return held && (held.value !== value || (adjusted ?? held.adjusted) !== held.adjusted);
  });
  if (!later || !differs) return undefined;
  const advice = 'To go back to this one, replay with correction=increment.';
  const message = `${nameOf(proposal, context.config)} keeps its valuation from file ${fileOf(later)}, which came later. ${advice}`;
  return { kind: SUPPLY.overtaken, message };
}
