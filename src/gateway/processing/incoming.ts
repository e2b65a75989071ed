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
  /** How many of the records read so far an earlier attempt had loaded. */
  skipped(): number;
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

/** The records of one attempt, in each of the ways in which the rules may read them. */
class Records {
  skipped = 0;
  /** By their numbers, the records that a later, loaded one replaces, with that one's line. */
  replaced: Map<number, number> | undefined;
  /** Not iterated with `for await`: rules that stop early must not close it, or the rest would count as accepted unread. */
  readonly #unread: AsyncIterator<Entry[]>;

  constructor(
    private readonly runtime: Runtime,
    private readonly opened: OpenFile,
    private readonly findings: Findings,
    private readonly keys: SearchKeys,
    private readonly loaded: Loaded | undefined,
  ) {
    this.#unread = paced(opened.batches(), runtime.signal)[Symbol.asyncIterator]();
  }

  async *batches({ all } = { all: false }): AsyncIterable<Entry[]> {
    for (let entries = await this.#next(); entries; entries = await this.#next()) {
      const wanted = all ? entries : entries.filter((entry) => !entry.refused && !entry.loaded);
      if (wanted.length > 0) yield wanted;
    }
  }

  async drain(): Promise<void> {
    while (await this.#next());
  }

  async *reread(): AsyncIterable<Entry[]> {
    const { definition, wire } = this.opened;
    if (!definition) return;
    const { catalog, config, signal } = this.runtime;
    const findings = new Findings({ cap: 0 });
    const again = await openFile(wire, { catalog, limits: config.limits, format: definition.id, findings });
    for await (const entries of paced(again.batches(), signal)) {
      for (const entry of entries) entry.refused = this.findings.refusals.codeOf(entry.number) !== undefined;
      yield entries;
    }
  }

  async *refusals(): AsyncIterable<Refusal[]> {
    const { refusals } = this.findings;
    if (refusals.count === 0) return;
    for await (const entries of this.reread()) {
      yield entries.flatMap((entry): Refusal[] =>
        entry.refused ? [{ entry, code: refusals.codeOf(entry.number) ?? '' }] : [],
      );
    }
  }

  async #next(): Promise<Entry[] | undefined> {
    const { runtime, opened, loaded, replaced } = this;
    const next = await this.#unread.next();
    if (next.done) return undefined;
    const entries = next.value;
    this.keys.gather(entries);
    runtime.progress?.(opened.name, opened.count);
    if (loaded) {
      for (const entry of entries) entry.loaded = loaded.has(entry);
      this.skipped += entries.filter((entry) => entry.loaded && !entry.refused).length;
    }
    if (replaced?.size) refuseReplaced(entries, replaced, this.findings);
    return entries;
  }
}

export async function incomingFile(
  runtime: Runtime,
  opened: OpenFile,
  facts: Facts,
  loaded: Loaded | undefined,
): Promise<Incoming> {
  const { name, definition, header, wellNamed, wire } = opened;
  const keys = new SearchKeys(await identifiersOf(opened));
  const records = new Records(runtime, opened, facts.findings, keys, loaded);
  // In a corrected file, `loaded` has the later record applied again instead.
  if (loaded?.ranges && definition?.key)
    records.replaced = await replacedRecords(records.reread(), definition.key, withinRanges(loaded.ranges));
  return {
    name,
    definition,
    header,
    wellNamed,
    wire,
    keys,
    batches: (options) => records.batches(options),
    reread: () => records.reread(),
    refusals: () => records.refusals(),
    drain: () => records.drain(),
    skipped: () => records.skipped,
    ...facts,
  };
}
