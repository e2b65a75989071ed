import { expect, test } from 'vitest';
import { DAY, dayAt, isDay } from '../../src/model/time.js';

test.each([
  [2023, 365],
  [2024, 366],
  [1900, 365],
  [2000, 366],
])('of all two-digit months and days, %i has %i', (year, days) => {
  const twoDigits = Array.from({ length: 100 }, (_, number) => String(number).padStart(2, '0'));
  expect(twoDigits.flatMap((month) => twoDigits.filter((day) => isDay(`${year}-${month}-${day}`)))).toHaveLength(days);
});

test('a day ends a millisecond before the next, before 1970 too', () => {
  expect([-DAY - 1, -DAY, -1, 0, DAY - 1, DAY].map(dayAt)).toEqual([
    '1969-12-30',
    '1969-12-31',
    '1969-12-31',
    '1970-01-01',
    '1970-01-01',
    '1970-01-02',
  ]);
});
