import { isRecord } from '../model/document.js';
import type { Library } from './schema/definition.js';
import type { KeyPath, YamlFile } from './yaml-file.js';

type Keys = Record<string, unknown>;

/** Keys that say something about one format alone. */
const NOT_INHERITED = new Set(['id', 'sample', 'names', 'description']);

/** Fills in what definitions `extends`, `use` and `list`. */
export class Resolver {
  readonly #bases = new Map<string, Keys>();
  readonly #fields = new Map<string, Keys | Keys[]>();
  readonly #lists = new Map<string, Keys>();
  /** Where in its file each resolved object was written. */
  readonly #origins = new WeakMap<object, KeyPath>();

  /** Later entries replace earlier ones of the same id. */
  addLibrary({ library, templates = {}, fields = {}, lists = {} }: Library): void {
    for (const [name, keys] of Object.entries(templates)) this.#bases.set(`${library}.${name}`, keys);
    for (const [name, keys] of Object.entries(fields)) this.#fields.set(`${library}.${name}`, keys);
    for (const [name, list] of Object.entries(lists))
      this.#lists.set(`${library}.${name}`, { partial: false, ...list });
  }

  /** A definition that replaces another of its id may also extend it. */
  addDefinition(id: string, keys: Keys): Keys {
    const { extends: _, ...own } = keys;
    const replaced = keys.extends === id ? this.#bases.get(id) : undefined;
    const merged = replaced ? { ...replaced, sample: undefined, ...own } : keys;
    this.#bases.set(id, merged);
    return merged;
  }

  resolve(file: YamlFile, keys: Keys): unknown {
    return this.#expand(file, this.#inherit(file, keys, []), [], []);
  }

  /** The path as written, for a path in a resolved definition, where `use` may have shifted the lists. */
  originOf(resolved: unknown, keys: KeyPath): KeyPath {
    let origin = keys;
    let node = resolved;
    for (const [depth, key] of keys.entries()) {
      if (typeof node !== 'object' || node === null) break;
      node = Reflect.get(node, key);
      const written = isRecord(node) && this.#origins.get(node);
      if (written) origin = [...written, ...keys.slice(depth + 1)];
    }
    return origin;
  }

  #inherit(file: YamlFile, keys: Keys, chain: string[]): Keys {
    if (typeof keys.extends !== 'string') return keys;
    const base = this.#bases.get(keys.extends);
    if (!base) throw file.mistake(['extends'], `There is no format or template "${keys.extends}"`);
    if (chain.includes(keys.extends)) throw file.mistake(['extends'], `"${keys.extends}" extends itself`);
    const inherited = Object.entries(this.#inherit(file, base, [...chain, keys.extends]));
    return { ...Object.fromEntries(inherited.filter(([key]) => !NOT_INHERITED.has(key))), ...keys };
  }

  #expand(file: YamlFile, node: unknown, at: KeyPath, using: string[]): unknown {
    if (Array.isArray(node)) {
      return node.flatMap((item, index) => this.#expandItem(file, item, using.length > 0 ? at : [...at, index], using));
    }
    if (!isRecord(node)) return node;
    const entries = Object.entries(node).map(([key, value]) => [key, this.#expand(file, value, [...at, key], using)]);
    const expanded = { ...this.#listOf(file, node, at), ...Object.fromEntries(entries) };
    this.#origins.set(expanded, at);
    return expanded;
  }

  #expandItem(file: YamlFile, item: unknown, at: KeyPath, using: string[]): unknown[] {
    if (!isRecord(item) || typeof item.use !== 'string') return [this.#expand(file, item, at, using)];
    const { use, ...overrides } = item;
    const shared = this.#fields.get(use);
    if (!shared) throw file.mistake([...at, 'use'], `No library has a field "${use}"`);
    if (using.includes(use)) throw file.mistake([...at, 'use'], `"${use}" uses itself`);
    return [shared].flat().flatMap((field) => this.#expandItem(file, { ...field, ...overrides }, at, [...using, use]));
  }

  #listOf(file: YamlFile, node: Keys, at: KeyPath): Keys {
    if (typeof node.list !== 'string') return {};
    const list = this.#lists.get(node.list);
    if (!list) throw file.mistake([...at, 'list'], `No library has a code list "${node.list}"`);
    return list;
  }
}
