import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../model/errors.js';
import { packagePath } from '../model/package-files.js';
import { compileMask, type Mask } from './name-mask.js';
import type { Definition } from './schema/definition.js';

/** The build puts the built-in definitions here, checked and resolved, so that a command need not parse their YAML. */
export const PRECOMPILED = new URL('../formats/built-in.json', import.meta.url);

/** The formats that a gateway or a command knows. */
export class Catalog {
  readonly all: readonly Definition[];
  readonly #byId: Map<string, Definition>;
  #masks: { definition: Definition; mask: Mask }[] | undefined;
  #lastNamed: { name: string; definition: Definition | undefined } | undefined;

  constructor(definitions: Definition[]) {
    this.all = definitions.toSorted((a, b) => (a.id < b.id ? -1 : 1));
    this.#byId = new Map(definitions.map((definition) => [definition.id.toLowerCase(), definition]));
  }

  find(id: string): Definition | undefined {
    return this.#byId.get(id.toLowerCase());
  }

  get(id: string): Definition {
    const definition = this.find(id);
    if (!definition) throw new UsageError(`There is no format "${id}". \`gridpost formats\` lists them.`);
    return definition;
  }

  /** The format whose masks fit a file's name, or whose id the name starts with: `simel.participants-2026.csv`. */
  byFileName(name: string): Definition | undefined {
    // Each step of a file's way asks again, and there are many masks to try.
    if (this.#lastNamed?.name !== name) this.#lastNamed = { name, definition: this.#search(name) };
    return this.#lastNamed.definition;
  }

  #search(name: string): Definition | undefined {
    const lowered = name.toLowerCase();
    const startsWithId = ({ id, names }: Definition): boolean =>
      !names &&
      id.includes('.') &&
      lowered.startsWith(id.toLowerCase()) &&
      /^([._ ]|-\d|$)/.test(name.slice(id.length));
    this.#masks ??= this.all.flatMap((definition) =>
      (definition.names ?? []).map((mask) => ({ definition, mask: compileMask(mask) })),
    );
    const fitting = this.#masks.find(({ mask }) => lowered.startsWith(mask.start) && mask.read(name));
    return fitting?.definition ?? this.all.findLast(startsWithId);
  }
}

let builtIn: Catalog | undefined;

async function builtInDefinitions(): Promise<Definition[]> {
  const folder = packagePath('formats');
  if (!existsSync(PRECOMPILED)) return (await import('./load.js')).loadDefinitions([folder]);
  const definitions: Definition[] = JSON.parse(readFileSync(PRECOMPILED, 'utf8'));
  for (const definition of definitions) definition.sample &&= join(folder, definition.sample);
  return definitions;
}

/** The built-in formats, with those in the folder `own` added or put in their place. */
export async function loadCatalog(own?: string): Promise<Catalog> {
  if (own && existsSync(own) && readdirSync(own).some((name) => !name.startsWith('.'))) {
    const { loadDefinitions } = await import('./load.js');
    return new Catalog(loadDefinitions([packagePath('formats'), own]));
  }
  builtIn ??= new Catalog(await builtInDefinitions());
  return builtIn;
}
