import fs from 'node:fs';
import { expect, test } from 'vitest';
import { loadCatalog } from '../../../src/formats/catalog.js';
import { validate } from '../reading.js';

const { sample } = (await loadCatalog()).get('umig.rectification-request');
const FAULTY = fs
  .readFileSync(sample, 'latin1')
  .replace(/[\r\n]/g, '')
  .replace('SR3', 'SR9');

test.each([
  ['on one line', FAULTY],
  ['with a line for each segment', FAULTY.replaceAll("'", "'\r\n")],
  ['after many chunks', FAULTY.replace("'UNH", `'${' '.repeat(200_000)}UNH`)],
  ['after a byte-order mark and UTF-8', `\ufeff${FAULTY.replace('UNOC:3', 'UNOY:3').replace('IDE+24+', 'IDE+24+éñ')}`],
])("a finding's line, column and length lead to the value in a file %s", async (_, text) => {
  const { line, column, length } = (await validate('a.edi', text)).findings.find(({ field }) => field === 'code');
  expect(
    text
      .replace('\ufeff', '')
      .split('\r\n')
      [line - 1].substr(column - 1, length),
  ).toBe('SR9');
});
