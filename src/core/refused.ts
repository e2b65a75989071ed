import type { Entry } from '../model/document.js';
import type { FindingKind } from '../model/finding.js';
import type { Findings } from '../model/findings.js';

/** What a check has against a record. It refuses the record unless its kind is only a warning. */
export class Refused {
  constructor(
    readonly kind: FindingKind,
    readonly message: string,
    readonly place: { field?: string; expected?: string } = {},
  ) {}
}

/** Reports what was found on a record, up to the first error, and answers whether there was one. */
export function refuses(findings: Findings, entry: Entry, found: readonly (Refused | undefined)[]): boolean {
  return found.some((one) => one !== undefined && findings.record(entry, one.kind, one.message, one.place));
}
