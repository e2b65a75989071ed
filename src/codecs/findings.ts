import { error, fault, warning } from '../model/finding.js';

/** What a file can have wrong against its format's definition. */
export const FORMAT = {
  unknown: fault('format.unknown', 'Neither the name nor the content tells which format the file has.'),
  fileName: warning('format.file-name', "The name fits none of the format's masks."),
  malformed: fault('format.malformed', 'The CSV, JSON or XML syntax is broken.'),
  missingColumn: fault('format.missing-column', 'The header row lacks a required column.'),
  repeatedColumn: fault('format.repeated-column', 'Two columns or elements hold the same field.'),
  unknownField: warning('format.unknown-field', 'A column or key that the format does not have is left out.'),
  fieldCount: fault('format.field-count', 'A record has too few or too many fields.'),
  recordLength: fault('format.record-length', 'A fixed-width record runs past its layout, or stops inside a number.'),
  unknownRecord: fault('format.unknown-record', 'A line is of no record type of the format.'),
  missingRecord: fault('format.missing-record', 'The header or trailer record is missing.'),
  misplacedRecord: fault('format.misplaced-record', 'A header is not first, or a trailer not last.'),
  countDiffers: error('format.count-differs', "The trailer's count is not the number of records."),
  totalDiffers: error('format.total-differs', "The trailer's total is not the sum of the records."),
  headerDiffers: error('format.header-differs', 'A record disagrees with the header.'),
  required: fault('format.required', 'A required value is empty.'),
  invalidValue: fault('format.invalid-value', 'A value is not of its type, length or form.'),
  invalidCode: error('format.invalid-code', 'A code is not in its list.'),
  unlistedCode: warning('format.unlisted-code', 'A code is not in a list that is known to be incomplete.'),
  invalidTime: fault('format.invalid-time', 'A local time does not exist, or not in the season given.'),
  outsidePeriod: error('format.outside-period', "A record is outside the day or month of the file's name."),
  doesNotFit: fault('format.does-not-fit', 'A value cannot be written in the layout without changing it.'),
};

/** What can be wrong with how a file was saved, and what is mended on the way in. */
export const INTAKE = {
  empty: fault('intake.empty', 'The file is empty.'),
  cutOff: fault('intake.cut-off', 'The file ends in the middle of a record.'),
  badArchive: fault('intake.bad-archive', 'An archive or workbook is truncated, damaged or encrypted.'),
  limit: fault('intake.limit', 'The file passes one of the configured limits.'),
  badEncoding: fault('intake.bad-encoding', 'The bytes are not text in any encoding that gridpost reads.'),
  ambiguousDate: fault(
    'intake.ambiguous-date',
    'Nothing in the file settles whether the day or the month comes first.',
  ),
  ambiguousNumber: fault('intake.ambiguous-number', 'Nothing settles whether a mark is decimal or groups thousands.'),
  spreadsheetNumber: fault('intake.spreadsheet-number', 'A spreadsheet rounded a value to scientific notation.'),
  thousandsAssumed: warning(
    'intake.thousands-assumed',
    'A comma in a comma-separated file was read as grouping thousands.',
  ),
  ambiguousEncoding: warning('intake.ambiguous-encoding', 'A byte means different characters in Latin-1 and Latin-9.'),
  linesSkipped: warning('intake.lines-skipped', 'Lines that may be data stand above the header row.'),
  otherSheets: warning('intake.other-sheets', "Only one of a workbook's sheets was read."),
  encoding: warning('intake.encoding', "Mended: an encoding other than the format's."),
  byteOrderMark: warning('intake.byte-order-mark', 'Mended: a byte-order mark.'),
  lineEnds: warning('intake.line-ends', "Mended: line ends other than the format's."),
  emptyRows: warning('intake.empty-rows', 'Mended: empty rows.'),
  padding: warning('intake.padding', 'Mended: spaces around a value, or empty fields after the last.'),
  closingSeparator: warning('intake.closing-separator', 'Mended: a missing last separator.'),
  quotedFields: warning('intake.quoted-fields', 'Mended: quotation marks around fields.'),
  decimalComma: warning('intake.decimal-comma', 'Mended: a decimal comma.'),
  letterCase: warning('intake.letter-case', 'Mended: other letter case in a name or code.'),
};
