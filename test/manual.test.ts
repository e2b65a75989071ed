import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { MARKETS } from '../src/core/markets.js';
import { configSchema } from '../src/gateway/config/schema.js';
import { cli } from './home.js';

const ROOT = path.resolve(import.meta.dirname, '..');
const PAGES = [
  'README.md',
  ...fs
    .readdirSync(path.join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');
const found = (pattern) => PAGES.flatMap((page) => [...textOf(page).matchAll(pattern)].map(([, text]) => [page, text]));

test('every link leads to a file', () => {
  const links = found(/\]\(([^)#:]+)(?:#[^)]*)?\)/g);
  expect(links.filter(([page, link]) => !fs.existsSync(path.join(ROOT, path.dirname(page), link)))).toEqual([]);
});

test('the README lists every page', () => {
  expect(PAGES.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});

test('every configuration that the manual shows is valid', () => {
  const blocks = found(/```yaml\n(.*?)```/gs).filter(([, text]) =>
    /^(markets|partners|routes|limits|store):/m.test(text),
  );
  expect(blocks.length).toBeGreaterThan(5);
  for (const [page, text] of blocks) {
    const keys = parse(text);
    const markets = Object.entries(keys.markets ?? {}).map(([id, given]) =>
      MARKETS.find((market) => market.id === id).config.safeParse(given),
    );
    expect(
      [configSchema.safeParse(keys), ...markets].flatMap(({ error }) => error?.issues ?? []),
      `${page}: ${text}`,
    ).toEqual([]);
  }
});

test('every command that the manual shows exists, with its options', async () => {
  const inBlocks = found(/```sh\n(.*?)```/gs).flatMap(([page, block]) =>
    [...block.matchAll(/(?:^|npx )gridpost ([a-z][^#\n|&>]*)/gm)].map(([, line]) => [page, line]),
  );
  const shown = [...inBlocks, ...found(/`(?:npx )?gridpost ([a-z][^`]*)`/g)];
  expect(shown.length).toBeGreaterThan(20);
  for (const [page, line] of shown) {
    const words = line.trim().split(/\s+/);
    let help = (await cli(words[0], '--help')).stdout;
    const nested = help.includes('Commands:') && /^[a-z-]+$/.test(words[1] ?? '');
    if (nested) help = (await cli(words[0], words[1], '--help')).stdout;
    const expected = [
      `Usage: gridpost ${words.slice(0, nested ? 2 : 1).join(' ')}`,
      ...(line.match(/--[a-z-]+/g) ?? []),
    ];
    expect(
      expected.filter((text) => !help.includes(text)),
      `${page}: ${line}`,
    ).toEqual([]);
  }
});
