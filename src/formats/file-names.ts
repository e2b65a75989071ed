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

/** A name in the letter case that its format uses. */
export function properName(definition: Definition, name: string, header = readName(definition, name)): string {
  for (const mask of definition.names ?? []) {
    const written = compileMask(mask).write(header ?? {});
    if (written?.toLowerCase() === name.toLowerCase()) return written;
  }
  return name;
}

/** The header values that the format's names carry. */
export function nameParts(definition: Definition): string[] {
  return [...new Set((definition.names ?? []).flatMap((mask) => compileMask(mask).parts))];
}

const EXTENSIONS: Record<string, string> = { delimited: 'csv', xml: 'xml', edifact: 'edi' };

/** A name for a file that no mask names. */
export function defaultName(definition: Definition, stem = definition.id): string {
  return `${stem}.${EXTENSIONS[definition.codec] ?? 'txt'}`;
}

/** A name from inside a file, without folders and without characters that no file's name should have. */
export function baseNameOf(path: string): string | undefined {
  const name = (path.split(/[/\\]/).at(-1) ?? '').replace(/\p{Cc}/gu, '');
  return /^\.{0,2}$/.test(name) ? undefined : name;
}
