import type { Finding } from './finding.js';
import type { Findings } from './findings.js';

export const INCOMING_STATUSES = ['received', 'accepted', 'partial', 'rejected', 'duplicate', 'failed'] as const;
export const OUTGOING_STATUSES = ['held', 'pending', 'sent', 'acknowledged', 'refused'] as const;

export type Status = (typeof INCOMING_STATUSES)[number] | (typeof OUTGOING_STATUSES)[number];
export type Direction = 'in' | 'out';

/** An incoming file of which something was not loaded. */
export const NOT_LOADED: readonly Status[] = ['rejected', 'partial', 'failed'];
/** Those, and a file of ours that we hold back. */
export const REFUSALS: readonly Status[] = [...NOT_LOADED, 'held'];
/** Those, and a file of ours that its recipient has refused. */
export const TROUBLED: readonly Status[] = [...REFUSALS, 'refused'];

export interface RecordCounts {
  accepted: number;
  rejected: number;
  /** Of the accepted records, those that an earlier attempt had already loaded. */
  skipped?: number;
}

/** What became of one file or archive member. */
export interface Report {
  id?: string;
  name: string;
  format: string | null;
  direction: Direction;
  status: Status;
  records: RecordCounts;
  findings: Finding[];
  /** Findings beyond the cap. */
  findingsOmitted?: number;
}

export interface Verdict {
  status: 'accepted' | 'partial' | 'rejected';
  records: RecordCounts;
}

/** The verdict on a file of `total` records, once everything about it has been found. */
export function verdictOf(findings: Findings, total: number): Verdict {
  const rejected = findings.refusesFile ? total : findings.refusals.count;
  const records = { accepted: total - rejected, rejected };
  if (findings.errors === 0) return { status: 'accepted', records };
  return { status: records.accepted > 0 ? 'partial' : 'rejected', records };
}

export function findingsOf(findings: Findings): Pick<Report, 'findings' | 'findingsOmitted'> {
  return { findings: findings.list, ...(findings.omitted > 0 && { findingsOmitted: findings.omitted }) };
}
