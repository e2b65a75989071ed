import type { Report } from '../model/report.js';

function summaryOf({ name, findings }: Report): string {
  const { line, record, message = '' } = findings.find(({ severity }) => severity === 'error') ?? {};
  const place = line === undefined ? record && `, record ${record}` : `:${line}`;
  return `${name}${place ?? ''}: ${message}`;
}

/** A file or document has errors. The message gives the first, and the report all of them. */
export class RefusedError extends Error {
  override name = 'RefusedError';

  constructor(readonly report: Report) {
    super(summaryOf(report));
  }
}
