import { z } from 'zod';
import { addMinutes, type Instant, type Month } from '../../../model/time.js';
import type { Job } from '../../job.js';
import { monthSetting } from '../../settings.js';
import { MADRID, type SimelConfig } from '../config.js';
import { type Admissible, admissibleAt } from './admissible.js';
import { type Calendar, loadCalendar } from './calendar.js';
import { MILESTONE_NAMES, MILESTONES, MORNING } from './milestones.js';

type MilestoneRow = {
  month: Month;
  milestone: string;
  title: string;
  date: string;
  at: Instant;
  source: 'computed' | 'published';
};

function milestonesOf(calendar: Calendar, month: Month): MilestoneRow[] {
  const usual = MILESTONE_NAMES.map(
    (milestone): MilestoneRow => ({
      month,
      milestone,
      title: MILESTONES[milestone].title,
      date: calendar.day(month, milestone),
      at: calendar.at(month, milestone),
      source: calendar.isPublished(month, milestone) ? 'published' : 'computed',
    }),
  );
  const early = calendar.earlyClosures
    .filter(({ through, date }) => month <= through && date < calendar.day(month, 'finalClosure'))
    .map(
      ({ retailer, date }): MilestoneRow => ({
        month,
        milestone: 'earlyClosure',
        title: `Early final closure for retailer ${retailer}`,
        date,
        at: MADRID.at(date, MORNING),
        source: 'published',
      }),
    );
  return [...usual, ...early].sort((a, b) => a.at.localeCompare(b.at));
}

/** A period that ends at midnight is shown as 24:00 of its last day. */
function shown(at: Instant): string {
  const local = MADRID.show(at);
  return local.endsWith('00:00') ? `${MADRID.dayOf(addMinutes(at, -1))} 24:00` : local;
}

function admissibleLine({ files, given, until }: Admissible): string {
  return `  ${files.join(', ')}${until ? ` until ${shown(until)}` : ''}${given ? `, given ${given}` : ''}`;
}

const input = z.object({ month: monthSetting.describe('the month of the measures, as yyyy-mm') });

export const calendarJob: Job<SimelConfig, z.output<typeof input>> = {
  name: 'calendar',
  summary: "show a month's milestones, and which files are admissible today",
  input,
  arguments: ['month'],
  changes: false,
  homeless: true,
  async run({ month }, context) {
    const calendar = await loadCalendar(context);
    const milestones = milestonesOf(calendar, month);
    const admissible = admissibleAt(calendar, month, context.now);
    const lines = [
      `The measures of ${month}, in Madrid time`,
      ...milestones.map(
        ({ at, title, source }) => `  ${shown(at)}  ${title}${source === 'published' ? ' (published)' : ''}`,
      ),
      '',
      `Admissible on ${MADRID.dayOf(context.now)}`,
      ...admissible.map(admissibleLine),
    ];
    const files = admissible.map(({ files, given, until }) => ({ month, admissible: files, given, until }));
    return { rows: [...milestones, ...files], text: lines.join('\n') };
  },
};
