import type { DataRecord } from '../../../model/document.js';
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

const AGGREGATION_KEY = ['distributor', 'voltage', 'tariff', 'timeBands', 'pointType', 'province'] as const;

export type AggregationKey = Record<(typeof AGGREGATION_KEY)[number], string>;

/** An aggregation as the subject of objections. The retailer is left out, so two retailers' twins share it. */
export function aggregationSubject(key: AggregationKey): string {
  return AGGREGATION_KEY.map((name) => (name === 'pointType' ? String(Number(key[name])) : key[name])).join(';');
}

/** The fields that name the subject in a record. */
export function subjectFields({ scope, subject, retailer }: Claim): DataRecord {
  if (scope === 'point') return { cups: subject };
  const values = subject.split(';');
  return { ...Object.fromEntries(AGGREGATION_KEY.map((name, index) => [name, values[index] ?? null])), retailer };
}

/** 0XX and 2XX concern the inventory and with it the measures, 1XX the measures alone. Others are studied one by one. */
export function mattersOf({ reason }: Pick<Claim, 'reason'>): Matter[] {
  if (/^[02]/.test(reason)) return ['inventory', 'measures'];
  return reason.startsWith('1') ? ['measures'] : [];
}
