import type { DataRecord } from '../../model/document.js';
import { type Place, quoted } from '../../model/finding.js';
import { INTAKE } from '../findings.js';
import { decimalMarkOf } from './delimiters.js';
import { type Complaint, checkElements } from './element-check.js';
import { Passage } from './entry.js';
import { namedValues, UNB_NAMES, UNH_NAMES, unlessEmpty } from './envelope.js';
import { EDIFACT, SYNTAX } from './findings.js';
import { checkCharacters, MessageReader, subjectOf, typesOf } from './message-reader.js';
import type { GroupOutline, InterchangeOutline, Part } from './outline.js';
import { type Scanner, UNE, UNG, UNH, UNT, UNZ } from './scanner.js';
import type { Segment } from './segment.js';
import { checkTrailer, checkUnb } from './service-checks.js';
import type { Session } from './session.js';
import { type References, Spot } from './spot.js';
import { unaddressed } from './value-reader.js';

/** Follows one interchange from its UNB: its groups and messages, and the trailers that must close them. */
export class InterchangeReader {
  readonly outline: InterchangeOutline;
  /** The message that is open. */
  message: MessageReader | undefined;
  readonly #segment: Segment;
  readonly #references: References;
  readonly #others: DataRecord = {};
  #outer: DataRecord;
  #group: GroupOutline | undefined;
  #ungrouped = 0;
  #grouped = 0;
  #straying = false;
  readonly #groupReferences = new Set<string>();
  readonly #messageReferences = new Set<string>();

