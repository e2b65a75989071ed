import type { Entry } from '../../model/document.js';
import type { FindingKind, Place } from '../../model/finding.js';
import type { Findings } from '../../model/findings.js';
import type { EdifactEntry } from './entry.js';
import type { Part, SyntaxFault } from './outline.js';

/** The most bytes of the file that wait for their trailer. */
const MOST_HELD = 1024 * 1024;
const MOST_FAULTS_OF_A_PART = 100;

/**
 * Keeps records back until the trailers after them are read, so that a fault refuses just its own message, group or
 * interchange. A part that is too large for that is passed on as it comes, and a late fault in it refuses the file.
 */
export class Holding {
  /** The records so far. */
  count = 0;
  /** The interchange, group and message that are open, from the outermost. */
  readonly open: Part[] = [];
  readonly #held: EdifactEntry[] = [];
  #size = 0;
  #released = 0;

  constructor(private readonly findings: Findings) {}

  add(entry: EdifactEntry): void {
    this.count += 1;
    this.#size += entry.passage.size;
    this.#held.push(entry);
    for (const { refusedBy } of this.open) if (refusedBy) this.findings.refuse(entry, refusedBy);
  }

  /** Reports a finding on an open part. An error refuses all its records. */
  report(part: Part, kind: FindingKind, message: string, place: Place): boolean {
    const refuses = this.findings.part(kind, message, place);
    if (!refuses || part.refusedBy) return refuses;
    part.refusedBy = kind;
    const first = part.firstRecord - 1 - this.#released;
    if (first < 0) this.findings.refusesFile = true;
    for (const entry of this.#held.slice(Math.max(first, 0))) this.findings.refuse(entry, kind);
    return true;
  }

  /** Reports a fault of syntax, and notes it for the acknowledgement. */
  fault(part: Part, fault: SyntaxFault, message: string): void {
    const refuses = this.report(part, fault.kind, message, fault.place);
    if (refuses && part.faults.length < MOST_FAULTS_OF_A_PART) part.faults.push(fault);
  }

  /** The records that need wait no longer; at the `end`, all of them. */
  release(end = false): Entry[] {
    let taken = 0;
    for (const { firstRecord } of end ? [] : this.open) {
      if (firstRecord <= this.#released) continue;
      for (; this.#released + taken + 1 < firstRecord; taken++) this.#size -= this.#held[taken]?.passage.size ?? 0;
      if (this.#size <= MOST_HELD) return this.#take(taken);
    }
    this.#size = 0;
    return this.#take(this.#held.length);
  }

  #take(count: number): Entry[] {
    this.#released += count;
    return this.#held.splice(0, count);
  }
}
