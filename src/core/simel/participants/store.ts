import { covers, type Period } from '../../../model/period.js';
import type { Day, Instant } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { steady } from '../../steady.js';
import { MADRID } from '../config.js';

export interface ParticipantRow {
  code: string;
  kind: ParticipantKind;
  from: Day;
  to: Day | null;
}

export type ParticipantKind = 'distributor' | 'retailer';

function instantsOf({ from, to }: Period): Period {
  return { from: MADRID.startOf(from), to: to && MADRID.startOf(to) };
}

/** A participant whose time in the market has an end. */
export interface Leaver {
  kind: ParticipantKind;
  code: string;
  end: Instant;
}

/** Who takes part in the market, and when. */
export class Participants {
  readonly leavers: readonly Leaver[];
  readonly #validity: Map<string, Period>;

  constructor(rows: ParticipantRow[]) {
    this.#validity = new Map(rows.map((row) => [`${row.kind} ${row.code}`, instantsOf(row)]));
    this.leavers = rows.flatMap(({ kind, code, to }) => (to ? [{ kind, code, end: MADRID.startOf(to) }] : []));
  }

  validityOf(kind: ParticipantKind, code: string): Period | undefined {
    return this.#validity.get(`${kind} ${code}`);
  }

  isValid(kind: ParticipantKind, code: string, during: Period): boolean {
    const validity = this.validityOf(kind, code);
    return validity !== undefined && covers([validity], during);
  }
}

export async function loadParticipants(ledger: Ledger): Promise<Participants> {
  const tables = ledger.withTables<{ simel_participants: ParticipantRow }>();
  return new Participants(await tables.selectFrom('simel_participants').selectAll().execute());
}

export const steadyParticipants = steady(loadParticipants);

export interface Delegation extends Period {
  participant: string;
  delegate: string;
}

/** A participant's delegations, oldest first. */
export function delegationsOf(ledger: Ledger, participant: string): Promise<Delegation[]> {
  const delegations = ledger.withTables<{ simel_delegations: Delegation }>().selectFrom('simel_delegations');
  return delegations.selectAll().where('participant', '=', participant).orderBy('from').execute();
}

export interface Combination extends Period {
  voltage: string;
  tariff: string;
  timeBands: string;
}

/** The valid combinations of voltage, tariff and time bands, with their periods as instants. */
export async function loadCombinations(ledger: Ledger): Promise<Combination[]> {
  const tables = ledger.withTables<{ simel_combinations: Combination }>();
  const rows = await tables.selectFrom('simel_combinations').selectAll().execute();
  return rows.map((row) => ({ ...row, ...instantsOf(row) }));
}
