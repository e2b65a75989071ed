import type { Decimal } from '../../../model/decimal.js';
import type { Day, Instant } from '../../../model/time.js';

/** A time slice as staff loaded it. Yes and no are 1 and 0. */
export interface SliceRow {
  ean: string;
  from: Day;
  to: Day | null;
  energy: string;
  smart: number;
  meters: number;
  ev: number;
  compensation: number;
  production: number;
  dials: number;
  slp: string;
  supplier: string | null;
  customer: string | null;
  direction: string;
  connected: number;
  power: Decimal | null;
  productionPower: Decimal | null;
  annualVolume: Decimal | null;
  region: string | null;
  /** The file that first brought it. */
  file: number;
}

export interface SwitchRow {
  ean: string;
  date: Day;
  kind: string;
  supplier: string | null;
  customer: string | null;
  status: string;
}

export interface SuspensionRow {
  ean: string;
  from: Day;
  to: Day | null;
}

/**
 * `sent` is a supplier's own request before its registration, and `refused` one that a CONTRL or APERAK turned away.
 * `continued` is an SR4 that keeps the values going across a switch, though its closure is negative.
 * `cancellation` is a request that cancelled another.
 */
export type RequestState =
  'sent' | 'refused' | 'open' | 'granted' | 'continued' | 'rejected' | 'cancelled' | 'cancellation';

export interface RequestRow {
  supplier: string;
  id: string;
  ean: string;
  code: string;
  validFrom: Day;
  state: RequestState;
  /** The text of its closure. */
  reason: string | null;
  madeAt: Instant;
  closedAt: Instant | null;
  /** The reference of the interchange in which a supplier sent it. */
  interchange: string | null;
}

export const DEACTIVATION = 'SR1';
export const ACTIVATION_ON_SWITCH = 'SR4';

/** Everything that is known of one access point. Its time slices follow from this alone. */
export interface Facts {
  rows: readonly SliceRow[];
  switches: readonly SwitchRow[];
  suspensions: readonly SuspensionRow[];
  requests: readonly RequestRow[];
}

export function activates({ code }: RequestRow): boolean {
  return code !== DEACTIVATION;
}

/** The request has taken effect, or will on its date. */
export function stands({ state }: RequestRow): boolean {
  return state === 'open' || state === 'granted' || state === 'continued';
}
