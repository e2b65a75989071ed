import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Memo } from '../../src/codecs/values/memo.js';

test('a memo answers as a map does, in whatever order it is asked', () => {
  const key = fc.constantFrom('', '1', '01', '101', 1, null);
  const steps = fc.array(fc.tuple(key, fc.option(fc.integer())), { maxLength: 200, size: 'max' });
  const agrees = fc.property(steps, (taken) => {
    const [memo, map] = [new Memo(), new Map()];
    for (const [asked, result] of taken) {
      if (result === null) expect(memo.get(asked)).toBe(map.get(asked));
      else map.set(asked, memo.set(asked, result));
      expect(memo.get(asked)).toBe(map.get(asked));
    }
  });
  fc.assert(agrees, { seed: 1 });
});

test('a memo forgets its oldest values rather than grow without end', () => {
  const memo = new Memo();
  for (let number = 0; number <= 50_000; number++) memo.set(`label ${number}`, number);
  expect([memo.get('label 0'), memo.get('label 50000')]).toEqual([undefined, 50_000]);
});
