import { warning } from '../../../model/finding.js';
import type { IncomingFile } from '../../handler.js';
import type { SimelContext } from '../config.js';

export const UNMATCHED_ANSWER = warning(
  'simel.unmatched-answer',
  'An answer names no file that we sent to its sender.',
);

const ANSWER_NAME = /^(.*)\.(ok|bad\d*)(?:\.(?:bz2|gz|zip))?$/i;

export function isAnswerName(name: string): boolean {
  return ANSWER_NAME.test(name);
}

/** Marks the file that an answer is for. Only its name counts: what the concentrator writes in one is not published. */
export async function matchAnswer({ name, findings }: IncomingFile, context: SimelContext): Promise<void> {
  const [, sent, kind] = ANSWER_NAME.exec(name) ?? [];
  if (sent === undefined) return;
  const outcome = kind?.toLowerCase() === 'ok' ? 'acknowledged' : 'refused';
  if ((await context.answered(sent.toUpperCase(), outcome)) !== undefined) return;
  findings.file(UNMATCHED_ANSWER, `No ${sent} went to this partner from here. Check whether it was sent another way.`);
}
