import type { Profile } from '../../formats/edifact/profile.js';
import type { Station } from '../../formats/edifact/structure.js';
import type { DataRecord } from '../../model/document.js';
import { FORMAT } from '../findings.js';
import { allReadable, reportNotes } from '../values/notes.js';
import { EdifactEntry, Passage, placeOfField } from './entry.js';
import { IDENTIFIER_NAMES, otherKey, unlessEmpty } from './envelope.js';
import { EDIFACT } from './findings.js';
import { fittingProfiles, isOf, resembles } from './repertoire.js';
import type { Segment } from './segment.js';
import type { Body, Opening, ProfileReaders, Session } from './session.js';
import { Spot } from './spot.js';
import type { StructureWalk } from './structure-walk.js';
import type { Tape } from './tape.js';
import { offsetOf } from './times.js';

/**
 * A message of a profile: a header, then a record for each transaction. Where several formats share the message,
 * each reads every transaction, and the one that it proves to be of is kept.
 */
export class ProfileBody implements Body {
  readonly #first: ProfileReaders;
  readonly #readers: ProfileReaders[];
  readonly #marked = new Set<Profile>();
  #transaction: Passage | undefined;
  #offset: number | undefined;
  #envelope: DataRecord | null = null;
  #headerReadable = true;
  /** The transaction starts with a qualifier that the profile does not know. */
  #foreign: Spot | undefined;

  constructor(
    private readonly session: Session,
    private readonly opening: Opening,
    first: Profile,
    private readonly candidates: Profile[],
  ) {
    this.#first = session.readersOf(first);
    this.#readers = candidates.length === 1 ? [this.#first] : candidates.map((profile) => session.readersOf(profile));
    this.#first.header.begin(opening.passage.start, opening.references, session.kept);
  }

  take(segment: Segment, station: Station | undefined): void {
    if (station === this.#first.profile.trigger.station) this.#beginTransaction(segment);
    if (!this.#transaction) {
      this.session.extend(this.opening.passage, segment);
      this.#first.header.take(segment, station);
      return;
    }
    this.session.extend(this.#transaction, segment);
    for (const { profile, transaction } of this.#readers) {
      const mapping = transaction.take(segment, station);
      if (mapping && mapping === profile.mark) this.#marked.add(profile);
    }
  }

  takeRun(tape: Tape, segment: Segment, walk: StructureWalk): number {
    if (!this.#transaction || this.#readers.length > 1) return 0;
    const count = this.#first.transaction.takeRun(tape, segment, walk);
    if (count > 0) this.#transaction.stretch(tape.at);
    return count;
  }

  end(): void {
    if (this.#transaction) {
      this.#endTransaction(this.#transaction);
      return;
    }
    const { outline, passage } = this.opening;
    this.#endHeader();
    const message = `The message has no transaction. Add one, starting with ${this.#first.profile.trigger.text}.`;
    this.session.holding.fault(outline, { kind: EDIFACT.empty, place: passage.start.place() }, message);
  }

  #beginTransaction(segment: Segment): void {
    const { references } = this.opening;
    const { kept } = this.session;
    if (this.#transaction) this.#endTransaction(this.#transaction);
    else this.#endHeader();
    this.#transaction = new Passage(segment, references, kept);
    this.#foreign = isOf(segment, this.#first.profile.trigger) ? undefined : new Spot(segment, references);
    if (this.#marked.size > 0) this.#marked.clear();
    for (const { transaction } of this.#readers) transaction.begin(this.#transaction.start, references, kept);
  }

  #endHeader(): void {
    const { profile, header } = this.#first;
    const { holding, context } = this.session;
    const { outline } = this.opening;
    const name = profile.definition.offset;
    const written = name === undefined ? null : (header.values[name] ?? null);
    this.#offset = offsetOf(written);
    const { notes, spots } = header.end(this.#offset);
    if (name !== undefined && written !== null && this.#offset === undefined) {
      const place = { ...placeOfField(spots, name), field: name };
      const message = `${name} is no offset from UTC. Write it as +0100.`;
      notes.push({ kind: FORMAT.invalidValue, message, effect: 'unreadable', place });
    }
    this.#headerReadable = allReadable(notes) && (name === undefined || this.#offset !== undefined);
    for (const { kind, message, effect, place = {} } of notes) {
      if (effect === 'mended') context.findings.once(kind, message, place);
      else holding.report(outline, kind, message, place);
    }
    this.#envelope = this.session.envelopeFor(() => this.#header());
  }

  #header(): DataRecord {
    const { profile, header } = this.#first;
    const { outer, named } = this.opening;
    const others = { ...this.opening.others };
    for (const [component, name] of IDENTIFIER_NAMES.entries()) {
      const given = String(named[name] ?? '');
      if (!resembles(given, profile.identifier[component] ?? '')) others[otherKey('UNH', 2, component)] = given;
    }
    const messageReference = named.messageReference ?? null;
    return { ...outer, otherElements: unlessEmpty(others), messageReference, ...header.values };
  }

  #endTransaction(passage: Passage): void {
    const { session } = this;
    const profile = fittingProfiles(this.candidates, this.#marked)[0] ?? this.#first.profile;
    const { transaction } = session.readersOf(profile);
    const { notes, spots } = transaction.end(this.#offset);
    // A reader that is left in the middle of an item would carry it into the next transaction.
    for (const other of this.#readers) if (other.transaction !== transaction) other.transaction.end(undefined);
    if (this.#foreign) {
      const message = `A transaction must start with ${profile.trigger.text}. Correct it.`;
      notes.splice(0, notes.length, {
        kind: EDIFACT.otherConstant,
        message,
        effect: 'unreadable',
        place: this.#foreign.place(1),
      });
    }
    const values = session.recordOf(profile.definition.id, transaction.values, this.#envelope);
    const readable = this.#headerReadable && allReadable(notes);
    const entry = new EdifactEntry(session.holding.count + 1, values, readable, passage, this.opening.outer, spots);
    session.holding.add(entry);
    reportNotes(session.context.findings, entry, notes, 'record');
  }
}
