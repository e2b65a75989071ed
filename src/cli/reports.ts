import type { Report } from '../model/report.js';
import { REFUSALS } from '../model/report.js';
import type { Invocation } from './invocation.js';
import { reportText } from './text/findings.js';

/** Prints the report on a file that the command line named. */
export function printReport(invocation: Invocation, report: Report): Promise<void> {
  invocation.refused ||= REFUSALS.includes(report.status);
  return invocation.print(report, () => reportText(report));
}
