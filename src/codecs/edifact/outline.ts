import type { DataRecord } from '../../model/document.js';
import type { FindingKind, Place } from '../../model/finding.js';
import type { SyntaxKind } from './findings.js';

export interface SyntaxFault {
  kind: SyntaxKind;
  place: Place;
  /** The tag of a segment that is missing after that place. */
  absent?: string | undefined;
}

/** An interchange, a group or a message: its records, and its own faults of syntax. */
export interface Part {
  reference: string;
  /** The number of its first record, or of the record that would have been its first. */
  firstRecord: number;
  faults: SyntaxFault[];
  /** The first error that refuses all its records. */
  refusedBy?: FindingKind;
}

export interface GroupOutline extends Part {
  sender: string[];
  recipient: string[];
}

export interface MessageOutline extends Part {
  identifier: readonly string[];
  group: GroupOutline | undefined;
}

/** What an acknowledgement needs to know of an interchange. */
export interface InterchangeOutline extends Part {
  /** The values of UNB. */
  header: DataRecord;
  place: Place;
  groups: GroupOutline[];
  messages: MessageOutline[];
}

/** The one of a file's interchanges, or of an interchange's messages, that holds a record. */
export function partOf<Kind extends Part>(parts: readonly Kind[], record: number): Kind | undefined {
  let low = 0;
  for (let high = parts.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if ((parts[middle]?.firstRecord ?? 0) <= record) low = middle;
    else high = middle;
  }
  return parts[low];
}
