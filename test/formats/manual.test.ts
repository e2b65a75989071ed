import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { loadCatalog } from '../../src/formats/catalog.js';
import { delimited, fixedWidth } from '../../src/formats/schema/tabular.js';
import { xml } from '../../src/formats/schema/xml.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { packagePath } from '../../src/model/package-files.js';
import { read, translate } from '../codecs/reading.js';

const pageOf = (name) => readFileSync(packagePath(`docs/${name}.md`), 'utf8');
const PAGE = pageOf('adding-a-format');
const EXAMPLE = /```yaml\n(id: (\S+)[^`]*)```\s*```text\n([^`]*)```\s*```json\n([^`]*)```/g;
const examples = [...PAGE.matchAll(EXAMPLE)].map(([, yaml, format, file, records]) => ({
  yaml,
  format,
  file,
  records,
}));

test.each(examples)('the example $format reads and writes as shown', async ({ yaml, format, file, records }) => {
  const folder = mkdtempSync(join(tmpdir(), 'gridpost-manual-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'example.yaml'), yaml);
  const options = { catalog: await loadCatalog(folder), format };
  const document = await read('ROLL_012_20260701.txt', file, options);
  expect([document.codes, document.records]).toEqual([[], JSON.parse(records)]);
  expect((await translate('a.json', JSON.stringify(document), 'wire', options)).text).toBe(file);
});

test('every definition on the page is such an example', () => {
  expect(examples).toHaveLength(PAGE.split('```yaml').length - 1);
});

test('every key of a delimited, fixed-width or XML definition is explained', () => {
  const keys = new Set();
  JSON.stringify(z.toJSONSchema(z.union([delimited, fixedWidth, xml]), { io: 'input' }), (key, value) => {
    if (key === 'properties') for (const name of Object.keys(value)) keys.add(name);
    return value;
  });
  expect(keys).toContain('impliedDecimals');
  expect([...keys].filter((key) => !PAGE.includes(`\`${key}\``))).toEqual([]);
});

test.each(Object.entries(DEFAULT_LIMITS))('the limit %s is documented as %i', (key, value) => {
  const [, amount, unit] = new RegExp(`\\| \`${key}\` +\\| ([\\d,]+) (GiB|MiB)?`).exec(pageOf('intake'));
  expect(Number(amount.replaceAll(',', '')) * ({ GiB: 2 ** 30, MiB: 2 ** 20 }[unit] ?? 1)).toBe(value);
});
