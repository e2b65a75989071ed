import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rowsOf } from '../../src/gateway/viewing/rows.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { all } from '../home.js';

function rows(...pieces) {
  async function* open() {
    for (const piece of pieces) yield Buffer.from(piece);
  }
  return all(rowsOf({ name: 'x', open }, undefined, DEFAULT_LIMITS));
}

test('an interchange on one line gets a row for each segment', async () => {
  expect((await rows("UNA:+.? 'UNB+A'FTX+it?'s'\nUNZ'")).map(({ line, column, text }) => [line, column, text])).toEqual(
    [
      [1, 1, "UNA:+.? '"],
      [1, 10, "UNB+A'"],
      [1, 16, "FTX+it?'s'"],
      [2, 1, "UNZ'"],
    ],
  );
});

test('the rows are the text again, however it is cut into chunks', async () => {
  const piece = fc.string({ unit: fc.constantFrom('a', 'ñ', "'", '?', '\n', '\r', '\r\n', 'x'.repeat(900)) });
  const property = fc.asyncProperty(fc.constantFrom('', 'UNB+'), fc.array(piece), async (start, pieces) => {
    expect((await rows(start, ...pieces)).map(({ text, end }) => text + end).join('')).toBe(start + pieces.join(''));
  });
  await fc.assert(property, { seed: 1 });
});
