import type { DataRecord, Entry } from '../../../model/document.js';
import type { Period } from '../../../model/period.js';
import { optionalText, text } from '../../../model/values.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { Refused, refuses } from '../../refused.js';
import { loadCalendar, periodOfMonth } from '../calendar/calendar.js';
import { finalClosureCheck } from '../closures/barriers.js';
import type { SimelConfig, SimelContext } from '../config.js';
import { INVENTORY, MEASURES } from '../findings.js';
import { type ChannelSettings, channelSettings } from '../measures/precedence.js';
import type { Matter } from '../objections/objection.js';
import { passOn } from '../reception/passing-on.js';
import { type AnnulmentCheck, loadAnnulmentCheck, saveAnnulments } from './annulments.js';
import { bySubject } from './by-subject.js';
import {
  combinationIsValid,
  isSendersOwn,
  loadStanding,
  participantsAreValid,
  type Standing,
  startsAtMidnight,
} from './checks.js';
import { afterDeclarations, annuls, type Declaration } from './declarations.js';
import type { Declared, Register } from './store.js';
import { tenureOf } from './subjects.js';

/** A list that is sent month by month: CUPS34, CUPS5 or INMECL. */
export interface MonthlyList<P extends Declared> {
  format: string;
  matter: Matter;
  register: Register<P>;
  /** The period that a record's dates mean. By default, the dates themselves. */
  periodOf?(dates: { from: string; to: string }): Period;
  rowOf(declared: Declared, values: DataRecord): P;
  /** A check of its own. */
  check?(row: P, config: SimelConfig): Refused | undefined;
}

interface Label extends Standing {
  retailer: string | null;
  month: Period & { to: string };
}

function retailerIsNamed({ retailer }: Declared, label: Label): Refused | undefined {
  if (retailer === (label.retailer ?? retailer)) return undefined;
  const message = `The record is retailer ${retailer}'s, and the file is for ${label.retailer}. Send it in that retailer's file.`;
  return new Refused(INVENTORY.wrongRetailer, message, { field: 'retailer' });
}

function endsAfterStart({ from, to }: Declared): Refused | undefined {
  if (to === null || to >= from) return undefined;
  return new Refused(INVENTORY.startAfterEnd, 'The end comes before the start. Correct the dates.', { field: 'to' });
}

function staysInMonth(row: Declared, { month }: Label): Refused | undefined {
  const field = (['from', 'to'] as const).find(
    (end) => row[end] === null || row[end] < month.from || row[end] > month.to,
  );
  const message = `The period must lie within ${row.month}, the month of the file's name. Send each month in its own file.`;
  return field && new Refused(MEASURES.wrongDay, message, { field });
}

const ON_EVERY_RECORD = [isSendersOwn, retailerIsNamed, startsAtMidnight, endsAfterStart, staysInMonth];
/** An annulment must get through even when its retailer or tariff is no longer valid. */
const ON_PERIODS = [participantsAreValid, combinationIsValid];

async function readerFor<P extends Declared>(
  list: MonthlyList<P>,
  file: IncomingFile<ChannelSettings>,
  context: SimelContext,
): Promise<(entry: Entry, annulled: AnnulmentCheck) => (Declaration<P> & { entry: Entry })[]> {
  const month = text(file.header, 'month');
  const standing = await loadStanding(file, context.ledger);
  const label = { ...standing, retailer: optionalText(file.header, 'retailer'), month: periodOfMonth(month) };
  const closure = finalClosureCheck(await loadCalendar(context), file.receivedAt);
  const source = {
    list: list.format,
    file: file.id,
    ...(list.matter === 'measures' && { origin: file.settings.channel }),
  };
  return (entry, annulled) => {
    const { values } = entry;
    const dates = { from: text(values, 'from'), to: text(values, 'to') };
    const tenure = tenureOf(values, list.periodOf?.(dates) ?? dates);
    const given = list.rowOf({ cups: text(values, 'cups'), month, ...source, ...tenure }, values);
    if (entry.loaded) return [{ given, entry }];
    const checks = given.from === given.to ? ON_EVERY_RECORD : [...ON_EVERY_RECORD, ...ON_PERIODS];
    const found = [
      ...checks.map((check) => check(given, label)),
      list.check?.(given, context.config),
      closure({
        matter: list.matter,
        subject: given.cups,
        period: label.month,
        distributor: given.distributor,
        retailers: [given.retailer],
      }),
      annuls(given) ? undefined : annulled(given),
    ];
    if (refuses(file.findings, entry, found)) return [];
    return [{ given, entry, refuse: (reason) => refuses(file.findings, entry, [reason]) }];
  };
}

export function monthlyHandler<P extends Declared>(list: MonthlyList<P>): Handler<SimelConfig, ChannelSettings> {
  return {
    id: list.format,
    role: 'operator',
    settings: channelSettings,
    // A record that is loaded stays so, by whichever channel its file is replayed.
    effect: () => ({}),
    async apply(file, context) {
      const month = periodOfMonth(text(file.header, 'month'));
      const declarationsOf = await readerFor(list, file, context);
      let loaded = false;
      for await (const points of bySubject(file, (values) => text(values, 'cups'))) {
        const changes = new Map<string, P[]>();
        const annulments: P[] = [];
        // Only a replay brings an older file after a newer one.
        const annulled = await loadAnnulmentCheck(context.ledger, file.replay ? [...points.keys()] : []);
        for (const [cups, before] of await list.register.periodsOf(context.ledger, points.keys(), month)) {
          const declarations = points.get(cups)?.flatMap((entry) => declarationsOf(entry, annulled)) ?? [];
          const after = afterDeclarations(before, declarations);
          for (const { given, entry } of declarations)
            if (annuls(given) && !entry.refused && !entry.loaded) annulments.push(given);
          if (after !== before) changes.set(cups, after);
        }
        await list.register.replace(context.ledger, changes, month);
        await saveAnnulments(context.ledger, annulments);
        loaded ||= changes.size > 0;
      }
      if (loaded) await passOn(file, context, async () => (entry) => text(entry.values, 'retailer'));
    },
  };
}
