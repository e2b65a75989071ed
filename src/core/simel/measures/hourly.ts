import type { Entry } from '../../../model/document.js';
import { contains } from '../../../model/period.js';
import { optionalText, text } from '../../../model/values.js';
import type { Ledger } from '../../../store/ledger.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { Refused, refuses } from '../../refused.js';
import type { Barrier } from '../closures/barriers.js';
import type { SimelConfig, SimelContext } from '../config.js';
import { MEASURES } from '../findings.js';
import type { Holding } from '../inventory/subjects.js';
import { loadClosureGate } from '../objections/gate.js';
import { steadyParticipants } from '../participants/store.js';
import { passOn, type RetailerFinder } from '../reception/passing-on.js';
import { type Admission, overflowCheck, refusalsOf } from './admission.js';
import type { Curves } from './curves.js';
import { DayBook } from './day-book.js';
import { type Provenance, packHour, provenanceOf, type Span, stampOf } from './hours.js';
import { type ChannelSettings, channelSettings, precedence } from './precedence.js';
import { extentOf, type Run, Runs, subjectsOf } from './runs.js';

type HourlyFile = IncomingFile<ChannelSettings>;

/** What tells one kind of hourly file from another. */
export interface HourlyKind extends Pick<Admission, 'field' | 'registeredBy'> {
  format: string;
  curves: Curves;
  /** The periods in which these subjects can have measures. */
  holdings(ledger: Ledger, subjects: Set<string>, during: Span): Promise<Map<string, Holding[]>>;
  barrier: Barrier;
  /** What is accepted goes on to the retailer. */
  passedOn?: boolean;
}

const REPEATED = new Refused(MEASURES.repeatedHour, 'An earlier record of this file has the same hour. Leave one out.');

/** Gives a record its place in the book, unless its values or what is there forbid that. */
function writerFor({ curves }: HourlyKind, file: HourlyFile, config: SimelConfig): (run: Run, book: DayBook) => void {
  const overflows = overflowCheck(curves.energies, config.overflow * (curves.unit === 'Wh' ? 1000 : 1), curves.unit);
  const own = (firm: boolean): Provenance => ({ origin: file.settings.channel, file: file.id, firm });
  const stamps = { firm: stampOf(own(true)), provisional: stampOf(own(false)) };

  const mayReplace = (entry: Entry, line: string, firm: boolean): boolean => {
    const stored = provenanceOf(line);
    const repeated = stored.file === file.id && !file.replay ? REPEATED : undefined;
    return !refuses(file.findings, entry, [precedence(stored, own(firm)), repeated]);
  };

  return (run, book) => {
    const page = book.page(run);
    let at = 0;
    for (const entry of run.entries) {
      const index = run.indexes[at++] ?? 0;
      if (entry.refused) continue;
      const overflow = overflows(entry.values);
      if (overflow && refuses(file.findings, entry, [overflow])) continue;
      const stored = page.lines[index];
      // A file without a firmness field is as firm as the next of its kind.
      const firm = entry.values.firm !== false;
      if (stored && !mayReplace(entry, stored, firm)) continue;
      book.write(page, index, packHour(firm ? stamps.firm : stamps.provisional, entry.values, curves.fields));
    }
  };
}

/** Finds the period that each run's subject is in. */
async function holdingFinder(
  kind: HourlyKind,
  ledger: Ledger,
  runs: Run[],
): Promise<(run: Run) => Holding | undefined> {
  const holdings = await kind.holdings(ledger, subjectsOf(runs), extentOf(runs));
  return ({ subject, span }) => holdings.get(subject)?.find((holding) => contains(holding, span.from));
}

function retailerFinder(kind: HourlyKind, ledger: Ledger): RetailerFinder {
  const divider = new Runs(kind.curves);
  return async (entries) => {
    const runs = divider.of(entries);
    const holdingOf = await holdingFinder(kind, ledger, runs);
    const retailers = new Map(runs.flatMap((run) => run.entries.map((entry) => [entry, holdingOf(run)?.retailer])));
    return (entry) => retailers.get(entry);
  };
}

async function load(kind: HourlyKind, file: HourlyFile, context: SimelContext): Promise<void> {
  const { ledger } = context;
  const admission: Admission = {
    field: kind.field,
    registeredBy: kind.registeredBy,
    distributor: text(file.header, 'distributor'),
    retailer: optionalText(file.header, 'retailer'),
    participants: await steadyParticipants(context),
  };
  const divider = new Runs(kind.curves);
  const gate = await loadClosureGate(context, file.receivedAt);
  const write = writerFor(kind, file, context.config);
  let loaded = false;
  for await (const entries of file.batches()) {
    const runs = divider.of(entries);
    const holdingOf = await holdingFinder(kind, ledger, runs);
    const batch = { subjects: subjectsOf(runs), earliest: extentOf(runs).from, at: file.receivedAt };
    const closure = await kind.barrier(gate, batch);
    const book = await DayBook.open(ledger, kind.curves, runs);
    for (const run of runs) {
      const found = refusalsOf(run, holdingOf(run), admission, closure);
      if (found.length > 0) for (const entry of run.entries) refuses(file.findings, entry, found);
      write(run, book);
    }
    await book.save(ledger);
    loaded ||= entries.some(({ refused }) => !refused);
  }
  if (kind.passedOn && loaded) await passOn(file, context, retailerFinder(kind, ledger));
}

export function hourlyHandler(kind: HourlyKind): Handler<SimelConfig, ChannelSettings> {
  return {
    id: kind.format,
    role: 'operator',
    settings: channelSettings,
    apply: (file, context) => load(kind, file, context),
  };
}
