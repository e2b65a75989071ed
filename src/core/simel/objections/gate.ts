import { endsAfter, type Period } from '../../../model/period.js';
import { addMonths, type Instant, type Month } from '../../../model/time.js';
import type { Context, ReadContext } from '../../context.js';
import { Refused } from '../../refused.js';
import { type Calendar, monthAt, periodOfMonth, type Stage, steadyCalendar } from '../calendar/calendar.js';
import { MADRID } from '../config.js';
import { CLOSURE, WORDED } from './findings.js';
import { type Matter, type Objection, subjectFor } from './objection.js';
import { objectionsAbout } from './store.js';
import { unlocks } from './unlocking.js';

export interface ProposedChange {
  matter: Matter;
  /** A CUPS, or an aggregation's key. */
  subject: string;
  /** The time in which something would differ: for a corrected date, that between the old date and the new. */
  period: Period;
  /** Whose period or measures it changes. An objection opens a month only for the distributor that it names. */
  distributor: string;
  /** Every retailer that has the subject in that time, before or after the change. */
  retailers: readonly string[];
  /** It moves a registered date that is at the start of `period`, which the concentrator refuses in other words. */
  movesOldDate?: boolean;
}

/** Says why closure bars a change, if it does. */
export type ClosureCheck = (change: ProposedChange) => Refused | undefined;

interface MonthState {
  month: Month;
  from: Instant;
  to: Instant;
  stage: Stage;
}

function finallyClosed({ matter, movesOldDate }: ProposedChange, message: string): Refused {
  if (matter === 'measures') return new Refused(WORDED.finalMeasures, message);
  return new Refused(movesOldDate ? WORDED.finalOldDate : WORDED.finalInventory, message);
}

/** What the closures allow a file that arrived at one moment. */
export class ClosureGate {
  readonly #months = new Map<Month, MonthState>();
  #latest: MonthState | undefined;

  constructor(
    private readonly context: Pick<ReadContext, 'ledger'>,
    readonly calendar: Calendar,
    private readonly at: Instant,
  ) {}

  /**
   * The check for changes to these subjects, such as those of one batch. It reads their objections in one query,
   * or in none when `earliest`, the start of the earliest change, is in an open month.
   */
  async about(subjects: Iterable<string>, earliest?: Instant): Promise<ClosureCheck> {
    const open = earliest !== undefined && this.#stateAt(earliest).stage === 'open';
    const objections = await objectionsAbout(this.context.ledger, open ? [] : [...subjects].map(subjectFor));
    return (change) => this.#barrier(change, objections);
  }

  #barrier(change: ProposedChange, objections: Map<string, Objection[]>): Refused | undefined {
    const first = this.#stateAt(change.period.from);
    const final = this.#finalClosure(first, change);
    if (final || first.stage === 'open') return final;
    if (first.stage === 'closing') return this.#tooLate(first.month);
    let state = first;
    while (state.stage === 'provisional' && endsAfter(change.period.to, state.from)) {
      const barred = this.#provisionalClosure(state.month, change, objections.get(subjectFor(change.subject)) ?? []);
      if (barred) return barred;
      state = this.#stateOf(addMonths(state.month, 1));
    }
    return undefined;
  }

  #finalClosure({ month, stage }: MonthState, change: ProposedChange): Refused | undefined {
    if (stage === 'final') return finallyClosed(change, `${month} is finally closed. Nothing in it can be changed.`);
    const retailer = change.retailers.find((code) => this.calendar.closedEarly(month, code, this.at));
    if (!retailer) return undefined;
    return finallyClosed(change, `${month} was closed early for retailer ${retailer}. Nothing in it can be changed.`);
  }

  #tooLate(month: Month): Refused {
    const ended = MADRID.show(this.calendar.at(month, 'measuresDeadline'));
    const closure = this.calendar.day(month, 'provisionalClosure');
    const message = `Reception for ${month} ended at ${ended}. After its provisional closure on ${closure}, send a self-objection and then this change.`;
    return new Refused(WORDED.lateChange, message);
  }

  #provisionalClosure(month: Month, change: ProposedChange, objections: Objection[]): Refused | undefined {
    const { matter, distributor, retailers } = change;
    const attempt = { matter, day: MADRID.dayOf(this.at), calendar: this.calendar };
    const opening = objections.filter(
      (objection) =>
        objection.month === month && objection.distributor === distributor && unlocks({ ...attempt, objection }),
    );
    const opened = opening.flatMap(({ retailer, secondRetailer }) => [retailer, secondRetailer]);
    const closed = retailers.filter((retailer) => !opened.includes(retailer));
    if (opening.length > 0 && closed.length === 0) return undefined;
    const whose = closed.length > 0 ? ` for retailer ${[...new Set(closed)].join(' and ')}` : '';
    const reasons = matter === 'inventory' ? '0XX or 2XX' : '0XX, 1XX or 2XX';
    const message = `${month} is provisionally closed, and nothing opens its ${matter}${whose} today. That takes a self-objection or an accepted objection with reason ${reasons}; \`gridpost simel calendar ${month}\` gives the days.`;
    return new Refused(CLOSURE.provisional, message);
  }

  /** Most records of a file are in the month of the record before. */
  #stateAt(instant: Instant): MonthState {
    if (this.#latest && this.#latest.from <= instant && instant < this.#latest.to) return this.#latest;
    this.#latest = this.#stateOf(monthAt(instant));
    return this.#latest;
  }

  #stateOf(month: Month): MonthState {
    const state = this.#months.get(month) ?? {
      month,
      ...periodOfMonth(month),
      stage: this.calendar.stage(month, this.at),
    };
    this.#months.set(month, state);
    return state;
  }
}

/** `at` is the moment that deadlines are held against: a file's `receivedAt`. */
export async function loadClosureGate(context: Context, at: Instant): Promise<ClosureGate> {
  return new ClosureGate(context, await steadyCalendar(context), at);
}
