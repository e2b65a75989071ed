import { expect, test } from 'vitest';
import { SearchKeys } from '../../src/gateway/processing/search-keys.js';

test('every business id of a long file is kept, in upper case', () => {
  const keys = new SearchKeys(['id']);
  keys.gather(Array.from({ length: 50_000 }, (_, number) => ({ values: { id: `k${number}` } })));
  expect([...keys]).toEqual(Array.from({ length: 50_000 }, (_, number) => `K${number}`));
});
