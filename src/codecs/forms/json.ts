import { type DocumentStream, isRecord, type Value } from '../../model/document.js';
import { Unreadable } from '../../model/finding.js';
import type { Source } from '../../model/source.js';
import type { Shape } from '../codec.js';
import { FORMAT } from '../findings.js';
import { textOf } from '../intake/text.js';
import { textOptions } from '../intake/text-options.js';
import {
  type FormContext,
  type FormReading,
  HEAD_KEYS,
  headFrom,
  type Placed,
  placed,
  reportUnknownKey,
} from './form-reading.js';
import type { JsonPart } from './json-scanner.js';

async function* partsOf(
  source: Source,
  context: FormContext,
  lines: boolean,
  quiet: boolean,
): AsyncIterable<JsonPart[]> {
  const { JsonScanner } = await import('./json-scanner.js');
  const scanner = new JsonScanner(lines, context.limits);
  for await (const piece of textOf(source, textOptions(context, 'utf-8', true, quiet))) yield scanner.write(piece);
  yield scanner.end();
}

/** Keys come in any order, so the head may stand after the records. A bare list is a document's records. */
export async function readJson(source: Source, context: FormContext): Promise<FormReading> {
  const head = new Map<string, Value>();
  for await (const parts of partsOf(source, context, false, true)) {
    for (const { key, value } of parts) if (key !== undefined) head.set(key, value);
    if (HEAD_KEYS.every((key) => head.has(key))) break;
  }
  async function* records(quiet: boolean): AsyncIterable<Placed[]> {
    let count = 0;
    let listed = head.size === 0;
    for await (const parts of partsOf(source, context, false, quiet)) {
      const batch: Placed[] = [];
      for (const { key, value, line } of parts) {
        if (key === undefined) batch.push(placed(value, ++count, line));
        else if (key === 'records') listed = Array.isArray(value);
        else if (!quiet && !HEAD_KEYS.includes(key)) reportUnknownKey(context.findings, key, line);
      }
      yield batch;
    }
    if (!listed) throw new Unreadable(FORMAT.malformed, 'The document has no list of "records". Add it.');
  }
  return { ...headFrom(Object.fromEntries(head)), records };
}

function isHeadLine(value: Value): boolean {
  if (!isRecord(value) || !Object.keys(value).every((key) => HEAD_KEYS.includes(key))) return false;
  return isRecord(value.header);
}

export async function readNdjson(source: Source, context: FormContext): Promise<FormReading> {
  let first: Value = null;
  for await (const [part] of partsOf(source, context, true, true)) {
    first = part?.value ?? null;
    if (part) break;
  }
  const head = isHeadLine(first) && isRecord(first) ? first : undefined;
  async function* records(quiet: boolean): AsyncIterable<Placed[]> {
    let count = head ? -1 : 0;
    for await (const parts of partsOf(source, context, true, quiet)) {
      yield parts.map(({ value, line }) => placed(value, ++count, line)).filter(({ number }) => number > 0);
    }
  }
  return { ...headFrom(head ?? {}), records };
}

/** One document, with a record on each line. */
export async function* writeJson({ format, name, header, batches }: DocumentStream): AsyncIterable<string> {
  yield `${JSON.stringify({ format, name, header }).slice(0, -1)},"records":[`;
  let separator = '\n';
  for await (const records of batches) {
    if (records.length === 0) continue;
    yield separator + records.map((record) => JSON.stringify(record)).join(',\n');
    separator = ',\n';
  }
  yield '\n]}\n';
}

export async function* writeNdjson(document: DocumentStream, shape: Shape): AsyncIterable<string> {
  const { format, name, header, batches } = document;
  if (shape.header.length > 0) yield `${JSON.stringify({ format, name, header })}\n`;
  for await (const records of batches) yield records.map((record) => `${JSON.stringify(record)}\n`).join('');
}
