import { type RawBuilder, sql } from 'kysely';
import type { Period } from '../../../model/period.js';
import type { Instant, Month } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { prepared } from '../../../store/prepared.js';
import { chunksOf, saveRowsOf } from '../../../store/rows.js';
import type { ParticipantKind } from '../participants/store.js';
import type { Holding, SubjectKind, Tenure } from './subjects.js';

/** One period of a supply point of type 1 or 2. */
export interface SupplyPoint extends Tenure {
  cups: string;
  name: string | null;
  taxId: string | null;
  connection: string;
  power: string;
  cnae: string | null;
}

export interface Aggregation extends Tenure {
  aggregation: string;
}

/** One period of a point of type 3, 4 or 5, which lies within a month. */
export interface Declared extends Tenure {
  cups: string;
  month: Month;
  /** The format and the id of the file that it came in. */
  list: string;
  file: number;
  /** The channel of a list of measures. An inventory has none. */
  origin?: 'link' | 'web';
}

export interface MonthlyPoint extends Declared {
  power: string;
  remotelyManaged: number;
}

type ClosedPeriod = Period & { to: Instant };

/** A table of periods, of which those of one subject never overlap. */
export class Register<P extends Tenure> {
  readonly #holders = prepared((_, { ids, ...during }: ClosedPeriod & { ids: string[] }) => {
    const columns = sql`${sql.id(this.id)}, "from", "to", distributor, retailer`;
    return this.#select<Holding>(columns, sql`${this.#among(ids)} and ${reaching(during)}`);
  });

  constructor(
    readonly table: string,
    /** The column that names the subject. */
    readonly id: 'cups' | 'aggregation',
  ) {}

  idOf(period: Holding): string {
    return String(Reflect.get(period, this.id));
  }

  /** The periods of each of these subjects, in order. With `during`, only those that reach into it. */
  periodsOf(ledger: Ledger, ids: Iterable<string>, during?: Period): Promise<Map<string, P[]>> {
    return this.#bySubject(ids, (some) => this.#periods(ledger, sql`${this.#among(some)} and ${reaching(during)}`));
  }

  /** The same with only their parties, which is all that measures need. */
  holdersOf(ledger: Ledger, ids: Iterable<string>, { from, to }: ClosedPeriod): Promise<Map<string, Holding[]>> {
    return this.#bySubject(ids, (some) => this.#holders(ledger, { ids: some, from, to }));
  }

  /** Gives each subject these periods, in place of all that it had, or of those that reach into `during`. */
  async replace(ledger: Ledger, periods: Map<string, P[]>, during?: Period): Promise<void> {
    for (const chunk of chunksOf([...periods.keys()])) {
      await sql`delete from ${sql.id(this.table)} where ${this.#among(chunk)} and ${reaching(during)}`.execute(ledger);
    }
    await saveRowsOf(ledger, this.table, [...periods.values()].flat());
  }

  /** The codes of the distributors or retailers that have something in a period, or something of one retailer's. */
  async partiesIn(ledger: Ledger, kind: ParticipantKind, during: Period, retailer?: string): Promise<string[]> {
    const held = retailer ? sql`retailer = ${retailer} and ${reaching(during)}` : reaching(during);
    const { rows } = await sql<{ code: string }>`
      select distinct ${sql.id(kind)} as code from ${sql.id(this.table)} where ${held} order by code
    `.execute(ledger);
    return rows.map(({ code }) => code);
  }

  /** One participant's periods that reach into `during`, in pages. No subject is divided between two pages. */
  async *heldBy(ledger: Ledger, kind: ParticipantKind, code: string, during: Period): AsyncIterable<P[]> {
    const held = sql`${sql.id(kind)} = ${code} and ${reaching(during)}`;
    const id = sql.id(this.id);
    for (let after = ''; ; ) {
      const { rows } = await sql<{ id: string }>`
        select distinct ${id} as id from ${sql.id(this.table)} where ${held} and ${id} > ${after} order by id limit ${SUBJECTS_A_PAGE}
      `.execute(ledger);
      const last = rows.at(-1)?.id;
      if (last === undefined) return;
      yield await this.#periods(ledger, sql`${held} and ${id} > ${after} and ${id} <= ${last}`);
      if (rows.length < SUBJECTS_A_PAGE) return;
      after = last;
    }
  }

  #among(ids: string[]): RawBuilder<unknown> {
    return sql`${sql.id(this.id)} in (${sql.join(ids)})`;
  }

  async #bySubject<Row extends Holding>(
    ids: Iterable<string>,
    read: (some: string[]) => Promise<Row[]>,
  ): Promise<Map<string, Row[]>> {
    const found = new Map([...ids].map((id): [string, Row[]] => [id, []]));
    for (const chunk of chunksOf([...found.keys()])) {
      for (const period of await read(chunk)) found.get(this.idOf(period))?.push(period);
    }
    return found;
  }

  async #periods(ledger: Ledger, condition: RawBuilder<unknown>): Promise<P[]> {
    return (await this.#select<P>(sql`*`, condition).execute(ledger)).rows;
  }

  #select<Row>(columns: RawBuilder<unknown>, condition: RawBuilder<unknown>): RawBuilder<Row> {
    return sql<Row>`select ${columns} from ${sql.id(this.table)} where ${condition} order by ${sql.id(this.id)}, "from"`;
  }
}

const SUBJECTS_A_PAGE = 200;

function reaching(period: Period | undefined): RawBuilder<unknown> {
  if (!period) return sql`1 = 1`;
  const endsLater = sql`("to" is null or "to" > ${period.from})`;
  return period.to === null ? endsLater : sql`${endsLater} and "from" < ${period.to}`;
}

export const SUPPLY_POINTS = new Register<SupplyPoint>('simel_supply_points', 'cups');
export const AGGREGATIONS = new Register<Aggregation>('simel_aggregations', 'aggregation');
export const MONTHLY_POINTS = new Register<MonthlyPoint>('simel_monthly_points', 'cups');

/** The periods of each of these points, by CUPS, or aggregations, by `aggregationKey`. */
export function tenuresOf(ledger: Ledger, kind: SubjectKind, ids: Iterable<string>): Promise<Map<string, Tenure[]>> {
  return (kind === 'point' ? SUPPLY_POINTS : AGGREGATIONS).periodsOf(ledger, ids);
}
