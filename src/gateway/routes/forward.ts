import type { Draft } from '../../codecs/forms/draft.js';
import type { CommonForm } from '../../codecs/forms/form.js';
import { nameInForm, writeForm } from '../../codecs/forms/write-form.js';
import type { OpenFile } from '../../codecs/open.js';
import { openOptions } from '../../codecs/read-options.js';
import type { Definition } from '../../formats/schema/definition.js';
import type { DataRecord } from '../../model/document.js';
import type { Findings } from '../../model/findings.js';
import { type Range, Refusals } from '../../model/refusals.js';
import type { Verdict } from '../../model/report.js';
import { bytesOf, bytesSource, type Source } from '../../model/source.js';
import type { Partner } from '../config/config.js';
import type { Route } from '../config/routes.js';
import { wasHeld } from '../journal/routings.js';
import type { RoutingRow } from '../journal/tables.js';
import type { Parcel } from '../outbox.js';
import { loadedBy, withinRanges } from '../processing/loaded.js';
import { dispatch, type Passage } from './dispatch.js';
import { draftOf, readAgain, written } from './drafts.js';
import { recipientsOn, takesStatus } from './match.js';

/** A file whose verdict is in. */
export interface Judged {
  opened: OpenFile;
  sender: Partner;
  status: Verdict['status'];
  findings: Findings;
}

type Content = Pick<Parcel, 'source' | 'format' | 'heldFor'>;

/** The numbers of the records that a destination should get now: the accepted ones that it has not had. */
async function recordsDue(
  { runtime, transaction, occasion }: Passage,
  { opened, status, findings }: Judged,
  definition: Definition,
  sent: RoutingRow[],
): Promise<Range[]> {
  const accepted = status === 'rejected' ? undefined : findings.refusals.others(opened.count);
  const had = await loadedBy(runtime, transaction.ledger, sent, { body: occasion.body, definition });
  if (accepted && !had) return accepted;
  const isAccepted = accepted && withinRanges(accepted);
  const leftOut = new Refusals();
  const again = await readAgain(runtime, opened.wire, definition);
  for await (const entries of again.batches()) {
    for (const entry of entries) {
      const isNew = !had?.has(entry);
      if (!isNew || !entry.readable || isAccepted?.(entry) === false) leftOut.add(entry.number, '');
    }
  }
  return leftOut.others(again.count);
}

function inForm(draft: Draft, form: CommonForm, stem: string, findings: Findings): Source {
  const { definition, name, header } = draft;
  async function* batches(): AsyncIterable<DataRecord[]> {
    for await (const records of draft.records(true)) yield records.map(({ values }) => values);
  }
  return {
    name: nameInForm(stem, form, definition),
    open: () => writeForm(form, { format: definition.id, name, header, batches: batches() }, definition, findings),
  };
}

/** Writes records as the route asks. `part` counts the files that the destination has then had of this one. */
async function convert(
  { runtime }: Passage,
  route: Route,
  records: Draft,
  given: Source,
  part: number,
): Promise<Content> {
  const { catalog, config } = runtime;
  const options = openOptions({ catalog, limits: config.limits, severity: config.severity });
  const { findings } = options;
  const target = route.layout ? catalog.get(route.layout) : records.definition;
  const format = target.id;
  let draft = records;
  if (route.as === 'wire' || target !== records.definition) {
    const file = await written(records, target, given, options);
    if (findings.errors > 0) return { source: file.wire, format, heldFor: findings };
    if (route.as === 'wire') return { source: file.wire, format };
    draft = draftOf(runtime, file, target);
  }
  const source = inForm(draft, route.as, part > 1 ? `${draft.name}.${part}` : draft.name, findings);
  // Only a format's own CSV can refuse a value, and that must be known before the file is queued.
  if (route.as !== 'csv' || target.codec !== 'delimited' || !target.header) return { source, format };
  const whole = bytesSource(source.name, await bytesOf(source.open()));
  return { source: whole, format, heldFor: findings.errors > 0 ? findings : undefined };
}

async function forwardTo(
  passage: Passage,
  judged: Judged,
  route: Route,
  destination: string,
  partner: string,
): Promise<void> {
  const { opened } = judged;
  const { definition, wire, count } = opened;
  const sent = passage.earlier.filter((routing) => routing.destination === destination && !wasHeld(routing));
  const send = (content: Content, records: Range[]): Promise<void> =>
    dispatch(passage, destination, { ...content, to: { partner }, market: null, compress: route.compress }, records);

  const isCopy = route.as === 'wire' && !route.layout;
  const untouched = sent.every(({ loaded, body }) => loaded === '[]' && body !== passage.occasion.body);
  if (isCopy && untouched) return send({ source: wire, format: passage.format }, count > 0 ? [[1, count]] : []);
  if (!definition) return;
  const due = await recordsDue(passage, judged, definition, sent);
  const isEmptyList = count === 0 && sent.length === 0 && judged.status === 'accepted';
  if (due.length === 0 && !isEmptyList) return;
  const draft = draftOf(passage.runtime, opened, definition, () => withinRanges(due));
  return send(await convert(passage, route, draft, wire, sent.length + 1), due);
}

/** Passes a file on along `routes`. A partner gets each record once in each form, however often the file is replayed. */
export async function forward(passage: Passage, judged: Judged, routes: Route[]): Promise<void> {
  const served = new Set<string>();
  for (const route of routes.filter((candidate) => takesStatus(candidate, judged.status))) {
    for (const partner of recipientsOn(route, judged.sender)) {
      const destination = [partner, route.as, route.layout?.toLowerCase()].join(' ');
      if (!served.has(destination)) await forwardTo(passage, judged, route, destination, partner);
      served.add(destination);
    }
  }
}
