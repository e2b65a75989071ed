import { expect, test } from 'vitest';
import { Spool } from '../../../src/core/pathway/reports/spool.js';

test('a list too long for memory comes back whole and in order, as often as it is read', () => {
  const items = Array.from({ length: 60_123 }, (_, number) => `ñ${number}`);
  const spool = new Spool();
  for (const item of items) spool.add(item);
  expect([[...spool.batches()].flat(), [...spool.batches()].flat()]).toEqual([items, items]);
});
