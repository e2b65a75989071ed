import { expect, onTestFinished, test } from 'vitest';
import { steady } from '../../src/core/steady.js';
import { openStore } from '../../src/store/store.js';

test('steady data is loaded again after other work, after an undoing, and in the next commit', async () => {
  const store = await openStore(':memory:', {});
  onTestFinished(() => store.close());
  let loads = 0;
  const data = steady(async () => ++loads);
  const [handler, other] = [{}, {}];
  const read = (transaction) => data({ ledger: transaction.ledger, streak: transaction.streakOf(handler) });
  const seen = [];
  await store.transaction(async (transaction) => {
    seen.push(await read(transaction), await transaction.savepoint(() => read(transaction)));
    transaction.streakOf(other);
    seen.push(await read(transaction));
    await transaction.savepoint(
      () => read(transaction),
      () => false,
    );
    seen.push(await read(transaction));
  });
  seen.push(await store.transaction(read));
  expect(seen).toEqual([1, 1, 2, 3, 4]);
});
