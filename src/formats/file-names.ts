import type { DataRecord } from '../model/document.js';
import { compileMask } from './name-mask.js';
import type { Definition } from './schema/definition.js';

/** What a file's name says, if it fits one of the format's masks. */
export function readName(definition: Definition, name: string): DataRecord | undefined {
  for (const mask of definition.names ?? []) {
    const header = compileMask(mask).read(name);
    if (header) return header;
  }
  return undefined;
}

/** The name of a file with this header, by the first mask for which it has every part. */
export function writeName(definition: Definition, header: DataRecord): string | undefined {
  for (const mask of definition.names ?? []) {
    const name = compileMask(mask).write(header);
    if (name) return name;
  }
  return undefined;
}
