import type { Finding } from '../../../model/finding.js';
import type { IncomingFile } from '../../handler.js';
import type { Reception } from '../../market.js';
import type { PathwayContext } from '../config.js';
import { sendReport } from './delivery.js';
import { Report } from './report.js';

/** The codec reports on a batch before the rules do, so findings wait for this many more to be put in line order. */
const SORTED_WITHIN = 5000;

/** Every file is answered with its exceptions: all of them, beyond the cap too, and even if nothing was loaded. */
export function receive(file: IncomingFile, context: PathwayContext): Reception {
  const report = new Report({
    name: 'exceptions',
    title: 'Exceptions',
    columns: ['line', 'severity', 'code', 'field', 'value', 'message'],
  });
  const waiting: Finding[] = [];
  const release = (count: number): void => {
    waiting.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    for (const finding of waiting.splice(0, count)) report.add(finding);
  };
  const note = (finding: Finding): void => {
    if (waiting.push(finding) >= 2 * SORTED_WITHIN) release(SORTED_WITHIN);
  };
  file.findings.list.forEach(note);
  file.findings.listen(note);
  return {
    admit: (apply) => apply(),
    answer({ status, records }) {
      release(waiting.length);
      const verdict = `The file is ${status}: ${records.accepted} records accepted, ${records.rejected} refused.`;
      return sendReport(report, file, context, [verdict]);
    },
  };
}
