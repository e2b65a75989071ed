import { expect, test } from 'vitest';
import { pointsOf } from '../../src/console/market/curve-points.js';

test('a missing hour is a gap, not a line across it, and estimates are told apart', () => {
  const hour = (number, kWh, estimated = false) => ({
    start: `1970-01-01T0${number}:00:00Z`,
    end: `1970-01-01T0${number + 1}:00:00Z`,
    kWh,
    estimated,
  });
  const curve = { series: [], start: 'start', end: 'end', values: ['kWh'], unit: 'kWh', estimated: 'estimated' };
  expect(pointsOf(curve, [hour(2, '7', true), hour(0, '5'), hour(1, null)])).toEqual({
    times: [0, 3599, 3600, 7200, 10_800],
    values: [[5, 5, null, 7, 7]],
    estimates: [[7200, 10_800]],
    gaps: [[3600, 7200]],
  });
});
