import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { isRecord } from '../model/document.js';
import { mistakesIn } from './consistency.js';
import { withMembers } from './edifact/members.js';
import { Resolver } from './resolve.js';
import { formatId } from './schema/common.js';
import { type Definition, definition, library } from './schema/definition.js';
import { type KeyPath, YamlFile } from './yaml-file.js';

function yamlFilesIn(folder: string): YamlFile[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.ya?ml$/i.test(name) && !/(^|[/\\])\./.test(name))
    .sort()
    .map((name) => new YamlFile(join(folder, name)));
}

function checked(resolver: Resolver, file: YamlFile, keys: Record<string, unknown>): Definition {
  const resolved = resolver.resolve(file, keys);
  const origin = (path: KeyPath): KeyPath => resolver.originOf(resolved, path);
  const result = file.check(definition, resolved, origin);
  for (const [path, message] of mistakesIn(result)) throw file.mistake(origin(path), message);
  return result.sample ? { ...result, sample: resolve(dirname(file.path), result.sample) } : result;
}

/** Reads and checks every definition. Those of a later folder replace earlier ones by id. */
export function loadDefinitions(folders: string[]): Definition[] {
  const resolver = new Resolver();
  const written = new Map<string, { folder: string; file: YamlFile; keys: Record<string, unknown> }>();
  for (const folder of folders) {
    for (const file of yamlFilesIn(folder)) {
      if (isRecord(file.data) && 'library' in file.data) {
        resolver.addLibrary(file.check(library, file.data));
        continue;
      }
      const keys = file.check(z.looseObject({ id: formatId }), file.data);
      const twin = written.get(keys.id);
      if (twin?.folder === folder) throw file.mistake(['id'], `${twin.file.path} also defines "${keys.id}"`);
      written.set(keys.id, { folder, file, keys: resolver.addDefinition(keys.id, keys) });
    }
  }
  const loaded = [...written.values()].map(({ file, keys }) => ({ file, format: checked(resolver, file, keys) }));
  const all = loaded.map(({ format }) => format);
  return loaded.map(({ file, format }) => withMembers(format, file, all));
}
