import { z } from 'zod';
import { EDIFACT } from '../../codecs/edifact/findings.js';
import { FORMAT, INTAKE } from '../../codecs/findings.js';
import type { Market } from '../../core/market.js';
import type { Catalog } from '../../formats/catalog.js';
import type { Mistake } from '../../formats/yaml-file.js';
import { isPostgresUrl } from '../../store/store.js';
import { GATEWAY } from '../findings.js';
import type { Config, Partner } from './config.js';
import { folderMistakes } from './mailboxes.js';
import { routeMistakes } from './routes.js';

function* severityMistakes({ severity }: Config, markets: readonly Market[], catalog: Catalog): Iterable<Mistake> {
  const kinds = [
    ...[FORMAT, INTAKE, EDIFACT, GATEWAY].flatMap(Object.values),
    ...markets.flatMap((market) => market.findings),
  ];
  for (const [code, level] of Object.entries(severity)) {
    const kind = kinds.find((candidate) => candidate.code === code);
    // A user's own definition may name codes of its own.
    if (!kind && !JSON.stringify(catalog.all).includes(JSON.stringify(code))) {
      yield [['severity', code], 'There is no such finding code; docs/findings.md lists them'];
    }
    if (kind?.firm && level !== 'error')
      yield [['severity', code], 'This error leaves nothing to load, so it cannot be lowered'];
  }
}

function* settingMistakes({ name, settings }: Partner, markets: readonly Market[]): Iterable<Mistake> {
  const shapes = markets.flatMap((market) => market.handlers).map((handler) => handler.settings?.shape ?? {});
  for (const [key, value] of Object.entries(settings)) {
    const results = shapes.flatMap((shape) => (Object.hasOwn(shape, key) ? [z.safeParse(shape[key], value)] : []));
    if (results.some((result) => result.success)) continue;
    yield [['partners', name, 'settings', key], results[0]?.error?.issues[0]?.message ?? 'No rules have this setting'];
  }
}

function* partnerMistakes({ partners }: Config, markets: readonly Market[], catalog: Catalog): Iterable<Mistake> {
  const owners = new Map<string, string>();
  for (const partner of partners.values()) {
    const at = ['partners', partner.name];
    if (partner.format && !catalog.find(partner.format))
      yield [[...at, 'format'], `There is no format "${partner.format}"`];
    const van = partner.via === undefined ? undefined : partners.get(partner.via);
    if (partner.via !== undefined && (!van || van.via !== undefined))
      yield [[...at, 'via'], 'Name a partner that has a mailbox of its own'];
    for (const [market, parties] of Object.entries(partner.ids)) {
      if (!markets.some(({ id }) => id === market)) yield [[...at, 'ids', market], 'There is no such market'];
      for (const party of parties) {
        const owner = owners.get(`${market} ${party}`);
        if (owner) yield [[...at, 'ids', market], `${party} is also the id of ${owner}`];
        owners.set(`${market} ${party}`, partner.name);
      }
    }
    yield* settingMistakes(partner, markets);
  }
}

/** What the schema alone cannot see: keys that name something that is not there, or contradict each other. */
export function* mistakesIn(config: Config, markets: readonly Market[], catalog: Catalog): Iterable<Mistake> {
  if (/\w:\/+\w/.test(config.store.slice(2)) && !isPostgresUrl(config.store)) {
    yield [['store'], 'Give a postgres:// address, or the path of a SQLite file'];
  }
  yield* severityMistakes(config, markets, catalog);
  yield* partnerMistakes(config, markets, catalog);
  yield* folderMistakes(
    config,
    [...config.partners.values()].filter(({ via }) => via === undefined),
  );
  yield* routeMistakes(config.routes, [...config.partners.keys()], catalog);
}