  /** The scanner stands at UNB. With `outlined`, the outline lists every message. */
  constructor(
    private readonly session: Session,
    { segment, advice }: Scanner,
    private readonly outlined: boolean,
  ) {
    const header: DataRecord = { una: advice, ...namedValues(segment, 'UNB', UNB_NAMES, this.#others) };
    const syntax = segment.textAt(1);
    if (/^uno[a-z]$/i.test(syntax) && syntax !== syntax.toUpperCase()) {
      header.syntax = syntax.toUpperCase();
      session.context.findings.once(INTAKE.letterCase, `UNB's ${syntax} was read as ${header.syntax}.`, {
        line: segment.line,
      });
    }
    const reference = segment.textAt(5);
    this.#segment = segment;
    this.#references = { interchange: reference };
    this.#outer = { ...header, group: null };
    this.outline = { ...this.#part(reference), header, place: this.#place(), groups: [], messages: [] };
    session.holding.open.push(this.outline);
    session.surroundings.decimalMark = decimalMarkOf(advice, segment.textAt(1, 1));
    checkUnb(segment, this.#checkService(this.outline));
  }

  /** The document's header, if it proves to have no message. */
  get header(): DataRecord {
    return { ...this.#outer, otherElements: unlessEmpty(this.#others) };
  }

  /** Takes any segment but those inside a message, and answers whether the interchange goes on. */
  take(): boolean {
    const { code } = this.#segment;
    if (code === UNT && this.message) this.#closeMessage(this.message);
    else if (code === UNH) this.#openMessage();
    else if (code === UNG) this.#openGroup();
    else if (code === UNE && this.#group) this.#closeGroup(this.#group);
    else if (code === UNZ) this.#close();
    else this.#stray();
    return code !== UNZ;
  }

  /** Ends an interchange that has no UNZ. */
  abandon(): void {
    this.#abandonGroup();
    this.#missed(this.outline, 'UNZ');
    this.session.holding.open.pop();
  }

  /** Reports the faults of the segment in hand on a part. */
  complainer(part: Part): Complaint {
    return (kind, message, element, component) => {
      const { holding, surroundings, context } = this.session;
      if (kind === SYNTAX.missing && surroundings.drafted && part === this.outline) {
        context.findings.once(EDIFACT.unaddressed, unaddressed('sender, recipient, reference or date'));
        return;
      }
      const place = this.#place(element, component);
      holding.fault(part, { kind, place }, `${subjectOf(place)} ${message}`);
    };
  }

  #openMessage(): void {
    const segment = this.#segment;
    const { session } = this;
    this.#abandonMessage();
    segment.position = 1;
    const reference = segment.textAt(1);
    const identifier = session.repertoire.identifierIn(segment);
    const others = session.kept ? { ...this.#others } : {};
    const named = session.kept ? namedValues(segment, 'UNH', UNH_NAMES, others) : {};
    const { firstRecord, faults } = this.#part(reference);
    const outline = { reference, firstRecord, faults, identifier, group: this.#group };
    const references = { interchange: this.outline.reference, messageReference: reference };
    const passage = new Passage(segment, references, session.kept);
    this.message = new MessageReader(
      session,
      { outline, references, passage, outer: this.#outer, named, others },
      segment,
    );
    session.holding.open.push(outline);
    if (this.outlined) this.outline.messages.push(outline);
    if (this.#group) this.#grouped += 1;
    else this.#ungrouped += 1;
    this.#straying = false;

    this.#checkService(outline, this.message.complain);
    if (this.#messageReferences.has(reference)) {
      this.message.complain(
        SYNTAX.repeated,
        `is ${quoted(reference)}, as in an earlier message. Give each its own.`,
        1,
      );
    }
    this.#messageReferences.add(reference);
  }

  #closeMessage(message: MessageReader): void {
    const { outline } = message.opening;
    message.close();
    this.#checkService(outline, message.complain);
    checkTrailer(
      this.#segment,
      { count: message.count, things: 'segments', reference: outline.reference },
      message.complain,
    );
    this.#endMessage(message);
  }

  #abandonMessage(): void {
    const { message } = this;
    if (!message) return;
    message.missed('UNT', message.count);
    this.#endMessage(message);
  }

  #endMessage(message: MessageReader): void {
    message.end();
    this.message = undefined;
    this.session.holding.open.pop();
  }

  #openGroup(): void {
    const segment = this.#segment;
    this.#abandonGroup();
    const group = { ...this.#part(segment.textAt(5)), sender: segment.texts(2), recipient: segment.texts(3) };
    const repeated = this.#groupReferences.has(group.reference);
    this.#groupReferences.add(group.reference);
    this.outline.groups.push(group);
    this.session.holding.open.push(group);
    this.#group = group;
    this.#grouped = 0;
    this.#messageReferences.clear();
    this.#outer = { ...this.#outer, group: segment.raw().slice(1) };
    const complain = this.#checkService(group);
    if (repeated) complain(SYNTAX.repeated, 'is the reference of an earlier group. Give each its own.', 5);
  }

  #closeGroup(group: GroupOutline): void {
    this.#abandonMessage();
    const complain = this.#checkService(group);
    checkTrailer(this.#segment, { count: this.#grouped, things: 'messages', reference: group.reference }, complain);
    if (this.#grouped === 0) complain(SYNTAX.empty, 'closes a group with no message. Remove the group.');
    this.#endGroup();
  }

  #abandonGroup(): void {
    this.#abandonMessage();
    if (!this.#group) return;
    this.#missed(this.#group, 'UNE');
    this.#endGroup();
  }

  #endGroup(): void {
    this.#group = undefined;
    this.#outer = { ...this.#outer, group: null };
    this.session.holding.open.pop();
  }

  #close(): void {
    const { groups, reference } = this.outline;
    this.#abandonGroup();
    const complain = this.#checkService(this.outline);
    const count = groups.length || this.#ungrouped;
    checkTrailer(this.#segment, { count, things: groups.length > 0 ? 'groups' : 'messages', reference }, complain);
    if (count === 0) complain(SYNTAX.empty, 'closes an empty interchange. Put a message in it.');
    if (groups.length > 0 && this.#ungrouped > 0) {
      complain(SYNTAX.groupsMixed, 'closes both groups and messages outside them. Put all or none in groups.');
    }
    this.session.holding.open.pop();
  }

  #stray(): void {
    const message = 'stands outside any message. Look for a missing UNH or UNG before it.';
    if (!this.#straying) this.complainer(this.outline)(SYNTAX.outside, message);
    this.#straying = true;
  }

  #checkService(part: Part, complain = this.complainer(part)): Complaint {
    const type = typesOf(this.session.definition).get(this.#segment.code);
    checkCharacters(this.#segment, complain);
    if (type) checkElements(this.#segment, type, complain);
    return complain;
  }

  #missed(part: Part, tag: string): void {
    const { line, excerpt } = this.#place();
    const message = `${tag} is missing, so the file may be cut off. Send it again whole.`;
    const place = { line, ...this.#references, tag, excerpt };
    this.session.holding.fault(part, { kind: SYNTAX.missing, place, absent: tag }, message);
  }

  #part(reference: string): Part {
    return { reference, firstRecord: this.session.holding.count + 1, faults: [] };
  }

  #place(element?: number, component?: number): Place {
    return new Spot(this.#segment, this.#references).place(element, component);
  }
}
