import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../../src/model/package-files.js';
import { read, translate } from '../reading.js';

// Other people's files, which are not ours to distribute. Their README has a row for each, with its envelope's faults.
const FOLDER = packagePath('../shared/samples');

function listedSamples() {
  if (!existsSync(join(FOLDER, 'edifact'))) return [];
  const sections = readFileSync(join(FOLDER, 'README.md'), 'utf8').split(/^## /m);
  return sections.flatMap((section) =>
    [...section.matchAll(/^\| (\S+\.\w+) \| (\w+):\S+ \| (.*?) \|/gm)].map(([, name, type, envelope]) => ({
      name,
      type,
      envelope,
      bytes: readFileSync(join(FOLDER, section.split('\n')[0], name)),
    })),
  );
}

/** A finding on a trailer, in the README's words. */
function inWords({ code, tag, message }) {
  if (code === 'edifact.missing' && /^UN[TEZ]$/.test(tag)) return [`no ${tag}`];
  if (code === 'edifact.reference-differs') return [`${tag} has another reference`];
  const [, said, counted] = /says "(\d+)".* (\d+)\./.exec(message) ?? [];
  return code === 'edifact.count-differs' ? [`${tag} says ${said}, is ${counted}`] : [];
}

const samples = listedSamples();

describe.skipIf(samples.length === 0)('public samples', () => {
  test.each(samples)('$name is read, and its envelope found: $envelope', async ({ name, type, envelope, bytes }) => {
    const { records, report } = await read(name, bytes, { format: 'edifact' });
    expect(records[0].messageType).toBe(type);
    expect(report.findings.flatMap(inWords).join('; ') || 'ok').toBe(envelope);
  });

  const sound = samples.filter(({ name, envelope }) => envelope === 'ok' && name !== 'contrl_invalid_missing_uci.edi');

  test.each(sound)('$name comes back from JSON and XML without loss', async ({ name, bytes }) => {
    // Line breaks mean nothing, and neither does a release character before a digit.
    const meant = (wire) =>
      wire
        .toString('latin1')
        .replace(/[\r\n]/g, '')
        .replace(/\?(?=\d)/g, '')
        .trim();
    for (const form of ['json', 'xml']) {
      const there = await translate(name, bytes, form);
      const back = await translate(there.name, there.bytes, 'wire');
      expect(meant(back.bytes)).toBe(meant(bytes));
    }
  });

  test('the Belgian reconciliation message passes the tables, and is not taken for one of our profile', async () => {
    const { name, bytes } = samples.find((sample) => sample.name.startsWith('BE_'));
    expect(await read(name, bytes)).toMatchObject({ format: 'edifact', codes: [] });
  });
});
