import type { Definition } from '../../formats/schema/definition.js';
import type { DataRecord } from '../../model/document.js';
import { type Finding, type FindingKind, Unreadable } from '../../model/finding.js';
import { Findings } from '../../model/findings.js';
import type { Source } from '../../model/source.js';
import { codecOf } from '../compile.js';
import type { Placed } from './form-reading.js';
import { Origins } from './origins.js';

/** A document that is still to be written in its format's own syntax. */
export interface Draft {
  definition: Definition;
  name: string;
  header: DataRecord;
  /** Can be read any number of times. Only the one pass that is not `quiet` reports what is wrong with them. */
  records(quiet: boolean): AsyncIterable<Placed[]>;
}

/** What a dry pass over a draft has shown. */
export interface Rehearsal {
  /** The readable records, written. It holds every value only if the draft is `sound`. */
  wire: Source;
  origins: Origins;
  /** The draft's records, unreadable ones too. */
  count: number;
  /** Every record was readable, and every value could be written. */
  sound: boolean;
  /** The numbers of the records with a value that could not be written, for as many as a report would show. */
  unwritable: Set<number>;
}

/** A file up to this size is kept from the dry pass; a larger one is written again each time it is read. */
const MOST_KEPT = 16 * 1024 * 1024;
const MOST_UNWRITABLE = 1000;

export function kindOf({ code, severity }: Finding): FindingKind {
  return { code, severity, summary: '', firm: severity === 'error' };
}

/** Findings that keep nothing, and pass each one on. */
function overhearing(listener: (finding: Finding) => void): Findings {
  const findings = new Findings({ cap: 0 });
  findings.listen(listener);
  return findings;
}

/** Findings that end the writing at the first error. */
export function intolerant(): Findings {
  return overhearing((finding) => {
    const { severity, code: _, message, ...place } = finding;
    if (severity === 'error') throw new Unreadable(kindOf(finding), message, place);
  });
}

/** A record with every key that any of these has. An open table takes its titles from its first record. */
export async function everyKeyIn(
  batches: AsyncIterable<Pick<Placed, 'values'>[]> | Iterable<Pick<Placed, 'values'>[]>,
): Promise<DataRecord> {
  const keys = new Set<string>();
  for await (const batch of batches) for (const { values } of batch) for (const key in values) keys.add(key);
  return Object.fromEntries([...keys].map((key) => [key, null]));
}

/** Writes a draft without keeping more than a little of it, and reports each value that does not fit. */
export async function rehearse(draft: Draft, findings: Findings | undefined): Promise<Rehearsal> {
  const { definition, name, header } = draft;
  const codec = await codecOf(definition);
  const blank = codec.shape.open ? await everyKeyIn(draft.records(true)) : undefined;
  const write = (quiet: boolean, heard: Findings, passed?: (record: Placed) => void): AsyncIterable<Buffer> => {
    async function* batches(): AsyncIterable<DataRecord[]> {
      for await (const records of draft.records(quiet)) {
        if (passed) records.forEach(passed);
        yield records
          .filter(({ readable }) => readable)
          .map(({ values }) => (blank ? { ...blank, ...values } : values));
      }
    }
    return codec.write({ format: definition.id, name, header, batches: batches() }, heard);
  };

  const origins = new Origins();
  const unwritable = new Set<number>();
  let count = 0;
  const heard = overhearing((finding) => {
    const place = origins.relocate(finding);
    if (place.record && unwritable.size < MOST_UNWRITABLE) unwritable.add(place.record);
    findings?.file(kindOf(finding), finding.message, place);
  });
  const passed = (record: Placed): void => {
    count += 1;
    if (record.readable) origins.add(record);
  };
  const kept: Buffer[] = [];
  let size = 0;
  for await (const chunk of write(!findings, heard, passed)) {
    size += chunk.length;
    if (size > MOST_KEPT) kept.length = 0;
    else if (chunk.length > 0) kept.push(chunk);
  }
  async function* open(): AsyncIterable<Buffer> {
    yield* size > MOST_KEPT ? write(true, intolerant()) : kept;
  }
  return {
    wire: { name, size, open },
    origins,
    count,
    sound: heard.errors === 0 && origins.count === count,
    unwritable,
  };
}

/** The draft's readable records, less those with these numbers. */
export function withoutRecords(draft: Draft, numbers: Set<number>): Draft {
  async function* records(quiet: boolean): AsyncIterable<Placed[]> {
    for await (const batch of draft.records(quiet)) {
      yield batch.filter(({ number, readable }) => readable && !numbers.has(number));
    }
  }
  return { ...draft, records };
}
