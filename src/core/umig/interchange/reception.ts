import { headerOf, isSet } from '../../../codecs/edifact/envelope.js';
import { type InterchangeOutline, partOf } from '../../../codecs/edifact/outline.js';
import type { EdifactDefinition } from '../../../formats/schema/edifact.js';
import type { Entry } from '../../../model/document.js';
import { quoted } from '../../../model/finding.js';
import { Findings } from '../../../model/findings.js';
import type { IncomingFile } from '../../handler.js';
import type { Market, Reception } from '../../market.js';
import type { UmigContext } from '../config.js';
import { Answers } from './answers.js';
import { keyOf, type Objection, objectionTo } from './checks.js';
import { INTERCHANGE } from './findings.js';
import { APERAK, CONTRL, hear, type Listener } from './heard.js';
import { reportUntaken } from './mixed.js';
import { formatOf } from './parties.js';
import { noteReceived } from './store.js';

/** The header values in which a message repeats the parties of its interchange. */
const REPEATED_PARTIES = { issuer: 'sender', addressee: 'recipient' };

class InterchangeReception implements Reception {
  #interchanges: InterchangeOutline[] = [];
  readonly #objections = new Map<InterchangeOutline, Objection>();
  /** Those of which a record was taken. */
  readonly #taken = new Set<InterchangeOutline>();
  readonly #answers: Answers;

  constructor(
    private readonly file: IncomingFile,
    private readonly definition: EdifactDefinition,
    private readonly context: UmigContext,
    private readonly listener: Listener | undefined,
  ) {
    this.#answers = new Answers(file, context);
  }

  async admit(apply: (file?: IncomingFile) => Promise<void>): Promise<void> {
    const { file, context } = this;
    const { outlinesOf } = await import('../../../codecs/edifact/reader.js');
    const quiet = { findings: new Findings({ cap: 0 }), limits: context.limits };
    this.#interchanges = await outlinesOf(this.definition, file.wire, quiet);
    for (const interchange of this.#interchanges) await this.#check(interchange);
    if (!file.handled) {
      for await (const entries of this.#screened()) for (const entry of entries) reportUntaken(entry, file, context);
    }
    await apply({ ...file, batches: (options) => this.#screened(options) });
    // An interchange of which nothing was taken may come again under its reference.
    await noteReceived(context.ledger, [...this.#taken].map(keyOf), file.id);
  }

  answer(): Promise<void> {
    return this.#answers.send(this.#interchanges, this.#objections);
  }

  async #check(interchange: InterchangeOutline): Promise<void> {
    const { findings } = this.file;
    const { header, place } = interchange;
    const objection = await objectionTo(interchange, this.file, this.context);
    if (objection) {
      this.#objections.set(interchange, objection);
      findings.part(objection.kind, objection.message, { ...place, element: objection.element });
    } else if (isSet(header.test)) {
      findings.once(INTERCHANGE.test, 'UNB marks the interchange as a test: it was checked, and had no effect.', place);
    }
  }

  /** The file's records, without those that the rules must not act on. */
  async *#screened({ all } = { all: false }): AsyncIterable<Entry[]> {
    const { file } = this;
    for await (const entries of file.batches({ all: true })) {
      const live = new Map<Entry, InterchangeOutline>();
      for (const entry of entries) {
        const interchange = partOf(this.#interchanges, entry.number);
        if (interchange && (await this.#passes(entry, interchange))) live.set(entry, interchange);
      }
      const wanted = [...live.keys()].filter((entry) => all || !(entry.refused || entry.loaded));
      if (wanted.length > 0) yield wanted;
      for (const [entry, interchange] of live) if (!entry.refused) this.#taken.add(interchange);
    }
  }

  async #passes(entry: Entry, interchange: InterchangeOutline): Promise<boolean> {
    const { file } = this;
    const objection = this.#objections.get(interchange);
    if (objection) file.findings.refuse(entry, objection.kind);
    if (!entry.refused) this.#checkParties(entry);
    if (objection || isSet(interchange.header.test)) return false;
    const format = formatOf(file, entry);
    if ((format === CONTRL || format === APERAK) && !entry.refused && !entry.loaded) {
      await hear(entry, format, file, this.context, this.listener);
    }
    return true;
  }

  #checkParties(entry: Entry): void {
    const header = headerOf(this.file.header, entry.values);
    for (const [inner, outer] of Object.entries(REPEATED_PARTIES)) {
      const party = header[inner];
      if (typeof party !== 'string' || party === header[outer]) continue;
      const message = `The message names ${quoted(party)} as its ${outer}, but UNB has ${header[outer]}. Make them agree.`;
      this.file.findings.record(entry, INTERCHANGE.otherParty, message);
    }
  }
}

/** Checks who sent each interchange of a file, and answers it. `listener` hears the answers to our own files. */
export function receive(file: IncomingFile, context: UmigContext, listener?: Listener): Reception {
  const { definition } = file;
  if (definition?.codec === 'edifact') return new InterchangeReception(file, definition, context, listener);
  return { admit: (apply) => apply(), answer: async () => undefined };
}

/** Any interchange from a party of the market is ours to answer, and staff may bring a CONTRL for one. */
export const claims: NonNullable<Market['claims']> = ({ definition, sender }) =>
  definition?.codec === 'edifact' && (sender.parties.length > 0 || (sender.staff && definition.id === CONTRL));
