import type { Profile } from '../../formats/edifact/profile.js';
import type { Station } from '../../formats/edifact/structure.js';
import type { EdifactDefinition } from '../../formats/schema/edifact.js';
import type { DataRecord } from '../../model/document.js';
import type { ReadContext } from '../codec.js';
import { pastLimit } from '../intake/limits.js';
import type { Passage } from './entry.js';
import { departuresOf } from './envelope.js';
import { Holding } from './holding.js';
import { LevelReader } from './level-reader.js';
import type { MessageOutline } from './outline.js';
import { Repertoire } from './repertoire.js';
import type { Segment } from './segment.js';
import type { References } from './spot.js';
import type { StructureWalk } from './structure-walk.js';
import type { Tape } from './tape.js';
import type { Surroundings } from './value-reader.js';

/** A message as far as its UNH. */
export interface Opening {
  outline: MessageOutline;
  references: References;
  /** The UNH, to which a record that is the whole message adds the rest. */
  passage: Passage;
  /** The values of the envelopes around it. */
  outer: DataRecord;
  /** The values of UNH. */
  named: DataRecord;
  /** The values of UNB and UNH that have no name. */
  others: DataRecord;
}

/** Makes records of the segments between UNH and UNT. */
export interface Body {
  take(segment: Segment, station: Station | undefined): void;
  /** Takes what it can of the segments ahead without the scanner, and answers how many. */
  takeRun?(tape: Tape, segment: Segment, walk: StructureWalk): number;
  end(): void;
}

export interface ProfileReaders {
  profile: Profile;
  header: LevelReader;
  transaction: LevelReader;
}

/** What the messages of one file share while it is read. */
export class Session {
  /** The document's header: that of its first message. */
  header: DataRecord | undefined;
  readonly holding: Holding;
  readonly repertoire: Repertoire;
  readonly surroundings: Surroundings;
  /** The records' values are wanted. */
  readonly kept: boolean;
  readonly #readers = new Map<Profile, ProfileReaders>();

  constructor(
    readonly definition: EdifactDefinition,
    readonly context: ReadContext,
  ) {
    this.holding = new Holding(context.findings);
    this.repertoire = Repertoire.of(definition);
    this.surroundings = { decimalMark: undefined, drafted: context.drafted ?? false };
    this.kept = !context.checkOnly;
  }

  readersOf(profile: Profile): ProfileReaders {
    const readers = this.#readers.get(profile) ?? {
      profile,
      header: new LevelReader(profile.header, profile.definition, this.surroundings),
      transaction: new LevelReader(profile.transaction, profile.definition, this.surroundings),
    };
    this.#readers.set(profile, readers);
    return readers;
  }

  /** The `envelope` of the records of a message with this header. */
  envelopeFor(header: () => DataRecord): DataRecord | null {
    if (this.header) return this.kept ? departuresOf(header(), this.header) : null;
    this.header = header();
    return null;
  }

  /** A record of a format. Where formats are mixed, it says which. */
  recordOf(format: string, values: DataRecord, envelope: DataRecord | null): DataRecord {
    if (!this.kept) return values;
    values.envelope = envelope;
    return this.definition.mixes ? { format, ...values } : values;
  }

  /** Adds a segment to a record, unless that grows past what may be kept in memory. */
  extend(passage: Passage, segment: Segment): void {
    const { limits } = this.context;
    passage.add(segment);
    if (passage.size > limits.recordSize) throw pastLimit('recordSize', limits, passage.start.place());
  }
}
