import { hash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { digestOfJson } from '../../src/model/digest.js';

test('a digest is that of the JSON text, as ledgers have stored it', () => {
  const long = Array.from({ length: 20_000 }, (_, number) => ({ number, text: '€😀"' }));
  const examples = [[long], [{ absent: undefined, list: [undefined, 1] }]];
  const agrees = fc.property(fc.jsonValue(), (value) => {
    expect(digestOfJson(value)).toBe(hash('sha256', JSON.stringify(value)));
  });
  fc.assert(agrees, { seed: 1, examples });
});
