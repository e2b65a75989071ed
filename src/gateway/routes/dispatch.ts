import type { Range } from '../../model/refusals.js';
import type { Transaction } from '../../store/store.js';
import type { Occasion } from '../journal/attempts.js';
import { addRouting, HELD, wasHeld } from '../journal/routings.js';
import type { FileRow, RoutingRow } from '../journal/tables.js';
import { type Parcel, queue } from '../outbox.js';
import type { Runtime } from '../runtime.js';

/** One attempt at a file, as its routes see it. */
export interface Passage {
  runtime: Runtime;
  transaction: Transaction;
  file: FileRow;
  occasion: Occasion;
  /** The format that it was read as. */
  format: string | null;
  /** What earlier attempts routed. */
  earlier: RoutingRow[];
}

/** Queues what a route made of a file, in place of any copy that is held, and notes which records went with it. */
export async function dispatch(
  { runtime, transaction, file, occasion, format, earlier }: Passage,
  destination: string,
  parcel: Parcel,
  records: Range[],
): Promise<void> {
  const last = earlier.findLast((routing) => routing.destination === destination);
  const replaces = last && wasHeld(last) ? last.out : undefined;
  const out = await queue(runtime, transaction, { ...parcel, cause: file, replaces });
  const { body, name } = occasion;
  const loaded = parcel.heldFor ? HELD : JSON.stringify(records);
  await addRouting(transaction.ledger, { file: file.id, destination, out, body, name, format, loaded });
}
