import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apportion } from '../../../src/core/pathway/rateable/shares.js';
import { bytesOf } from '../../../src/model/source.js';
import { A, B, council, found, pick, Y2026 } from './council.js';

const HOLDERS = 'assessment,vgNumber,tenancy,percentage,entitlement,totalEntitlement';

async function rated(holders, values, pathway = {}) {
  const home = await council({ pathway, properties: [A, `${A},1`, `${A},2`, B] });
  await home.load('pathway.assessments', [HOLDERS, ...holders]);
  await home.send('pathway.valuations', ['vgNumber,tenancy,LV,LVAdjusted', ...values], Y2026);
  const rate = () => home.pathway('rateable', { year: '2026', only: A });
  const rateable = async () => pick(await home.export('pathway.rateable-values'), 'assessment', 'value');
  return Object.assign(home, { rate, rateable, result: await rate() });
}

test.each([
  ['an adjusted value wins', [`1,${A}`], [`${A},,1000,800`], ['1 800']],
  ['an adjusted value of 0 wins too', [`1,${A}`], [`${A},,1000,0`], ['1 0']],
  ['percentages divide the header', [`1,${A},1,62.5`, `2,${A},2,37.5`], [`${A},,1001,`], ['1 626', '2 375']],
  [
    'equal entitlements sum to the dollar',
    [`1,${A},,,1,3`, `2,${A},,,1`, `3,${A},,,1`],
    [`${A},,100,`],
    ['1 34', '2 33', '3 33'],
  ],
  [
    "a tenancy's own value is not divided again",
    [`1,${A},1,50`, `2,${A},2,50`],
    [`${A},,300,`, `${A},1,100,`, `${A},2,200,`],
    ['1 100', '2 200'],
  ],
])('%s', async (_, holders, values, expected) => {
  const home = await rated(holders, values);
  expect([found(home.result), await home.rateable()]).toEqual([[], expected]);
});

test.each([
  ['percentages short of 100', [`1,${A},,60`, `2,${A},,39.99`], [`${A},,100,`]],
  ['entitlements short of their total', [`1,${A},,,1,5`, `2,${A},,,3`], [`${A},,100,`]],
  ['two assessments with no shares', [`1,${A}`, `2,${A}`], [`${A},,100,`]],
  ['a header rated beside its valued tenancy', [`1,${A}`, `2,${A},1`], [`${A},,100,`, `${A},1,100,`]],
  ['tenancies that miss their header', [`1,${A},1`, `2,${A},2`], [`${A},,100,`, `${A},1,60,`, `${A},2,30,`]],
])('there is no rateable value for %s', async (_, holders, values) => {
  const home = await rated(holders, values, { tenanciesMustEqualHeader: true });
  expect([found(home.result), await home.rateable()]).toEqual([['invalid-shares'], []]);
});

test('percentages need not total 100 where the council says so', async () => {
  const home = await rated([`1,${A},,60`, `2,${A},,20`], [`${A},,100,`], { percentagesMustTotal100: false });
  expect(await home.rateable()).toEqual(['1 60', '2 20']);
});

test('any amount is divided into whole dollars that sum to it, each within a dollar of its share', () => {
  fc.assert(
    fc.property(fc.nat(1e9), fc.array(fc.integer({ min: 1, max: 999 }), { minLength: 1 }), (amount, weights) => {
      const whole = weights.reduce((a, b) => a + b);
      const parts = apportion(String(amount), { weights: weights.map(String), whole: String(whole) }).map(Number);
      expect(parts.reduce((a, b) => a + b)).toBe(amount);
      for (const [index, part] of parts.entries())
        expect(Math.abs(part - (amount * weights[index]) / whole)).toBeLessThan(1);
    }),
    { seed: 6 },
  );
});

test('an assessment that has left a number loses its share when the job runs again', async () => {
  const home = await rated([`1,${A},,,1`, `2,${A},,,1`], [`${A},,100,`]);
  await home.pathway('link', { vgNumber: B, assessments: '2' });
  await home.rate();
  expect(await home.rateable()).toEqual(['1 100']);
});

test('where notices are published, the last published correction is rated', async () => {
  const home = await rated([`1,${A}`], [`${A},,100,`], { notices: true });
  expect([found(home.result), await home.rateable()]).toEqual([['passed-over'], []]);
  await home.pathway('notices', { noticeDate: '2026-08-10' });
  await home.supply([`${A},150,`], { ...Y2026, correction: 'increment' });
  await home.rate();
  expect(await home.rateable()).toEqual(['1 100']);
});

test('the tenancy schedule shows each share, and prints so many to a page', async () => {
  const home = await rated([`1,${A},1,,1`, `2,${A},2,,3`, `3,${B}`], [`${A},,2000000,`, `${B},,5,`]);
  const { rows } = await home.pathway('tenancy-schedule', { year: '2026' });
  expect(pick(rows, 'tenancy', 'percentage', 'value')).toEqual(['0001 25 500000', '0002 75 1500000']);
  const { output } = await home.pathway('tenancy-schedule', { year: '2026', as: 'html', perPage: '2' });
  const page = (await bytesOf(output.open())).toString();
  expect([page.includes('1,500,000'), page.match(/break-after/g).length]).toEqual([true, 1]);
});

test("a historic tenancy's old value does not hold up its VG number", async () => {
  const home = await rated([`1,${A},1`], [`${A},1,100,`, `${A},2,50,`]);
  expect(found(home.result)).toEqual(['invalid-shares']);
  await home.load('pathway.properties', ['vgNumber,tenancy,status', `${A},2,historic`]);
  expect([found(await home.rate()), await home.rateable()]).toEqual([[], ['1 100']]);
});

const OCTOBER = { year: '2026', effective: '2026-10-01', correction: 'increment' };
const dated = async (home) => pick(await home.export('pathway.rateable-values'), 'assessment', 'effective', 'value');

test('a correction that is rejected after it was rated leaves no rateable value behind', async () => {
  const home = await rated([`1,${A}`], [`${A},,100,`]);
  await home.supply([`${A},900,`], OCTOBER);
  await home.rate();
  expect(await dated(home)).toEqual(['1 2026-07-01 100', '1 2026-10-01 900']);
  await home.pathway('dvr-status', { vgNumber: A, status: 'rejected', year: '2026' });
  await home.rate();
  expect(await dated(home)).toEqual(['1 2026-07-01 100']);
});

test('a tenancy that is corrected in October keeps the value that it had from July', async () => {
  const home = await rated([`1,${A},1`, `2,${A},2`], [`${A},1,100,`, `${A},2,200,`]);
  await home.send('pathway.valuations', ['vgNumber,tenancy,LV', `${A},2,250`], OCTOBER);
  await home.rate();
  expect(await dated(home)).toEqual(['1 2026-07-01 100', '2 2026-07-01 200', '2 2026-10-01 250']);
});
