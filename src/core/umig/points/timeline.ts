import { contains, type Period } from '../../../model/period.js';
import type { Day } from '../../../model/time.js';
import { allowsQuarterHours } from './configuration.js';
import { ACTIVATION_ON_SWITCH, activates, type Facts, type SliceRow, type SwitchRow, stands } from './facts.js';

interface Contract {
  start: Day;
  supplier: string | null;
  customer: string | null;
}

/** A stretch of days over which nothing about an access point changes. */
export interface Slice extends Period {
  row: SliceRow;
  contract: Contract;
  /** Since when the contract includes quarter-hour values, suspended or not. */
  activatedOn: Day | null;
  /** The suspension that stops them. */
  suspension: Period | undefined;
  /** Quarter-hour values are sent and settled. */
  active: boolean;
  slp: string;
}

function switchOn({ switches }: Facts, day: Day): SwitchRow | undefined {
  return switches.find(({ date, status }) => date === day && status !== 'cancelled');
}

function contractFrom(day: Day, row: SliceRow, before: Slice | undefined, change: SwitchRow | undefined): Contract {
  if (change) return { start: day, supplier: change.supplier, customer: change.customer };
  if (before?.row === row) return before.contract;
  const { supplier, customer } = row;
  if (before?.contract.supplier !== supplier) return { start: day, supplier, customer };
  const known = before.contract.customer;
  const moved = known !== null && customer !== null && known !== customer;
  return { start: moved ? day : before.contract.start, supplier, customer: customer ?? known };
}

/**
 * Whether the contract includes quarter-hour values before the day's requests. A row that only repeats the profile
 * of the row before it undoes no request: the system that wrote it may not know of that yet.
 */
function carriedOver(row: SliceRow, before: Slice | undefined, newContract: boolean): boolean {
  const stated = row.slp.startsWith('R');
  if (!before || newContract) return stated;
  const statedBefore = before.row.slp.startsWith('R') && before.row.supplier === row.supplier;
  return before.row === row || stated === statedBefore ? before.activatedOn !== null : stated;
}

function sliceFrom(day: Day, row: SliceRow, before: Slice | undefined, facts: Facts): Slice {
  const change = switchOn(facts, day);
  const contract = contractFrom(day, row, before, change);
  const newContract = contract.start === day;
  const request = facts.requests
    .filter((made) => made.validFrom === day && made.supplier === contract.supplier && stands(made))
    .findLast((made) => made.code !== ACTIVATION_ON_SWITCH || change);
  const wanted = request ? activates(request) : !change && carriedOver(row, before, newContract);
  const since = (!newContract && before?.activatedOn) || day;
  const activatedOn = wanted && contract.supplier !== null && allowsQuarterHours(row) ? since : null;
  const suspension = facts.suspensions.find(
    (period) => activatedOn !== null && period.from >= activatedOn && contains(period, day),
  );
  const active = activatedOn !== null && !suspension;
  const slp = `${active ? 'R' : 'S'}${row.slp.slice(1)}`;
  return { from: day, to: null, row, contract, activatedOn, suspension, active, slp };
}

function isUnchanged(before: Slice, after: Slice): boolean {
  return (
    before.row === after.row &&
    before.contract === after.contract &&
    before.activatedOn === after.activatedOn &&
    before.suspension === after.suspension
  );
}

function turningDays({ rows, switches, suspensions, requests }: Facts): Day[] {
  const days = [
    ...[...rows, ...suspensions].flatMap(({ from, to }) => (to === null ? [from] : [from, to])),
    ...switches.map(({ date }) => date),
    ...requests.map(({ validFrom }) => validFrom),
  ];
  return [...new Set(days)].sort();
}

/** The slices of an access point, in order: the loaded ones, cut by its switches, requests and suspensions. */
export function timelineOf(facts: Facts): Slice[] {
  const rows = facts.rows.toSorted((a, b) => a.from.localeCompare(b.from));
  const slices: Slice[] = [];
  let before: Slice | undefined;
  for (const day of turningDays(facts)) {
    const row = rows.findLast(({ from }) => from <= day);
    const slice = row && contains(row, day) ? sliceFrom(day, row, before, facts) : undefined;
    if (before && slice && isUnchanged(before, slice)) continue;
    if (before) before.to = day;
    if (slice) slices.push(slice);
    before = slice;
  }
  return slices;
}
