import type { Instant, Month } from '../../../model/time.js';
import type { SubjectKind } from '../inventory/subjects.js';

export const OBJECTION_KINDS = ['pre-objection', 'self-objection', 'objection'] as const;
export type ObjectionKind = (typeof OBJECTION_KINDS)[number];

/** What an objection can open in a closed month. */
export type Matter = 'inventory' | 'measures';

export interface Reply {
  accepted: boolean;
  refusalReason: string | null;
  comment: string | null;
}

export interface Answer extends Reply {
  at: Instant;
  file: number;
  /** The other retailer's objection, when one answer served both. */
  sharedWith?: string;
  /** For a participant, the rank of the last acknowledgement that gave it. */
  rank?: string;
}

export interface Review {
  /** Null keeps the objection's own value. */
  proposed: string | null;
  comment: string | null;
  flag: boolean;
  at: Instant;
  file: number;
  answer: Answer | null;
}

/** What the sender says, and an answer must repeat. */
export interface Claim {
  scope: SubjectKind;
  month: Month;
  /** A CUPS, or an aggregation without its retailer. */
  subject: string;
  distributor: string;
  retailer: string;
  reason: string;
  published: string | null;
  proposed: string | null;
  comment: string | null;
  toSelfObjection: boolean;
}

export interface Objection extends Claim {
  id: string;
  kind: ObjectionKind;
  secondRetailer: string | null;
  receivedAt: Instant;
  file: number;
  answer: Answer | null;
  review: Review | null;
  /** What the operator has opened after studying the case, in place of what the reason opens. */
  allowed: Matter[] | null;
  /** A participant has it from an acknowledgement. One that only its own preflight has loaded has an id of our making. */
  acknowledged: boolean;
}

/** The subject of objections for a CUPS or an aggregation's key. The retailer is left out, so that twins share it. */
export function subjectFor(id: string): string {
  return id.replace(/;[^;]*;/, ';');
}

/** The CUPS, or the key of the retailer's own aggregation. */
export function objectedId({ subject, retailer }: Claim): string {
  return subject.replace(';', `;${retailer};`);
}

/** 0XX and 2XX concern the inventory and with it the measures, 1XX the measures alone. Others are studied one by one. */
export function mattersOf({ reason }: Pick<Claim, 'reason'>): Matter[] {
  if (/^[02]/.test(reason)) return ['inventory', 'measures'];
  return reason.startsWith('1') ? ['measures'] : [];
}
