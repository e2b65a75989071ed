import type { EdifactDefinition } from '../../formats/schema/edifact.js';
import type { DataRecord, Entry } from '../../model/document.js';
import { Unreadable } from '../../model/finding.js';
import { Findings } from '../../model/findings.js';
import { CHUNK_SIZE, type Source } from '../../model/source.js';
import type { ReadContext, Reading } from '../codec.js';
import { INTAKE } from '../findings.js';
import { feed } from './feed.js';
import { SYNTAX } from './findings.js';
import { InterchangeReader } from './interchange-reader.js';
import type { InterchangeOutline } from './outline.js';
import { type Scanner, UNB, UNE, UNG, UNH, UNT, UNZ } from './scanner.js';
import { Session } from './session.js';

function isOfEnvelope(code: number): boolean {
  return code === UNT || code === UNH || code === UNZ || code === UNE || code === UNG || code === UNB;
}

/** Reads the interchanges of one file. */
class FileReader {
  readonly session: Session;
  #open: InterchangeReader | undefined;
  #first: InterchangeReader | undefined;
  readonly #seen = new Set<string>();

  /** `outlines`, if it is given, gets one for each interchange. */
  constructor(
    definition: EdifactDefinition,
    private readonly context: ReadContext,
    private readonly outlines?: InterchangeOutline[],
  ) {
    this.session = new Session(definition, context);
  }

  get header(): DataRecord {
    return this.session.header ?? this.#first?.header ?? {};
  }

  async *batches(source: Source): AsyncIterable<Entry[]> {
    const { holding } = this.session;
    const { findings } = this.context;
    try {
      for await (const scanner of feed(source, this.context)) {
        this.#read(scanner);
        yield holding.release();
      }
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      findings.file(error.kind, error.message, error.place);
    }
    this.#open?.abandon();
    if (!this.#first && !findings.refusesFile) findings.file(INTAKE.empty, 'The file is empty.');
    yield holding.release(true);
  }

  #read(scanner: Scanner): void {
    const { segment } = scanner;
    while (scanner.next()) {
      const message = this.#open?.message;
      if (message && !isOfEnvelope(segment.code)) {
        message.take(scanner.tape);
        continue;
      }
      segment.position = 0;
      if (segment.code === UNB) this.#begin(scanner);
      else if (!this.#open) {
        const advice = "UNB does not follow UNA's separators. Make them agree.";
        throw new Unreadable(SYNTAX.delimiters, advice, { line: segment.line, tag: 'UNB' });
      } else if (!this.#open.take()) this.#open = undefined;
    }
  }

  #begin(scanner: Scanner): void {
    this.#open?.abandon();
    const interchange = new InterchangeReader(this.session, scanner, this.outlines !== undefined);
    const { outline } = interchange;
    const key = JSON.stringify([outline.header.sender, outline.reference]);
    if (this.#seen.has(key)) {
      const message = 'is the reference of an earlier interchange in the file. Remove one, or give each its own.';
      interchange.complainer(outline)(SYNTAX.repeated, message, 5);
    }
    this.#seen.add(key);
    this.outlines?.push(outline);
    this.#open = interchange;
    this.#first ??= interchange;
  }
}

const SMALL_PIECE = 512;

/** So that the reading can stop soon after what it came for. */
function inSmallPieces(source: Source): Source {
  async function* open(): AsyncIterable<Buffer> {
    let size = SMALL_PIECE;
    for await (const chunk of source.open()) {
      for (let at = 0; at < chunk.length; at += size, size = Math.min(size * 2, CHUNK_SIZE))
        yield chunk.subarray(at, at + size);
    }
  }
  return { name: source.name, open };
}

/** The header is that of the first message, so a first, quiet pass goes that far. */
async function headerIn(definition: EdifactDefinition, source: Source, context: ReadContext): Promise<DataRecord> {
  const reader = new FileReader(definition, { ...context, findings: new Findings({ cap: 0 }), checkOnly: false });
  for await (const _ of reader.batches(inSmallPieces(source))) if (reader.session.header) break;
  return reader.header;
}

async function* filled(batches: AsyncIterable<Entry[]>): AsyncIterable<Entry[]> {
  for await (const entries of batches) if (entries.length > 0) yield entries;
}

export async function readEdifact(
  definition: EdifactDefinition,
  source: Source,
  context: ReadContext,
): Promise<Reading> {
  const header = await headerIn(definition, source, context);
  return { header, batches: filled(new FileReader(definition, context).batches(source)) };
}

/** The interchanges of a file, each with its groups, its messages and their faults of syntax. */
export async function outlinesOf(
  definition: EdifactDefinition,
  source: Source,
  context: Pick<ReadContext, 'findings' | 'limits'>,
): Promise<InterchangeOutline[]> {
  const outlines: InterchangeOutline[] = [];
  const reader = new FileReader(definition, { ...context, named: {}, checkOnly: true }, outlines);
  for await (const _ of reader.batches(source));
  return outlines;
}
