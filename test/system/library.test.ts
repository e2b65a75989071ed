import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { packagePath } from '../../src/model/package-files.js';

// A user's project, with the built package linked into it.
const project = mkdtempSync(join(tmpdir(), 'gridpost-user-'));
mkdirSync(join(project, 'node_modules'));
symlinkSync(packagePath(''), join(project, 'node_modules/gridpost'));
symlinkSync(packagePath('node_modules/@types'), join(project, 'node_modules/@types'));
afterAll(() => rmSync(project, { recursive: true }));

function run(command: string, args: string[], files: Record<string, string>) {
  for (const [name, content] of Object.entries(files)) writeFileSync(join(project, name), content);
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: project, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const page = readFileSync(packagePath('docs/library.md'), 'utf8');
const examples = [...page.matchAll(/```js\n([^`]*)```/g)].map(([, code]) => code);

test.each(examples.map((code, index) => [index + 1, code]))('example %i prints what its comments say', (_, code) => {
  const promised = [...code.matchAll(/console\.log.*; \/\/ (.*)/g)].map(([, line]) => `${line}\n`);
  expect(run(process.execPath, ['example.mjs'], { 'example.mjs': code })).toBe(promised.join(''));
});

test('the examples pass the type checker, which knows each format', () => {
  const types = `
    import { read, write, type RecordOf } from 'gridpost';
    for await (const record of (await read('a', { format: 'simel.F1' })).records) {
      const energy: string = record.activeIn;
      // @ts-expect-error: it may be null
      const other: string = record.activeOut;
      // @ts-expect-error: there is no such field
      record.colour;
    }
    declare const record: RecordOf<'simel.F1'>;
    await write(await read('a', { format: 'simel.F1' }));
    await write({ format: 'our.own', records: [{ anything: [{ at: 'all' }] }] });
    // @ts-expect-error: a required value is missing
    await write({ format: 'simel.F1', records: [{ cups: record.cups }] });`;
  const files = Object.fromEntries([...examples, types].map((code, index) => [`${index}.mts`, code]));
  const options = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node'];
  expect(run(packagePath('node_modules/.bin/tsc'), [...options, ...Object.keys(files)], files)).toBe('');
});

test('validating, reading and writing load neither the database, the server nor the parsers of definitions', () => {
  const files = {
    'hooks.mjs': `
      import { appendFileSync } from 'node:fs';
      export function load(url, context, next) {
        appendFileSync('loaded.txt', url + '\\n');
        return next(url, context);
      }`,
    'watch.mjs': `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);`,
    'use.mjs': `
      import { read, validate, write } from 'gridpost';
      const sample = 'node_modules/gridpost/formats/simel/samples/F1_0999_20190305_20190306.0';
      await validate((await write(await read(sample))).stream, { format: 'simel.F1' });`,
  };
  run(process.execPath, ['--import', './watch.mjs', 'use.mjs'], files);
  const loaded = readFileSync(join(project, 'loaded.txt'), 'utf8');
  const found = (pattern) => [...new Set([...loaded.matchAll(pattern)].map(([, name]) => name))].sort();
  expect(found(/\/dist\/(?!mjs)(\w+)\/[\w/-]+\.js/g)).toEqual(['codecs', 'formats', 'library', 'model']);
  expect(found(/node_modules\/((?:@[\w-]+\/)?[\w.-]+)/g)).toEqual(['@streamparser/json', 'big.js']);
});
