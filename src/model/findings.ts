import type { Entry } from './document.js';
import { type Finding, type FindingKind, type Place, type Severity, shortened } from './finding.js';
import { DEFAULT_LIMITS } from './limits.js';
import { Refusals } from './refusals.js';

export interface FindingPolicy {
  /** Warnings count as errors. */
  strict?: boolean | undefined;
  severity?: Readonly<Record<string, Severity | 'off'>> | undefined;
  /** How many errors are kept, and as many warnings. The rest are counted. */
  cap?: number | undefined;
}

/** A finding on a record, before the policy has given it its severity. */
export interface Found {
  kind: FindingKind;
  message: string;
  place: Place;
}

/**
 * Collects what is found in one file, and with it the verdict on the file and on each record.
 * The reporting methods answer whether the finding is an error under the policy.
 */
export class Findings {
  readonly refusals = new Refusals();
  /** An error was found that leaves nothing of the file usable. */
  refusesFile = false;
  /** Maps places in a file that we derived to places in the file that the user gave. */
  relocate: ((place: Place) => Place) | undefined;
  /** Has the last word on a finding about a record, where a market knows more than the format. Null drops the finding. */
  review: ((entry: Entry, found: Found) => Found | null) | undefined;

  readonly #kept: Finding[] = [];
  readonly #counts: Record<Severity, number> = { error: 0, warning: 0 };
  readonly #codes = new Set<string>();
  readonly #listeners: ((finding: Finding, kind: FindingKind) => void)[] = [];

  constructor(private readonly policy: FindingPolicy = {}) {}

  /** A finding on one record. An error refuses that record. */
  record(entry: Entry, kind: FindingKind, message: string, place: Place = {}): boolean {
    const found = this.review ? this.review(entry, { kind, message, place }) : { kind, message, place };
    if (!found) return false;
    // A place with an excerpt is whole. Its field may be a list item's, and only a namesake of the record's own.
    const locate = (): Place => ({
      record: entry.number,
      ...(!found.place.excerpt && entry.locate(found.place.field)),
      ...found.place,
    });
    const refuses = this.#add(found.kind, found.message, locate);
    if (refuses) this.refuse(entry, found.kind);
    return refuses;
  }

  /** A finding on the file as a whole. An error refuses every record. */
  file(kind: FindingKind, message: string, place: Place = {}): boolean {
    const refuses = this.#add(kind, message, () => place);
    this.refusesFile ||= refuses;
    return refuses;
  }

  /** A finding on the whole file that is reported only the first time, such as something that was mended. */
  once(kind: FindingKind, message: string, place: Place = {}): void {
    if (!this.#codes.has(kind.code)) this.file(kind, message, place);
  }

  /** A finding on a part of the file. It refuses nothing by itself: the caller passes each record of that part to `refuse`. */
  part(kind: FindingKind, message: string, place: Place = {}): boolean {
    return this.#add(kind, message, () => place);
  }

  /** Refuses a record for a finding that is already reported. */
  refuse(entry: Entry, kind: FindingKind): void {
    if (entry.refused) return;
    entry.refused = true;
    this.refusals.add(entry.number, kind.code);
  }

  /** Hears every finding from now on, those beyond the cap too. */
  listen(listener: (finding: Finding, kind: FindingKind) => void): void {
    this.#listeners.push(listener);
  }

  has(kind: FindingKind): boolean {
    return this.#codes.has(kind.code);
  }

  /** The findings kept, in the order of the file; those with no line come first. */
  get list(): Finding[] {
    return this.#kept.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.record ?? 0) - (b.record ?? 0));
  }

  get codes(): string[] {
    return [...this.#codes];
  }

  get errors(): number {
    return this.#counts.error;
  }

  get omitted(): number {
    return this.#counts.error + this.#counts.warning - this.#kept.length;
  }

  #add(kind: FindingKind, message: string, locate: () => Place): boolean {
    const severity = this.#severityOf(kind);
    if (severity === 'off') return false;
    this.#codes.add(kind.code);
    const keep = ++this.#counts[severity] <= (this.policy.cap ?? DEFAULT_LIMITS.findings);
    if (keep || this.#listeners.length > 0) {
      const place = this.relocate?.(locate()) ?? locate();
      const finding: Finding = { severity, code: kind.code, message, ...place };
      if (finding.value !== undefined) finding.value = shortened(finding.value);
      if (keep) this.#kept.push(finding);
      for (const listener of this.#listeners) listener(finding, kind);
    }
    return severity === 'error';
  }

  #severityOf(kind: FindingKind): Severity | 'off' {
    if (kind.firm) return kind.severity;
    const severity = this.policy.severity?.[kind.code] ?? kind.severity;
    return severity === 'warning' && this.policy.strict ? 'error' : severity;
  }
}
