import type { Finding } from '../../../model/finding.js';
import type { IncomingFile } from '../../handler.js';
import type { Reception } from '../../market.js';
import type { PathwayContext } from '../config.js';
import { sendReport } from './delivery.js';
import { Report } from './report.js';

/** Every file is answered with its exceptions: all of them, beyond the cap too, and even if nothing was loaded. */
export function receive(file: IncomingFile, context: PathwayContext): Reception {
  const report = new Report({
    name: 'exceptions',
    title: 'Exceptions',
    columns: ['line', 'severity', 'code', 'field', 'value', 'message'],
  });
  const note = (finding: Finding): void => report.add(finding);
  file.findings.list.forEach(note);
  file.findings.listen(note);
  return {
    admit: (apply) => apply(),
    answer: ({ status, records }) =>
      sendReport(report, file, context, [
        `The file is ${status}: ${records.accepted} records accepted, ${records.rejected} refused.`,
      ]),
  };
}
