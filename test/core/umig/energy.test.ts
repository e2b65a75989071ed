import fc from 'fast-check';
import { expect, test } from 'vitest';
import { advance, apportion, kWhOf, whOf } from '../../../src/core/umig/measures/energy.js';
import { completedDay } from '../../../src/core/umig/measures/quarters/estimation.js';

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

test('apportioned parts are whole, never negative, and add up exactly', () => {
  const weights = fc.array(fc.double({ min: 0, max: 1e6, noNaN: true }), { minLength: 1, maxLength: 100 });
  fc.assert(
    fc.property(fc.nat(1e9), weights, (energy, shares) => {
      const parts = apportion(energy, shares);
      expect([sum(parts), parts.every((part) => Number.isInteger(part) && part >= 0)]).toEqual([energy, true]);
    }),
  );
});

test('any index of up to twelve dials is whole watt-hours, and is shown as it came', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 15n - 1n), (wh) => {
      const kWh = `${wh / 1000n}.${String(wh % 1000n).padStart(3, '0')}`.replace(/\.?0*$/, '');
      expect([whOf(kWh), kWhOf(Number(wh))]).toEqual([Number(wh), kWh]);
    }),
  );
});

test.each([
  [99_999_900, 100, 1, 200],
  [5_000_000, 4_999_999, 365, undefined],
  [90_000_000, 0, 1, undefined],
  [90_000_000, 0, 30, 10_000_000],
])('five dials from %i to %i Wh in %i days have counted %s', (from, to, days, expected) => {
  expect(advance(from, to, 5, days)).toBe(expected);
});

test('whatever indexes are lost, measured volumes stay and each time of use meets its daily volume', () => {
  const timesOfUse = Array.from({ length: 96 }, (_, at) => (at >= 28 && at < 88 ? 'HI' : 'LO'));
  const within = (energies, timeOfUse) => sum(energies.filter((_, at) => timesOfUse[at] === timeOfUse));
  const day = fc.array(fc.nat(3000), { minLength: 96, maxLength: 96 });
  const losses = fc.array(fc.boolean(), { minLength: 97, maxLength: 97 });
  fc.assert(
    fc.property(day, losses, fc.option(day), (truth, lost, past) => {
      const indexes = lost.map((isLost, at) => (isLost ? null : (99_950_000 + sum(truth.slice(0, at))) % 1e8));
      const [HI, LO] = ['HI', 'LO'].map((timeOfUse) => ({ energy: within(truth, timeOfUse), estimated: false }));
      const history = past ? [{ day: '2020-11-09', volumes: past }] : [];
      const volumes = completedDay({ day: '2020-11-16', indexes, dials: 5, timesOfUse, daily: { HI, LO }, history });
      const energies = volumes.map(({ energy }) => energy);
      expect([within(energies, 'HI'), within(energies, 'LO')]).toEqual([HI.energy, LO.energy]);
      expect(volumes.map(({ energy, estimated }) => (estimated ? null : energy))).toEqual(
        truth.map((energy, at) => (lost[at] || lost[at + 1] ? null : energy)),
      );
    }),
  );
});
