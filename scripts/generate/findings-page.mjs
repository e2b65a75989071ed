import { readdirSync } from 'node:fs';
import { MARKETS } from '../../dist/core/markets.js';
import { page, plain, table } from './markdown.mjs';

const DIST = new URL('../../dist/', import.meta.url);

/** Every kind of finding, by the first part of its code. A codec or the gateway lists its own in a `findings.ts`. */
export async function findingLists() {
  const modules = ['codecs', 'gateway'].flatMap((folder) =>
    readdirSync(new URL(folder, DIST), { recursive: true })
      .filter((path) => /(^|[/\\])findings\.js$/.test(path))
      .sort((a, b) => a.length - b.length || (a < b ? -1 : 1))
      .map((path) => import(new URL(`${folder}/${path}`, DIST))),
  );
  const listed = (await Promise.all(modules)).flatMap(Object.values).flatMap(Object.values);
  const kinds = [
    ...listed.filter((kind) => kind?.code && kind.summary),
    ...MARKETS.flatMap(({ findings }) => findings),
  ];
  const lists = new Map();
  for (const kind of new Map(kinds.map((kind) => [kind.code, kind])).values()) {
    const [prefix] = kind.code.split('.');
    lists.set(prefix, [...(lists.get(prefix) ?? []), kind]);
  }
  return lists;
}

/** The codes that definitions name and the page would lack. */
export function unlistedCodes(definitions, lists) {
  const listed = new Set([...lists.values()].flat().map(({ code }) => code));
  const named = JSON.stringify(definitions).matchAll(/"(?:finding|code)":"([a-z]+\.[a-z\d-]+)"/g);
  return [...new Set([...named].map(([, code]) => code))].filter((code) => !listed.has(code));
}

export function findingsPage(lists) {
  const row = ({ code, severity, firm, summary }) => [
    `\`${code}\``,
    firm ? `always ${severity}` : severity,
    plain(summary),
  ];
  return page([
    '# Finding codes',
    'An error refuses a record or the whole file; a warning refuses nothing. `severity` in the ' +
      '[configuration](configuration.md) raises, lowers or silences a code, unless it is marked "always". ' +
      '`--strict` makes warnings errors.',
    ...[...lists].flatMap(([prefix, kinds]) => [
      `## ${prefix}`,
      table(['Code', 'Severity', 'Meaning'], kinds.map(row)),
    ]),
  ]);
}
