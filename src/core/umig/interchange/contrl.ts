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

function messageAnswer({ reference, identifier, faults }: MessageOutline): DataRecord {
  const [messageType, version, release, agency, association] = identifier;
  return {
    reference: named(reference),
    messageType: named(messageType),
    version: named(version),
    release: named(release),
    agency: named(agency),
    association: sendable(association),
    ...outcomeOf(faults.find(isInService)),
    ...(faults.length > 0 && { action: REJECTED }),
    segments: segmentErrors(faults.filter((fault) => !isInService(fault))),
  };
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

/** The CONTRL for an interchange, and whether it rejects anything. Below a rejected level nothing is listed. */
export function contrlFor(
  interchange: InterchangeOutline,
  decision: Decision,
): { record: DataRecord; rejects: boolean } {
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
  const record = {
    interchange: named(reference),
    sender: named(header.sender),
    senderQualifier: sendable(header.senderQualifier),
    recipient: named(header.recipient),
    recipientQualifier: sendable(header.recipientQualifier),
    ...outcome,
    messages: (byGroup.get(undefined) ?? []).map(messageAnswer),
    groups,
  };
  return { record, rejects: !acknowledged || messages.some(isRejected) || interchange.groups.some(isFaulty) };
}
