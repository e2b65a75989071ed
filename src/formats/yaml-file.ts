import { readFileSync } from 'node:fs';
import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import { messageOf, UsageError } from '../model/errors.js';

export type KeyPath = readonly PropertyKey[];
export type Mistake = [keys: KeyPath, message: string];

/** A YAML file that can say on which line each of its mistakes is. */
export class YamlFile {
  readonly data: unknown;
  readonly #document: Document;
  readonly #lines = new LineCounter();

  constructor(readonly path: string) {
    try {
      this.#document = parseDocument(readFileSync(path, 'utf8'), { lineCounter: this.#lines, prettyErrors: false });
    } catch (error) {
      throw new UsageError(`Cannot read ${path}: ${messageOf(error)}`);
    }
    const [broken] = this.#document.errors;
    if (broken) throw new UsageError(`${path}:${this.#lines.linePos(broken.pos[0]).line}: ${broken.message}`);
    try {
      this.data = this.#document.toJS();
    } catch (error) {
      throw new UsageError(`${path}: ${messageOf(error)}`);
    }
  }

  mistake(keys: KeyPath, message: string): UsageError {
    return new UsageError(this.#describe(keys, message));
  }

  /** Checks `data`, which stands at `keys` in this file. `origin` maps a path in it to the path as written. */
  check<T>(schema: z.ZodType<T>, data: unknown, origin: (keys: KeyPath) => KeyPath = (keys) => keys): T {
    const result = schema.safeParse(data);
    if (result.success) return result.data;
    const lines = result.error.issues.flatMap((issue) => explain(issue, []));
    throw new UsageError(lines.map(([keys, message]) => this.#describe(origin(keys), message)).join('\n'));
  }

  #describe(keys: KeyPath, message: string): string {
    const key = keys.length > 0 ? `${keys.map(String).join('.')}: ` : '';
    return `${this.path}:${this.#lineOf(keys)}: ${key}${message}`;
  }

  #lineOf(keys: KeyPath): number {
    if (keys.length === 0) return 1;
    const parent = this.#document.getIn(keys.slice(0, -1), true);
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === keys.at(-1))?.key
      : this.#document.getIn(keys, true);
    return isNode(node) && node.range ? this.#lines.linePos(node.range[0]).line : this.#lineOf(keys.slice(0, -1));
  }
}

function explain(issue: z.core.$ZodIssue, parent: KeyPath): [KeyPath, string][] {
  const keys = [...parent, ...issue.path];
  if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => [[...keys, key], 'Unknown key']);
  if (issue.code === 'invalid_key') return issue.issues.flatMap((inner) => explain(inner, keys));
  if (issue.code !== 'invalid_union' || issue.errors.length === 0) return [[keys, issue.message]];
  // The branch with the least to complain about is the one that the author meant.
  const branches = issue.errors.map((issues) => issues.flatMap((inner) => explain(inner, keys)));
  return branches.reduce((best, branch) => (branch.length < best.length ? branch : best));
}
