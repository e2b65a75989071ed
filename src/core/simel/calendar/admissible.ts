import type { Instant, Month } from '../../../model/time.js';
import { MADRID } from '../config.js';
import type { Calendar } from './calendar.js';
import { isWithin, type WindowName, windowOf } from './windows.js';

/** Files that are admitted for a month at some moment. */
export interface Admissible {
  files: string[];
  /** What must have come before them. */
  given: string | null;
  until: Instant | null;
}

const CORRECTIONS = ['CUPS', 'AGCL', 'F1', 'MAGCL'];
/** Single points of types 3 to 5 are not objected to here, so only the final closure bars their files. */
const OF_SINGLE_POINTS = ['CUPS34', 'CUPS5', 'INMECL', 'F5', 'F5D', 'RF5D'];
const ANSWERS = ['REOBJE2', 'REOBJEAGCL'];
const ACCEPTED = 'an accepted objection, or one left unanswered past its deadline';

const BY_WINDOW: { window: WindowName; files: string[]; given?: string }[] = [
  { window: 'preObjections', files: ['PREOBJE2', 'PREOBJEAGCL'] },
  { window: 'selfObjections', files: ['AUTOBJE', 'AUTOBJEAGCL'] },
  { window: 'objections', files: ['OBJE2', 'OBJEAGCL'] },
  { window: 'answers', files: ANSWERS, given: 'an objection' },
  { window: 'reviews', files: ['REVCL', 'REVAC'], given: 'an objection or a self-objection' },
  { window: 'reviewAnswers', files: ANSWERS, given: 'a review request' },
  { window: 'selfCorrections', files: CORRECTIONS, given: 'a self-objection' },
  { window: 'corrections', files: ['CUPS', 'AGCL', 'MAGCL'], given: ACCEPTED },
  { window: 'answers', files: ['F1'], given: ACCEPTED },
  { window: 'reviewAnswers', files: CORRECTIONS, given: 'an accepted review request' },
];

export function admissibleAt(calendar: Calendar, month: Month, at: Instant): Admissible[] {
  const stage = calendar.stage(month, at);
  if (stage === 'final') return [{ files: ['RCLMAG'], given: null, until: null }];
  const open = BY_WINDOW.flatMap(({ window: name, files, given = null }) => {
    const window = windowOf(calendar, month, name);
    return isWithin(window, MADRID.dayOf(at)) ? [{ files, given, until: MADRID.endOf(window.last) }] : [];
  });
  const untilFinal = { files: OF_SINGLE_POINTS, given: null, until: calendar.at(month, 'finalClosure') };
  if (stage !== 'open') return [...open, untilFinal];
  return [{ files: CORRECTIONS, given: null, until: calendar.at(month, 'measuresDeadline') }, ...open, untilFinal];
}
