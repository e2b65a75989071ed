import { quoted } from '../../model/finding.js';
import { DatePattern } from '../values/date-pattern.js';
import type { Complaint } from './element-check.js';
import { SYNTAX } from './findings.js';
import type { Segment } from './segment.js';

/** Holds UNT, UNE or UNZ to what was counted since its header, and to that header's reference. */
export function checkTrailer(
  segment: Segment,
  expected: { count: number; things: string; reference: string },
  complain: Complaint,
): void {
  const { count, things, reference } = expected;
  const stated = segment.valueAt(1, 0);
  if (segment.count(stated) !== count) {
    complain(
      SYNTAX.countDiffers,
      `says ${quoted(segment.text(stated))} ${things}, but there are ${count}. Correct it, unless some are lost.`,
      1,
    );
  }
  const given = segment.textAt(2);
  if (given !== reference) {
    complain(
      SYNTAX.referenceDiffers,
      `is ${quoted(given)}, but its header has ${quoted(reference)}. Make them agree.`,
      2,
    );
  }
}

const DATES = ['yyMMdd', 'yyyyMMdd'];

/** What the types of UNB's elements do not say. */
export function checkUnb(segment: Segment, complain: Complaint): void {
  const version = segment.textAt(1, 1);
  if (/^[05-9]$/.test(version)) complain(SYNTAX.version, `gives syntax version ${version}. Use 3 or 4.`, 1, 1);
  const [date = '', time = ''] = segment.texts(4);
  if (/^\d+$/.test(date) && DATES.every((pattern) => DatePattern.of(pattern).read(date) === undefined)) {
    complain(SYNTAX.invalidValue, `is ${quoted(date)}, which is no date. Write it as yymmdd.`, 4, 0);
  }
  if (/^\d+$/.test(time) && !/^([01]\d|2[0-3])[0-5]\d$/.test(time)) {
    complain(SYNTAX.invalidValue, `is ${quoted(time)}, which is no time. Write it as hhmm.`, 4, 1);
  }
}
