import { type Big, decimalOf, sumOf } from '../../../model/decimal.js';
import type { DataRecord } from '../../../model/document.js';
import { gaps, intersection, type Period } from '../../../model/period.js';
import type { Instant } from '../../../model/time.js';
import { text } from '../../../model/values.js';
import type { Ledger } from '../../../store/ledger.js';
import { AGGREGATIONS, MONTHLY_POINTS } from '../inventory/store.js';
import { aggregationKey, type Tenure } from '../inventory/subjects.js';
import type { Span } from '../measures/hours.js';
import { MONTHLY_ENERGY } from '../measures/monthly-energy.js';
import type { Participants } from '../participants/store.js';
import type { Party } from './dispatch.js';
import { BOTH } from './events.js';
import { type ActiveHour, AGGREGATED, activeHours, hoursIn, type Settled } from './holdings.js';

/** One participant's month, as it is looked through at `now`. */
export interface Survey {
  ledger: Ledger;
  party: Party;
  span: Span;
  now: Instant;
  participants: Participants;
}

export type Search = (survey: Survey) => AsyncIterable<DataRecord[]>;

function line(
  finding: string,
  subject: string,
  tenure: Tenure,
  { from, to }: Period,
  more: DataRecord = {},
): DataRecord {
  const { distributor, retailer } = tenure;
  return { finding, subject, distributor, retailer, from, to, hours: null, detail: null, ...more };
}

function shortcomingOf(hour: ActiveHour | undefined): string | undefined {
  if (!hour) return 'missing';
  if (hour.origin === 'operator') return 'estimated';
  if (hour.origin === 'web') return 'web';
  return hour.firm ? undefined : 'provisional';
}

/** Each run of hours with the same shortcoming is one line. */
function shortcomings(
  subject: string,
  tenure: Tenure,
  hours: Map<Instant, ActiveHour> | undefined,
  survey: Survey,
): DataRecord[] {
  const runs: { finding: string; from: Instant; to: Instant; hours: number }[] = [];
  for (const { start, end } of hoursIn(tenure, survey.span)) {
    const finding = end <= survey.now ? shortcomingOf(hours?.get(start)) : undefined;
    const run = runs.at(-1);
    if (run && run.finding === finding && run.to === start) Object.assign(run, { to: end, hours: run.hours + 1 });
    else if (finding) runs.push({ finding, from: start, to: end, hours: 1 });
  }
  return runs.map((run) => line(run.finding, subject, tenure, run, { hours: run.hours }));
}

function outlastedParticipants(subject: string, tenure: Tenure, { participants, span }: Survey): DataRecord[] {
  return BOTH.flatMap((kind) => {
    const end = participants.validityOf(kind, tenure[kind])?.to;
    const beyond = end && end < span.to && intersection(tenure, { from: end, to: null });
    const detail = `The ${kind} ${tenure[kind]} has left the market`;
    return beyond ? [line('participant-left', subject, tenure, beyond, { detail })] : [];
  });
}

export function unsettledHours({ register, curves }: Settled): Search {
  return async function* (survey) {
    const { ledger, party, span } = survey;
    for await (const tenures of register.heldBy(ledger, party.kind, party.code, span)) {
      const subjects = tenures.map((tenure) => register.idOf(tenure));
      const hours = await activeHours(ledger, curves, subjects, span);
      yield tenures.flatMap((tenure) => {
        const subject = register.idOf(tenure);
        return [
          ...shortcomings(subject, tenure, hours.get(subject), survey),
          ...outlastedParticipants(subject, tenure, survey),
        ];
      });
    }
  };
}

/** Points of CUPS34 and CUPS5 for which no INMECL of their retailer gives the energy. */
export async function* pointsWithoutEnergy({ ledger, party, span }: Survey): AsyncIterable<DataRecord[]> {
  for await (const points of MONTHLY_POINTS.heldBy(ledger, party.kind, party.code, span)) {
    const energies = await MONTHLY_ENERGY.periodsOf(
      ledger,
      points.map(({ cups }) => cups),
      span,
    );
    yield points.flatMap((point) => {
      const given = energies.get(point.cups)?.filter(({ retailer }) => retailer === point.retailer) ?? [];
      return gaps(point, given).map((period) => line('no-monthly-energy', point.cups, point, period));
    });
  }
}

interface Members {
  first: Tenure;
  points: number;
  energy: Big;
}

async function membersByAggregation({ ledger, party, span }: Survey): Promise<Map<string, Members>> {
  const members = new Map<string, Members>();
  for await (const rows of MONTHLY_ENERGY.heldBy(ledger, party.kind, party.code, span)) {
    for (const row of rows) {
      const key = aggregationKey(row);
      const { first = row, points = 0, energy = 0 } = members.get(key) ?? {};
      members.set(key, { first, points: points + 1, energy: sumOf([energy, text(row, 'activeIn')]) });
    }
  }
  return members;
}

/** INMECL's points must add up to their aggregation's curve, but for a kWh of rounding each. */
export async function* aggregationsAtOdds(survey: Survey): AsyncIterable<DataRecord[]> {
  const { ledger, span } = survey;
  const members = await membersByAggregation(survey);
  const registered = await AGGREGATIONS.periodsOf(ledger, members.keys(), span);
  for (const [key, { first, points, energy }] of members) {
    if (!registered.get(key)?.length) {
      yield [line('no-aggregation', key, first, span, { detail: `INMECL puts ${points} points in it` })];
      continue;
    }
    const hours = (await activeHours(ledger, AGGREGATED.curves, [key], span)).get(key)?.values() ?? [];
    const total = sumOf([...hours].map((hour) => hour.energy));
    const detail = `Its hours add up to ${decimalOf(total)} kWh and its points to ${decimalOf(energy)} kWh`;
    if (total.minus(energy).abs().gt(points)) yield [line('totals-differ', key, first, span, { detail })];
  }
}
