import { createHash, hash as digestOf } from 'node:crypto';
import { UsageError } from '../../model/errors.js';
import { paced } from '../../model/pacing.js';
import { bytesOf, bytesSource, type Source, slices } from '../../model/source.js';
import type { Ledger } from '../../store/ledger.js';
import { prepared } from '../../store/prepared.js';
import { addRow } from '../../store/rows.js';
import { journal } from './tables.js';

const CHUNK_BYTES = 1024 * 1024;

export interface StoredBody {
  body: number;
  sha256: string;
  size: number;
}

const bodiesNumbered = prepared((ledger, { body }: { body: number | null }) =>
  journal(ledger).selectFrom('bodies').selectAll().where('id', '=', body),
);

/** At least one piece, however empty the file; each but the last has a chunk's worth or a little more. */
async function* piecesOf(source: Source): AsyncIterable<{ bytes: Buffer; last: boolean }> {
  let held: Buffer[] = [];
  let size = 0;
  for await (const chunk of source.open()) {
    if (size >= CHUNK_BYTES) {
      yield { bytes: Buffer.concat(held), last: false };
      held = [];
      size = 0;
    }
    held.push(chunk);
    size += chunk.length;
  }
  yield { bytes: Buffer.concat(held), last: true };
}

async function storeWhole(ledger: Ledger, head: Buffer): Promise<StoredBody> {
  const size = head.length;
  return { body: await addRow(journal(ledger), 'bodies', { size, head }), sha256: digestOf('sha256', head), size };
}

/** Keeps a file's bytes, in chunks so that none has to fit in memory. A small file is one row. */
export async function storeBody(ledger: Ledger, source: Source): Promise<StoredBody> {
  if (source.size !== undefined && source.size <= CHUNK_BYTES) return storeWhole(ledger, await bytesOf(source.open()));
  const hash = createHash('sha256');
  let body = 0;
  let size = 0;
  let number = 0;
  for await (const { bytes, last } of piecesOf(source)) {
    hash.update(bytes);
    size += bytes.length;
    if (number === 0) {
      body = await addRow(journal(ledger), 'bodies', { size, head: bytes });
    } else {
      await journal(ledger).insertInto('body_chunks').values({ body, number, bytes }).execute();
      if (last) await journal(ledger).updateTable('bodies').set({ size }).where('id', '=', body).execute();
    }
    number += 1;
  }
  return { body, sha256: hash.digest('hex'), size };
}

/** Whether the ledger still holds these bytes. */
export async function isKept(ledger: Ledger, body: number | null): Promise<boolean> {
  const [found] = await bodiesNumbered(ledger, { body });
  return Boolean(found?.head);
}

async function* chunksOf(ledger: Ledger, body: { id: number; size: number; head: Buffer }): AsyncIterable<Buffer> {
  yield* slices(body.head);
  const chunks = journal(ledger).selectFrom('body_chunks').select('bytes').where('body', '=', body.id);
  for (let number = 1, read = body.head.length; read < body.size; number++) {
    const { bytes } = await chunks.where('number', '=', number).executeTakeFirstOrThrow();
    read += bytes.length;
    yield* slices(bytes);
  }
}

/** SQLite answers at once, so a large body is paced: or any pass over it would keep the server from answering. */
export async function bodySource(ledger: Ledger, body: number | null, name: string): Promise<Source> {
  const [found] = await bodiesNumbered(ledger, { body });
  if (!found) throw new UsageError(`The ledger does not hold the content of ${name}.`);
  const { head } = found;
  if (!head)
    throw new UsageError(`The content of ${name} has been pruned from the ledger. A backup may still hold it.`);
  const { id, size } = found;
  return size === head.length
    ? bytesSource(name, head)
    : { name, size, open: () => paced(chunksOf(ledger, { id, size, head })) };
}
