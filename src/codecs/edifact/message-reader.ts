import { type SegmentTypes, segmentTypesOf } from '../../formats/edifact/segment-types.js';
import { structureOf } from '../../formats/edifact/structure.js';
import type { SingleEdifactDefinition } from '../../formats/schema/edifact.js';
import { type Place, quoted } from '../../model/finding.js';
import { type Complaint, checkElements } from './element-check.js';
import { SYNTAX } from './findings.js';
import { ProfileBody } from './profile-body.js';
import type { Segment } from './segment.js';
import type { Body, Opening, Session } from './session.js';
import { Spot } from './spot.js';
import { StructureWalk } from './structure-walk.js';
import type { Tape } from './tape.js';
import { WholeBody } from './whole-body.js';

/** The start of a sentence about a place: `DTM, element 2.3,`. */
export function subjectOf({ tag = 'The segment', element, component }: Place): string {
  if (element === undefined) return tag;
  return `${tag}, element ${[element, component].filter(Boolean).join('.')},`;
}

/** What no segment may have, whatever its message. */
export function checkCharacters(segment: Segment, complain: Complaint): void {
  if (segment.tainted) complain(SYNTAX.character, 'holds a control character. Remove it.');
  if (segment.code !== 0) return;
  const message = `starts with ${quoted(segment.text(0))}, which is no tag. Look for a terminator before it that should be released.`;
  complain(SYNTAX.invalidValue, message, 0);
}

const typesByFormat = new WeakMap<SingleEdifactDefinition, SegmentTypes>();

export function typesOf(definition: SingleEdifactDefinition): SegmentTypes {
  const types = typesByFormat.get(definition) ?? segmentTypesOf(definition.segmentTypes);
  typesByFormat.set(definition, types);
  return types;
}

/** Checks the segments after one UNH against their tables, and passes them to the format that the message has. */
export class MessageReader {
  /** The segments so far, UNH among them. */
  count = 1;
  #body: Body | undefined;
  #walk: StructureWalk | undefined;
  #types: SegmentTypes | undefined;

  constructor(
    private readonly session: Session,
    readonly opening: Opening,
    private readonly segment: Segment,
  ) {}

  readonly complain: Complaint = (kind, message, element, component) => {
    const place = new Spot(this.segment, this.opening.references).place(element, component);
    this.session.holding.fault(this.opening.outline, { kind, place }, `${subjectOf(place)} ${message}`);
  };

  take(tape: Tape): void {
    const { segment } = this;
    segment.position = ++this.count;
    const body = this.#body ?? this.#begin();
    if (segment.tainted || segment.code === 0) checkCharacters(segment, this.complain);
    const type = this.#types?.get(segment.code);
    if (type) checkElements(segment, type, this.complain);
    body.take(segment, segment.code === 0 ? undefined : this.#walk?.step(segment.code));
    if (this.#walk && body.takeRun) this.count += body.takeRun(tape, segment, this.#walk);
  }

  /** Takes the UNT. */
  close(): void {
    this.segment.position = ++this.count;
    if (!this.#body) this.#begin();
    this.#walk?.step(this.segment.code);
  }

  end(): void {
    (this.#body ?? new WholeBody(this.session, this.opening)).end();
  }

  /** As in CONTRL, a missing segment is reported at the last one before the gap. */
  missed(tag: string, after = this.count - 1): void {
    const place = { ...new Spot(this.segment, this.opening.references).place(), segment: after, tag };
    const message = `${tag} is missing after segment ${after}. Add it.`;
    this.session.holding.fault(this.opening.outline, { kind: SYNTAX.missing, place, absent: tag }, message);
  }

  #begin(): Body {
    const { session, opening } = this;
    const { identifier } = opening.outline;
    const candidates = session.repertoire.candidates(identifier, this.segment);
    const profile = candidates[0];
    const format = profile?.definition ?? session.repertoire.generic ?? session.definition;
    const structure = profile?.structure ?? structureOf(format.structures, identifier);
    if (structure) {
      this.#walk = new StructureWalk(structure, this.complain, (tag) => this.missed(tag));
      this.#types = typesOf(format);
    }
    if (!profile && !session.repertoire.generic) {
      const message = `The message is not one of ${session.definition.id}. Let gridpost tell the format, or give --format edifact.`;
      const place = opening.passage.start.place(2);
      session.holding.fault(opening.outline, { kind: SYNTAX.otherMessage, place }, message);
    }
    this.#body = profile ? new ProfileBody(session, opening, profile, candidates) : new WholeBody(session, opening);
    return this.#body;
  }
}
