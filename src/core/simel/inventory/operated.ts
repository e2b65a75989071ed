import type { DataRecord, Entry } from '../../../model/document.js';
import type { FindingKind } from '../../../model/finding.js';
import type { Findings } from '../../../model/findings.js';
import { gaps } from '../../../model/period.js';
import { optionalText, text } from '../../../model/values.js';
import type { Handler } from '../../handler.js';
import { type Refused, refuses } from '../../refused.js';
import type { SimelConfig } from '../config.js';
import { INVENTORY } from '../findings.js';
import { annulMeasures } from '../measures/annulment.js';
import { CURVES_OF } from '../measures/curves.js';
import { type ClosureCheck, loadClosureGate } from '../objections/gate.js';
import { bySubject } from './by-subject.js';
import {
  combinationIsValid,
  isSendersOwn,
  loadStanding,
  participantsAreValid,
  type Standing,
  startsAtMidnight,
} from './checks.js';
import { type Change, gained, lost, type Operations } from './operations.js';
import { afterOrders, type Order, type Referee } from './steps.js';
import type { Register } from './store.js';
import type { SubjectKind, Tenure } from './subjects.js';

/** An inventory that is kept by operations: the supply points of types 1 and 2, or the aggregations. */
export interface OperatedInventory<P extends Tenure> {
  format: string;
  kind: SubjectKind;
  register: Register<P>;
  operations: Operations;
  /** The finding for an overlap, if it has words of its own. */
  overlap?: FindingKind;
  periodOf(values: DataRecord): P;
  /** A check of its own on what a record says anew. */
  check?(period: P): Refused | undefined;
}

type Recorded<P extends Tenure> = Order<P> & { entry: Entry };

/** Asks the closures about every stretch in which a change would say something else. */
function closuresOn<P extends Tenure>(
  subject: string,
  { code }: Order<P>,
  change: Change<P>,
  closure: ClosureCheck,
): (Refused | undefined)[] {
  const stretches = [...lost(change), ...gained(change)];
  const retailers = stretches.map(({ retailer }) => retailer);
  const oldDate = { CA: change.before?.from, CB: change.before?.to }[code];
  return stretches.map((period) =>
    closure({
      matter: 'inventory',
      subject,
      period,
      distributor: period.distributor,
      retailers,
      movesOldDate: period.from === oldDate,
    }),
  );
}

function refereeFor<P extends Tenure>(
  { register, check, overlap }: OperatedInventory<P>,
  findings: Findings,
  standing: Standing,
  closure: ClosureCheck,
): Referee<P, Recorded<P>> {
  const checks = [participantsAreValid, combinationIsValid, ...(check ? [check] : [])];
  return {
    refuse({ entry }, { kind, message, place }) {
      const worded = overlap && kind === INVENTORY.overlap ? overlap : kind;
      if (!entry.refused) findings.record(entry, worded, message, place);
    },
    bars: (order, change) =>
      refuses(findings, order.entry, [
        isSendersOwn(order.given, standing),
        change.before && isSendersOwn(change.before, standing),
        ...change.after.map(startsAtMidnight),
        ...gained(change).flatMap((period) => checks.map((one) => one(period, standing))),
        ...closuresOn(register.idOf(order.given), order, change, closure),
      ]),
  };
}

export function operatedHandler<P extends Tenure>(inventory: OperatedInventory<P>): Handler<SimelConfig> {
  const { format, kind, register, operations, periodOf } = inventory;
  const curves = CURVES_OF[kind];
  const orderOf = (entry: Entry): Recorded<P> => ({
    entry,
    code: text(entry.values, 'operation') + (optionalText(entry.values, 'correction') ?? ''),
    given: periodOf(entry.values),
  });

  return {
    id: format,
    role: 'operator',
    async apply(file, context) {
      const { ledger } = context;
      const standing = await loadStanding(file, ledger);
      const gate = await loadClosureGate(context, file.receivedAt);
      for await (const subjects of bySubject(file, curves.subjectOf)) {
        const referee = refereeFor(inventory, file.findings, standing, await gate.about(subjects.keys()));
        const changes = new Map<string, P[]>();
        for (const [subject, before] of await register.periodsOf(ledger, subjects.keys())) {
          const entries = subjects.get(subject)?.filter(({ loaded }) => !loaded) ?? [];
          const after = afterOrders(before, entries.map(orderOf), operations, referee);
          if (after === before) continue;
          changes.set(subject, after);
          // Only after all of a subject's records, since a later one may bring a day back into force.
          const vacated = before.flatMap((period) => gaps(period, after));
          const annulled = await annulMeasures(ledger, curves, subject, vacated);
          if (annulled === 0) continue;
          const message = `${annulled} hourly measures of ${subject} are now outside its periods and were annulled. If that is wrong, correct the period and send them again.`;
          file.findings.part(INVENTORY.measuresAnnulled, message, { value: subject });
        }
        await register.replace(ledger, changes);
      }
    },
  };
}
