import { expect, test } from 'vitest';
import { misspelling, timetableOf } from '../../../src/core/duos/tariffs/timetable.js';

const PEAK = { tariff: 'HH1', effective: '', position: 1, band: 'WPK', days: 'Mon-Sun', from: '16:00', to: '19:00' };
const band = (fields) => ({ ...PEAK, months: '1-12', ...fields });
const halfHoursIn = (row) => timetableOf([row], '2026-11-02').flatMap((name, index) => (name ? [index] : []));

test.each(['10-Mar', '03-Oct', 'Mar-10', '10/03/26', '2026-10-03', '10-Mar-26'])(
  'months that a spreadsheet turned from 3-10 into %s are refused, with the cause',
  (months) => {
    expect(misspelling(band({ months }))).toEqual({
      field: 'months',
      message: expect.stringMatching(/spreadsheet.*Mar-Oct/),
    });
  },
);

test('days that a spreadsheet turned from 1-5 into a date are refused, with the cause', () => {
  expect(misspelling(band({ days: '01-May' }))).toEqual({
    field: 'days',
    message: expect.stringMatching(/spreadsheet.*Mon-Fri/),
  });
});

test.each(['3-10', 'Mar-Oct', '11 - 2', 'Nov Feb', '1-2, Nov-Dec'])('months may be written %s', (months) => {
  expect(misspelling(band({ months }))).toBeUndefined();
});

test('a stored range from a number to a name still bills', () => {
  expect(halfHoursIn(band({ months: '11-Feb' }))).toEqual([32, 33, 34, 35, 36, 37]);
});

test.each([
  ['04:00:00 PM', '5:00 pm', [32, 33]],
  ['12:00 AM', '1:00 AM', [0, 1]],
  ['11:30 AM', '12:30 PM', [23, 24]],
  ['11:00 PM', '12:00 AM', [46, 47]],
  ['23:00:00', '24:00:00', [46, 47]],
])('a band runs from %s to %s', (from, to, halfHours) => {
  expect(misspelling(band({ from, to }))).toBeUndefined();
  expect(halfHoursIn(band({ from, to }))).toEqual(halfHours);
});

test.each(['13:00 PM', '24:30', '08:15'])('%s is not the time of a band', (from) => {
  expect(misspelling(band({ from }))?.field).toBe('from');
});
