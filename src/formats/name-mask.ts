import type { DataRecord, Value } from '../model/document.js';
import { isDay, isMonth } from '../model/time.js';

interface PartKind {
  pattern: string;
  read(text: string): Value | undefined;
}

const KINDS: Record<string, PartKind> = {
  date: {
    pattern: '\\d{8}',
    read: (text) => [`${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6)}`].find(isDay),
  },
  month: { pattern: '\\d{6}', read: (text) => [`${text.slice(0, 4)}-${text.slice(4)}`].find(isMonth) },
  number: { pattern: '\\d{1,9}', read: Number },
  text: { pattern: '[^_/\\\\\\x00-\\x1f]+?', read: (text) => text },
};

function kindOf(name: string): PartKind | undefined {
  if (/^\d+$/.test(name)) return { pattern: `[A-Za-z0-9]{${name}}`, read: (text) => text.toUpperCase() };
  return KINDS[name];
}

export interface Mask {
  /** The values in a file's name, if it fits. Letter case is ignored. */
  read(name: string): DataRecord | undefined;
  /** The name for a header, unless that lacks a part. */
  write(header: DataRecord): string | undefined;
  /** What every name that fits starts with, in lower case. */
  start: string;
  /** The names of the values in it. */
  parts: string[];
  unknownKind: string | undefined;
}

const TOKEN = /\{(\w+)(?::(\w+))?\}|\*|[^{*]+|\{/g;
const compiled = new Map<string, Mask>();

/** Compiles a mask such as `F1_{distributor:4}_{day:date}.{version:number}`; `*` stands for anything. */
export function compileMask(mask: string): Mask {
  const known = compiled.get(mask);
  if (known) return known;
  const tokens = [...mask.matchAll(TOKEN)].map(([text, name, kind = 'text']) => ({ text, name, kind }));
  const parts = tokens.flatMap(({ name, kind }) => (name ? [{ name, kindName: kind, kind: kindOf(kind) }] : []));
  const source = tokens.map(({ text, name, kind }) => {
    if (name) return `(${kindOf(kind)?.pattern})`;
    return text === '*' ? '.*' : text.replace(/[^\w]/g, '\\$&');
  });
  const pattern = new RegExp(`^${source.join('')}$`, 'i');

  const read = (name: string): DataRecord | undefined => {
    const match = pattern.exec(name);
    if (!match) return undefined;
    const header: DataRecord = {};
    for (const [index, part] of parts.entries()) {
      const value = part.kind?.read(match[index + 1] ?? '');
      if (value === undefined) return undefined;
      header[part.name] = value;
    }
    return header;
  };
  const write = (header: DataRecord): string | undefined => {
    if (parts.some((part) => (header[part.name] ?? null) === null)) return undefined;
    const pieces = tokens.map(({ text, name, kind }) => {
      if (!name) return text === '*' ? '' : text;
      return kind === 'date' || kind === 'month' ? String(header[name]).replaceAll('-', '') : String(header[name]);
    });
    return [pieces.join('')].find(read);
  };

  const result = {
    read,
    write,
    start: (/^\w*/.exec(mask)?.[0] ?? '').toLowerCase(),
    parts: parts.map(({ name }) => name),
    unknownKind: parts.find((part) => !part.kind)?.kindName,
  };
  compiled.set(mask, result);
  return result;
}
