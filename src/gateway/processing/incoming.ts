import { codecOf } from '../../codecs/compile.js';
import { type OpenFile, openFile } from '../../codecs/open.js';
import type { IncomingFile, Refusal } from '../../core/handler.js';
import type { Entry } from '../../model/document.js';
import { Findings } from '../../model/findings.js';
import { paced } from '../../model/pacing.js';
import { GATEWAY } from '../findings.js';
import type { Runtime } from '../runtime.js';
import { type Loaded, withinRanges } from './loaded.js';
import { replacedRecords } from './replaced.js';
import { SearchKeys } from './search-keys.js';

type Facts = Pick<IncomingFile, 'id' | 'sender' | 'receivedAt' | 'replay' | 'handled' | 'settings' | 'findings'>;

/** An open file as the rules see it, with what the journal wants to know of it afterwards. */
export interface Incoming extends IncomingFile {
  /** The records that an earlier attempt had loaded. */
  readonly skipped: number;
  /** Its business ids, for searching. */
  readonly keys: Iterable<string>;
  /** Reads what the rules have left unread, for its findings. */
  drain(): Promise<void>;
}

async function identifiersOf({ definition }: OpenFile): Promise<string[]> {
  const columns = definition ? (await codecOf(definition)).shape.record : [];
  return columns.filter((column) => column.field?.identifier).map((column) => column.name);
}

function refuseReplaced(entries: Entry[], replaced: Map<number, number>, findings: Findings): void {
  for (const entry of entries) {
    const line = replaced.get(entry.number);
    if (line === undefined || entry.refused) continue;
    const message = `The record on line ${line} replaces this one, and is loaded. Replay the file without this one, or dismiss it.`;
    findings.record(entry, GATEWAY.replacedRecord, message);
  }
}

export async function incomingFile(
  runtime: Runtime,
  opened: OpenFile,
  facts: Facts,
  loaded: Loaded | undefined,
): Promise<Incoming> {
  const { name, definition, header, wellNamed, wire } = opened;
  const { refusals } = facts.findings;
  const keys = new SearchKeys(await identifiersOf(opened));
  let skipped = 0;
  // In a corrected file, `loaded` has the later record applied again instead.
  const replaced =
    loaded?.ranges && definition?.key && (await replacedRecords(reread(), definition.key, withinRanges(loaded.ranges)));
  // Not iterated with `for await`: rules that stop early must not close it, or the rest would count as accepted unread.
  const unread = paced(opened.batches(), runtime.signal)[Symbol.asyncIterator]();

  async function* batches({ all } = { all: false }): AsyncIterable<Entry[]> {
    for (let next = await unread.next(); !next.done; next = await unread.next()) {
      const entries = next.value;
      keys.gather(entries);
      runtime.progress?.(name, opened.count);
      if (loaded) {
        for (const entry of entries) entry.loaded = loaded.has(entry);
        skipped += entries.filter((entry) => entry.loaded && !entry.refused).length;
      }
      if (replaced?.size) refuseReplaced(entries, replaced, facts.findings);
      const wanted = all ? entries : entries.filter((entry) => !entry.refused && !entry.loaded);
      if (wanted.length > 0) yield wanted;
    }
  }

  async function* reread(): AsyncIterable<Entry[]> {
    if (!definition) return;
    const { catalog, config, signal } = runtime;
    const again = await openFile(wire, {
      catalog,
      limits: config.limits,
      format: definition.id,
      findings: new Findings({ cap: 0 }),
    });
    for await (const entries of paced(again.batches(), signal)) {
      for (const entry of entries) entry.refused = refusals.codeOf(entry.number) !== undefined;
      yield entries;
    }
  }

  return {
    ...facts,
    name,
    definition,
    header,
    wellNamed,
    wire,
    keys,
    batches,
    reread,
    get skipped() {
      return skipped;
    },
    async *refusals() {
      if (refusals.count === 0) return;
      for await (const entries of reread()) {
        yield entries.flatMap((entry): Refusal[] =>
          entry.refused ? [{ entry, code: refusals.codeOf(entry.number) ?? '' }] : [],
        );
      }
    },
    async drain() {
      for await (const _ of batches({ all: true }));
    },
  };
}
