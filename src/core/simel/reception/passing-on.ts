import { encodeText } from '../../../codecs/intake/charsets.js';
import { writeName } from '../../../formats/file-names.js';
import type { Entry } from '../../../model/document.js';
import { optionalText } from '../../../model/values.js';
import type { IncomingFile } from '../../handler.js';
import type { SimelContext } from '../config.js';

/** Finds the retailer of each record of a batch. */
export type RetailerFinder = (entries: Entry[]) => Promise<(entry: Entry) => string | undefined>;

function bytesOf(entries: Entry[]): Buffer {
  return encodeText(entries.map(({ text }) => `${text}\n`).join(''), 'latin9');
}

async function* acceptedOf(file: IncomingFile): AsyncIterable<Entry[]> {
  for await (const entries of file.reread()) yield entries.filter(({ refused }) => !refused);
}

async function* acceptedBytes(file: IncomingFile): AsyncIterable<Buffer> {
  for await (const entries of acceptedOf(file)) yield bytesOf(entries);
}

async function sharesOf(file: IncomingFile, find: RetailerFinder): Promise<Map<string, Buffer[]>> {
  const shares = new Map<string, Buffer[]>();
  for await (const entries of acceptedOf(file)) {
    const retailerOf = await find(entries);
    for (const retailer of new Set(entries.map(retailerOf))) {
      if (retailer === undefined) continue;
      if (!shares.has(retailer)) shares.set(retailer, []);
      shares.get(retailer)?.push(bytesOf(entries.filter((entry) => retailerOf(entry) === retailer)));
    }
  }
  return shares;
}

/**
 * Gives each retailer its accepted records, as they were written. After a replay it gets those loaded earlier too,
 * so the file that it has last under this name is whole.
 */
export async function passOn(file: IncomingFile, context: SimelContext, find: RetailerFinder): Promise<void> {
  const { definition, header } = file;
  if (!definition || file.findings.refusesFile) return;
  const send = (party: string, name: string, open: () => AsyncIterable<Buffer>): Promise<number> =>
    context.send({ to: { party }, format: definition.id, source: { name, open } });

  const named = optionalText(header, 'retailer');
  if (named) {
    await send(named, file.name, () => acceptedBytes(file));
    return;
  }
  for (const [retailer, chunks] of await sharesOf(file, find)) {
    await send(retailer, writeName(definition, { ...header, retailer }) ?? file.name, async function* () {
      yield* chunks;
    });
  }
}
