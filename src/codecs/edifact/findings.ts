import { error, type FindingKind, fault, warning } from '../../model/finding.js';

/** A fault of syntax, which refuses a whole message or envelope. `contrl` is its code in element 0085 of CONTRL. */
export interface SyntaxKind extends FindingKind {
  readonly contrl: string;
}

function coded(contrl: number, kind: FindingKind): SyntaxKind {
  return { ...kind, contrl: String(contrl) };
}

export const SYNTAX = {
  version: coded(2, error('edifact.syntax-version', 'UNB names a syntax version other than 1 to 4.')),
  invalidValue: coded(12, error('edifact.invalid-value', "A segment's tag, or the date or time in UNB, is invalid.")),
  missing: coded(13, fault('edifact.missing', 'A mandatory segment, element or component is missing.')),
  otherMessage: coded(14, fault('edifact.other-message', 'A message is not of the format that the file is read as.')),
  misplaced: coded(15, fault('edifact.misplaced-segment', "The message's table does not allow a segment here.")),
  surplus: coded(16, error('edifact.too-many-elements', 'A segment has too many elements or components.')),
  delimiters: coded(20, fault('edifact.service-characters', 'UNA gives a letter, a digit, or a character twice.')),
  character: coded(21, fault('edifact.invalid-character', 'A segment holds a character that is not text.')),
  repeated: coded(26, error('edifact.repeated-reference', 'Two interchanges or messages have the same reference.')),
  referenceDiffers: coded(28, error('edifact.reference-differs', "A trailer's reference is not that of its header.")),
  countDiffers: coded(29, error('edifact.count-differs', "A trailer's count is not what was counted.")),
  groupsMixed: coded(30, error('edifact.groups-mixed', 'Some messages are in groups and some are not.')),
  empty: coded(32, fault('edifact.empty', 'An envelope has no message, or a message no transaction.')),
  outside: coded(33, fault('edifact.outside-message', 'Something stands outside every message or interchange.')),
  repeats: coded(35, error('edifact.too-many-repeats', 'A segment or element comes more often than it may.')),
  groupRepeats: coded(36, error('edifact.too-many-groups', 'A segment group comes more often than it may.')),
  notNumeric: coded(37, error('edifact.not-numeric', 'A numeric element holds something else.')),
  tooLong: coded(39, error('edifact.too-long', 'An element is longer than its type allows.')),
};

export const EDIFACT = {
  ...SYNTAX,
  missingSegment: fault('edifact.missing-segment', 'A segment that the profile needs is missing.'),
  repeatedSegment: fault('edifact.repeated-segment', 'A segment that the profile maps is given twice.'),
  otherConstant: fault('edifact.other-constant', "A unit, code list or format is not the profile's."),
  unmappedElement: error('edifact.unmapped-element', 'A segment has a value for which the profile has no field.'),
  series: fault('edifact.broken-series', 'The values of a series do not fill its period one by one.'),
  unmappedSegment: warning('edifact.unmapped-segment', 'A segment that the profile does not map is kept as it is.'),
  unaddressed: warning('edifact.unaddressed', 'A document lacks values that the gateway fills in when it sends it.'),
  omittedConstant: warning('edifact.omitted-constant', 'Mended: a code list or format that was left out.'),
  midnight: warning('edifact.midnight', 'Mended: a day that starts at 00:00 of the stated offset, not of its zone.'),
  wrapped: warning('edifact.wrapped', 'Mended: line breaks inside segments.'),
};
