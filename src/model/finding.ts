export type Severity = 'error' | 'warning';

/** One entry of the documented list of finding codes. */
export interface FindingKind {
  readonly code: string;
  readonly severity: Severity;
  readonly summary: string;
  /** The record cannot be used at all, so no configuration may lower this code. */
  readonly firm: boolean;
}

/** An error that leaves nothing to load: its severity cannot be lowered. */
export function fault(code: string, summary: string): FindingKind {
  return { code, severity: 'error', summary, firm: true };
}

/** An error by default. If the configuration lowers it, the record is loaded. */
export function error(code: string, summary: string): FindingKind {
  return { code, severity: 'error', summary, firm: false };
}

export function warning(code: string, summary: string): FindingKind {
  return { code, severity: 'warning', summary, firm: false };
}

/** A stretch of the file, with the characters `from` up to `to` at fault. */
export interface Excerpt {
  text: string;
  from: number;
  to: number;
}

/** Where a finding is. Every count starts at 1. */
export interface Place {
  line?: number;
  column?: number;
  length?: number;
  record?: number;
  field?: string;
  value?: string;
  /** The value that it should have been, where the rules know it. */
  expected?: string;
  /** EDIFACT: the references of the interchange and the message, and the segment counted from UNH. */
  interchange?: string;
  messageReference?: string;
  segment?: number;
  tag?: string;
  element?: number;
  component?: number;
  excerpt?: Excerpt;
}

export interface Finding extends Place {
  severity: Severity;
  code: string;
  message: string;
}

/** Thrown when a file cannot be read any further. Whoever drives the reading turns it into a finding. */
export class Unreadable extends Error {
  override name = 'Unreadable';

  constructor(
    readonly kind: FindingKind,
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}

const EXCERPT_MARGIN = 160;
const LONGEST_VALUE = 200;

/** Cuts a record down to the marked characters and their surroundings. */
export function excerptOf(text: string, from = 0, to = 0): Excerpt {
  const start = Math.max(0, from - EXCERPT_MARGIN);
  const markEnd = Math.min(to, from + LONGEST_VALUE);
  return { text: text.slice(start, markEnd + EXCERPT_MARGIN), from: from - start, to: markEnd - start };
}

export function shortened(value: string): string {
  return value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value;
}

/** A value from a file, as a message shows it. */
export function quoted(value: string): string {
  return JSON.stringify(shortened(value));
}
