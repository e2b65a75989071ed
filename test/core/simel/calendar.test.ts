import { expect, test } from 'vitest';
import { Calendar } from '../../../src/core/simel/calendar/calendar.js';
import { MILESTONE_NAMES } from '../../../src/core/simel/calendar/milestones.js';
import { addMonths } from '../../../src/model/time.js';
import { cli, errorCodes, lines, temporaryFolder } from '../../home.js';
import { concentrator } from './concentrator.js';

const datesIn = (rows) =>
  Object.fromEntries(rows.filter((row) => row.milestone).map((row) => [row.milestone, row.date]));
const datesOf = async (home) => datesIn((await home.job('simel', 'calendar', { month: '2019-03' })).rows);
const homeless = (now, ...args) => cli('simel', 'calendar', ...args, '--home', temporaryFolder(), '--now', now);

// Counted on a wall calendar, with 1 November, 6 and 25 December, and 1 and 6 January as holidays.
test('the milestones of March 2019 are printed without a home', async () => {
  expect(datesIn((await homeless('2019-11-20T12:00:00Z', '2019-03', '--json')).json())).toEqual({
    initialDeadline: '2019-04-04',
    initialClosure: '2019-04-05',
    intermediateDeadline: '2019-06-12',
    intermediateClosure: '2019-06-17',
    preObjectionsEnd: '2019-09-30',
    measuresDeadline: '2019-10-15',
    provisionalClosure: '2019-10-30',
    selfObjectionsEnd: '2019-11-14',
    selfObjectionsAdvance: '2019-11-15',
    objectionsEnd: '2019-12-09',
    answersEnd: '2019-12-31',
    distributorsAdvance: '2020-01-03',
    retailersAdvance: '2020-01-14',
    reviewsEnd: '2020-01-22',
    reviewAnswersEnd: '2020-01-27',
    finalAdvance: '2020-01-28',
    finalClosure: '2020-02-04',
  });
});

const SINGLE = ['CUPS34', 'CUPS5', 'INMECL', 'F5', 'F5D', 'RF5D'];

test.each([
  ['2019-05-02', ['CUPS', 'AGCL', 'F1', 'MAGCL', 'PREOBJE2', 'PREOBJEAGCL', ...SINGLE]],
  ['2019-10-21', SINGLE],
  ['2019-11-05', ['AUTOBJE', 'AUTOBJEAGCL', ...SINGLE]],
  ['2019-11-20', ['OBJE2', 'OBJEAGCL', ...SINGLE]],
  ['2020-03-02', ['RCLMAG']],
])('on %s the files admissible with nothing before them are %j', async (day, files) => {
  const rows = (await homeless(`${day}T12:00:00Z`, '2019-03', '--json')).json();
  const free = rows.filter(({ given }) => given === null).flatMap(({ admissible }) => admissible);
  expect(free).toEqual(files);
});

test('a month that does not exist is wrong usage', async () => {
  expect((await homeless('2019-11-20T12:00:00Z', '2019-13')).status).toBe(2);
});

test("the user's holiday moves every later milestone by a working day", async () => {
  const home = await concentrator();
  await home.load('simel.holidays', ['date', '2019-12-09']);
  expect(await datesOf(home)).toMatchObject({
    selfObjectionsEnd: '2019-11-14',
    objectionsEnd: '2019-12-10',
    answersEnd: '2020-01-02',
  });
});

test('a published date replaces the computed one, and the others are counted from it', async () => {
  const home = await concentrator();
  await home.load('simel.published-dates', ['month,milestone,date', '2019-03,provisionalClosure,2019-10-21']);
  expect(await datesOf(home)).toMatchObject({
    preObjectionsEnd: '2019-09-21',
    provisionalClosure: '2019-10-21',
    selfObjectionsEnd: '2019-11-05',
    finalClosure: '2020-02-04',
  });
});

test('a date that is not after its month is refused', async () => {
  const home = await concentrator();
  const report = await home.submit(
    'simel.published-dates.csv',
    lines('month,milestone,date', '2019-10,finalClosure,2019-03-04'),
  );
  expect(errorCodes(report)).toEqual(['simel.wrong-day']);
});

test('in twenty years of months, the milestones come in their order', () => {
  const calendar = new Calendar({ holidays: [], published: [], earlyClosures: [] });
  for (let month = '2015-01'; month < '2035-01'; month = addMonths(month, 1)) {
    const moments = MILESTONE_NAMES.map((milestone) => calendar.at(month, milestone));
    expect(moments).toEqual([...new Set(moments)].sort());
  }
});
