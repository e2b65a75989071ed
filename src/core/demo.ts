import type { Document } from '../model/document.js';
import type { Instant } from '../model/time.js';

export interface DemoFile {
  /** A partner's name; by default, staff. */
  from?: string;
  /** A document is written in its format. */
  file: Document | { name: string; content: string };
}

/** Something that happened before the demo starts, at its own time. */
export type DemoStep = { at: Instant } & (
  | (DemoFile & { format?: string; settings?: Record<string, string> })
  | { job: string; input: Record<string, unknown> }
  | { dueWork: true }
);

/** A market's part of the demo. Everything in it is made up, and it must work on any date. */
export interface Demo {
  /** Its keys under `markets`, and the partners that it adds. */
  config: Record<string, unknown>;
  partners: Record<string, Record<string, unknown>>;
  history(now: Instant): DemoStep[];
  /** Left in the inboxes, in this order, to arrive while the user watches. */
  arrivals(now: Instant): DemoFile[];
}
