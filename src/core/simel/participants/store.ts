import { covers, type Period } from '../../../model/period.js';
import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { MADRID } from '../config.js';

export interface ParticipantRow {
  code: string;
  kind: string;
  from: Day;
  to: Day | null;
}

export type ParticipantKind = 'distributor' | 'retailer';

/** Who takes part in the market, and when. */
export class Participants {
  readonly #validity: Map<string, Period>;

  constructor(rows: ParticipantRow[]) {
    const periodOf = ({ from, to }: ParticipantRow): Period => ({
      from: MADRID.startOf(from),
      to: to && MADRID.startOf(to),
    });
    this.#validity = new Map(rows.map((row) => [`${row.kind} ${row.code}`, periodOf(row)]));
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
