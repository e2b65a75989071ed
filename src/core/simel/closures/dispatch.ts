import { writeName } from '../../../formats/file-names.js';
import type { DataRecord, DocumentStream } from '../../../model/document.js';
import { MADRID, type SimelContext } from '../config.js';
import type { ParticipantKind } from '../participants/store.js';

export interface Party {
  kind: ParticipantKind;
  code: string;
}

/** A participant may be both, and then gets a file as each. */
const SIDES: Record<ParticipantKind, string> = { distributor: 'P1', retailer: 'P2' };

export interface Sent extends DataRecord {
  id: number;
  party: string;
  name: string;
}

/** The same batches, or nothing if they hold no record. */
async function unlessEmpty(batches: DocumentStream['batches']): Promise<AsyncIterable<DataRecord[]> | undefined> {
  const rest = (async function* () {
    yield* batches;
  })();
  let next = await rest.next();
  while (!next.done && next.value.length === 0) next = await rest.next();
  if (next.done) return undefined;
  const first = next.value;
  return (async function* () {
    yield first;
    yield* rest;
  })();
}

/** Sends a participant a file under the next version of its name. An empty one is sent only on request. */
export async function dispatch(
  context: SimelContext,
  { kind, code }: Party,
  { format, header: own, batches: all }: Omit<DocumentStream, 'name'>,
  { evenIfEmpty = false } = {},
): Promise<Sent | undefined> {
  const batches = evenIfEmpty ? all : await unlessEmpty(all);
  if (!batches) return undefined;
  const definition = context.formats.get(format);
  const parts = { ...own, party: code, side: SIDES[kind], created: MADRID.dayOf(context.now) };
  const header = { ...parts, version: (await context.next(`${writeName(definition, { ...parts, version: 0 })}`)) - 1 };
  const name = writeName(definition, header) ?? '';
  const id = await context.send({ to: { party: code }, document: { format, name, header, batches } });
  return { id, party: code, name };
}
