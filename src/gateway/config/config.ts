import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type MarketConfig, STAFF } from '../../core/context.js';
import type { Market } from '../../core/market.js';
import type { Catalog } from '../../formats/catalog.js';
import { type KeyPath, YamlFile } from '../../formats/yaml-file.js';
import { isRecord } from '../../model/document.js';
import { UsageError } from '../../model/errors.js';
import { isPostgresUrl } from '../../store/store.js';
import { configPath, ledgerPath } from '../home.js';
import { mistakesIn } from './consistency.js';
import { type ConfigKeys, configSchema, marketKeys, NO_PARTNER_KEYS, type PartnerKeys } from './schema.js';

export interface Partner extends PartnerKeys {
  name: string;
}

/** A market that the configuration switches on. */
export interface ActiveMarket {
  market: Market;
  config: MarketConfig;
  /** Outward routes have a preflight unless they say otherwise. */
  preflight?: boolean | undefined;
}

export interface Config extends Omit<ConfigKeys, 'store' | 'markets' | 'partners'> {
  home: string;
  store: string;
  markets: ReadonlyMap<string, ActiveMarket>;
  /** Staff first. */
  partners: ReadonlyMap<string, Partner>;
}

/** Puts environment variables in place of `${NAME}`. */
function expanded(file: YamlFile, node: unknown, at: KeyPath): unknown {
  if (Array.isArray(node)) return node.map((item, index) => expanded(file, item, [...at, index]));
  if (isRecord(node)) {
    return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, expanded(file, value, [...at, key])]));
  }
  if (typeof node !== 'string') return node;
  return node.replace(/\$\{(\w+)\}/g, (_, name: string) => {
    const value = process.env[name];
    if (value === undefined) throw file.mistake(at, `The environment variable ${name} is not set`);
    return value;
  });
}

function storeOf(home: string, store: string | undefined): string {
  if (store === undefined) return ledgerPath(home);
  return isPostgresUrl(store) ? store : resolve(home, store);
}

export function configFrom(home: string, keys: ConfigKeys, markets: ActiveMarket[]): Config {
  const partners = Object.entries({ [STAFF]: NO_PARTNER_KEYS, ...keys.partners });
  return {
    ...keys,
    home,
    store: storeOf(home, keys.store),
    markets: new Map(markets.map((active) => [active.market.id, active])),
    partners: new Map(partners.map(([name, partner]) => [name, { name, ...partner }])),
  };
}

export function loadConfig(home: string, known: readonly Market[], catalog: Catalog): Config {
  if (!existsSync(configPath(home))) {
    throw new UsageError(
      `There is no ${configPath(home)}. Create it with \`gridpost init\`, or name another home with --home.`,
    );
  }
  const file = new YamlFile(configPath(home));
  const keys = file.check(configSchema, expanded(file, file.data ?? {}, []));
  const markets = Object.entries(keys.markets).map(([id, given]): ActiveMarket => {
    const market = known.find((candidate) => candidate.id === id);
    if (!market)
      throw file.mistake(['markets', id], `There is no such market. Use ${known.map((each) => each.id).join(', ')}`);
    const origin = (path: KeyPath): KeyPath => ['markets', id, ...path];
    const { preflight, ...own } = file.check(marketKeys, given ?? {}, origin);
    return { market, preflight, config: file.check(market.config, own, origin) };
  });
  const config = configFrom(home, keys, markets);
  for (const [path, message] of mistakesIn(config, known, catalog)) throw file.mistake(path, message);
  return config;
}

export function partnerNamed(config: Config, name: string): Partner {
  const partner = config.partners.get(name);
  if (!partner)
    throw new UsageError(
      `There is no partner "${name}". The configuration has ${[...config.partners.keys()].join(', ')}.`,
    );
  return partner;
}

export function partnerOfParty(config: Config, market: string, party: string): Partner | undefined {
  return [...config.partners.values()].find((partner) => partner.ids[market]?.includes(party));
}

/** A partner, with those that use its mailbox as their VAN. */
export function carriedBy({ partners }: Config, name: string): Partner[] {
  return [...partners.values()].filter((partner) => partner.name === name || partner.via === name);
}
