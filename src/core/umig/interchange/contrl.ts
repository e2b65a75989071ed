import type { InterchangeOutline, MessageOutline, Part, SyntaxFault } from '../../../codecs/edifact/outline.js';
import type { DataRecord, Value } from '../../../model/document.js';
import { groupBy } from '../../../model/grouping.js';
import type { Objection } from './checks.js';

const REJECTED = '4';
const ACKNOWLEDGED = '7';
const UNSPECIFIED_ERROR = '18';
const MOST_ELEMENTS = 99;

/** Text from a faulty file, as an answer can carry it. */
export function sendable(text: Value | undefined): string | null {
  return typeof text === 'string' && text !== '' ? text.replace(/[^\x20-\x7e\xc0-\xff]/g, '?') : null;
}

/** An answer must name what it answers, even if that has no name. */
function named(text: Value | undefined): string {
  return sendable(text) ?? '?';
}

export function isContrl({ identifier: [type] }: MessageOutline): boolean {
  return type?.toUpperCase() === 'CONTRL';
}

function isInService({ place }: SyntaxFault): boolean {
  return /^UN[ABGHTEZ]$/.test(place.tag ?? '');
}

function outcomeOf(fault: SyntaxFault | undefined): DataRecord {
  if (!fault) return { action: ACKNOWLEDGED };
  const { tag = null, element = null, component = null } = isInService(fault) ? fault.place : {};
  return { action: REJECTED, error: fault.kind.contrl, tag, element, component };
}

/** A fault of a whole segment is given in UCS, and that of an element in a UCD below it. */
function segmentErrors(faults: SyntaxFault[]): DataRecord[] {
  const segments: { position: number; error: string | null; elements: DataRecord[] }[] = [];
  for (const { kind, place } of faults) {
    const { segment: position = 1, element, component = null } = place;
    const last = segments.at(-1);
    const detail = element === undefined ? [] : [{ error: kind.contrl, element, component }];
    if (detail.length === 0 || last?.position !== position || last.error !== null) {
      segments.push({ position, error: detail.length === 0 ? kind.contrl : null, elements: detail });
    } else if (last.elements.length < MOST_ELEMENTS) last.elements.push(...detail);
  }
  return segments;
}

/** Shared by the answers to sound messages, of which one CONTRL may have hundreds of thousands. */
const NO_ERRORS: DataRecord[] = [];

function messageAnswer({ reference, identifier, faults }: MessageOutline): DataRecord {
  const [messageType, version, release, agency, association] = identifier;
  const answer = {
    reference: named(reference),
    messageType: named(messageType),
    version: named(version),
    release: named(release),
    agency: named(agency),
    association: sendable(association),
    action: ACKNOWLEDGED,
    segments: NO_ERRORS,
  };
  if (faults.length === 0) return answer;
  // The order of the keys is part of the stored digest by which a replay knows its answers.
  const { segments: _, ...identified } = answer;
  const segments = segmentErrors(faults.filter((fault) => !isInService(fault)));
  return { ...identified, ...outcomeOf(faults.find(isInService)), action: REJECTED, segments };
}

/** What was decided on an interchange apart from its syntax. */
export interface Decision {
  objection: Objection | undefined;
  /** Nothing of the file was loaded. */
  fileRefused: boolean;
}

function isFaulty(part: Part | undefined): boolean {
  return part !== undefined && part.faults.length > 0;
}

/** Whether a message is rejected, for its own syntax or for that of its group. */
export function isRejected(message: MessageOutline): boolean {
  return isFaulty(message) || isFaulty(message.group);
}

function envelopeOutcome(interchange: InterchangeOutline, { objection, fileRefused }: Decision): DataRecord {
  const [fault] = interchange.faults;
  if (fault) return outcomeOf(fault);
  if (objection) return { action: REJECTED, error: objection.contrl, tag: 'UNB', element: objection.element };
  const acknowledgesLost = fileRefused && !interchange.messages.every(isRejected);
  return acknowledgesLost ? { action: REJECTED, error: UNSPECIFIED_ERROR } : { action: ACKNOWLEDGED };
}

/** Whether the CONTRL for an interchange would reject anything. */
export function rejectsAny(interchange: InterchangeOutline, decision: Decision): boolean {
  return (
    envelopeOutcome(interchange, decision).action !== ACKNOWLEDGED ||
    interchange.groups.some(isFaulty) ||
    interchange.messages.some((message) => !isContrl(message) && isRejected(message))
  );
}

/** The CONTRL for an interchange. Below a rejected level nothing is listed. */
export function contrlFor(interchange: InterchangeOutline, decision: Decision): DataRecord {
  const { header, reference } = interchange;
  const outcome = envelopeOutcome(interchange, decision);
  const acknowledged = outcome.action === ACKNOWLEDGED;
  const messages = acknowledged ? interchange.messages.filter((message) => !isContrl(message)) : [];
  const byGroup = groupBy(messages, ({ group }) => group);
  const groups = (acknowledged ? interchange.groups : []).map((group) => ({
    reference: named(group.reference),
    sender: named(group.sender[0]),
    senderQualifier: sendable(group.sender[1]),
    recipient: named(group.recipient[0]),
    recipientQualifier: sendable(group.recipient[1]),
    ...outcomeOf(group.faults[0]),
    messages: isFaulty(group) ? [] : (byGroup.get(group) ?? []).map(messageAnswer),
  }));
  return {
    interchange: named(reference),
    sender: named(header.sender),
    senderQualifier: sendable(header.senderQualifier),
    recipient: named(header.recipient),
    recipientQualifier: sendable(header.recipientQualifier),
    ...outcome,
    messages: (byGroup.get(undefined) ?? []).map(messageAnswer),
    groups,
  };
}
