import type { DataRecord } from '../../../model/document.js';
import { endsAfter, intersection } from '../../../model/period.js';
import type { Month } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { periodOfMonth } from '../calendar/calendar.js';
import type { SimelContext } from '../config.js';
import type { Tenure } from '../inventory/subjects.js';
import { annulMeasures } from '../measures/annulment.js';
import { type Leaver, loadParticipants } from '../participants/store.js';
import { sendReport } from './gap-report.js';
import { SETTLED, type Settled } from './holdings.js';

/** Which retailers a closure is about. An early one names its retailer. */
interface Scope {
  retailer: string | undefined;
  concerns(retailer: string): boolean;
}

/** Ends what a leaver still holds, and gives a line of the notice for each period. */
async function retire(ledger: Ledger, { register, curves }: Settled, leaver: Leaver): Promise<DataRecord[]> {
  const { kind, code, end } = leaver;
  const afterwards = { from: end, to: null };
  const cut = (period: Tenure): Tenure[] => {
    if (period[kind] !== code || !intersection(period, afterwards)) return [period];
    return period.from < end ? [{ ...period, to: end }] : [];
  };
  const notice: DataRecord[] = [];
  for await (const held of register.heldBy(ledger, kind, code, afterwards)) {
    const periods = await register.periodsOf(
      ledger,
      held.map((period) => register.idOf(period)),
    );
    await register.replace(ledger, new Map([...periods].map(([subject, own]) => [subject, own.flatMap(cut)])));
    for (const period of held) {
      const subject = register.idOf(period);
      const ended = intersection(period, afterwards) ?? afterwards;
      // A distributor's measures stay, for whoever takes its points over.
      const hours = kind === 'retailer' ? await annulMeasures(ledger, curves, subject, [ended]) : 0;
      const { distributor, retailer } = period;
      const detail = `The ${kind} ${code} has left the market`;
      notice.push({ finding: 'ended', subject, distributor, retailer, ...ended, hours, detail });
    }
  }
  return notice;
}

/**
 * Ends the points and aggregations of participants that left the market by this month, annuls a retailer's later
 * measures, and tells the distributors. Earlier months wait for their own closure. Gives the number of notices.
 */
export async function retireLeavers(context: SimelContext, month: Month, scope: Scope): Promise<number> {
  const { from, to } = periodOfMonth(month);
  const inScope = ({ kind, code, end }: Leaver): boolean =>
    end < to && (kind === 'retailer' ? scope.concerns(code) : !scope.retailer);
  const lines: DataRecord[][] = [];
  for (const leaver of (await loadParticipants(context.ledger)).leavers.filter(inScope)) {
    const end = endsAfter(leaver.end, from) ? leaver.end : from;
    for (const settled of SETTLED) lines.push(await retire(context.ledger, settled, { ...leaver, end }));
  }
  const notice = lines.flat();
  const distributors = new Set(notice.map(({ distributor }) => String(distributor)));
  for (const code of distributors) {
    const own = notice.filter(({ distributor }) => distributor === code);
    await sendReport(context, month, { kind: 'distributor', code }, [own]);
  }
  return distributors.size;
}
