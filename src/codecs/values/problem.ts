import type { FindingKind } from '../../model/finding.js';

/** What is wrong with one value. The message continues a sentence that starts with the field and the value. */
export class Problem {
  constructor(
    readonly kind: FindingKind,
    readonly message: string,
  ) {}
}
