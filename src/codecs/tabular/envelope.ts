import type { RecordType } from '../../formats/schema/tabular.js';
import type { DataRecord, Entry } from '../../model/document.js';
import { quoted } from '../../model/finding.js';
import type { Findings } from '../../model/findings.js';
import { FORMAT } from '../findings.js';
import { canonical } from '../values/numbers.js';
import type { RowDecoder } from './row-decoder.js';
import { Totals } from './totals.js';

/** Holds a file to its header and trailer records: their places, counts and totals. */
export class Envelope {
  readonly #totals: Totals;
  readonly #seen = new Set<RecordType>();
  #ended = false;
  #begun = false;
  #complete = true;

  constructor(
    private readonly types: RecordType[],
    private readonly header: DataRecord,
    private readonly findings: Findings,
  ) {
    this.#totals = new Totals(types.find((type) => type.role === 'trailer'));
  }

  pass(entry: Entry, decoder: RowDecoder | undefined): void {
    const type = decoder?.divider.type;
    if (this.#ended)
      this.findings.once(FORMAT.misplacedRecord, 'Records follow the trailer. Put the trailer last.', entry.locate());
    if (type?.role === 'header' && (this.#begun || this.#seen.has(type))) {
      this.findings.once(
        FORMAT.misplacedRecord,
        'A header stands after other records. Send each file on its own.',
        entry.locate(),
      );
    }
    this.#totals.add(type, entry.values);
    this.#begun ||= type?.role !== 'header';
    this.#ended ||= type?.role === 'trailer';
    this.#complete &&= entry.readable;
    if (type) this.#seen.add(type);
    if (decoder && entry.readable) this.#compare(entry, decoder);
  }

  finish(): void {
    for (const type of this.types) {
      if (type.role === 'data' || type.optional || this.#seen.has(type)) continue;
      const advice = type.role === 'trailer' ? 'The file may be cut off: send all of it.' : 'Put it on the first line.';
      this.findings.file(FORMAT.missingRecord, `The ${type.role} record is missing. ${advice}`);
    }
  }

  #compare(entry: Entry, { divider, cells }: RowDecoder): void {
    for (const [index, field] of divider.fields.entries()) {
      const stated = cells[index] ?? null;
      if (stated === null) continue;
      const inHeader = field.sameAs === undefined ? undefined : this.header[field.sameAs];
      if (inHeader !== undefined && inHeader !== null && stated !== inHeader) {
        const message = `${field.name} is ${quoted(String(stated))}, but the header has ${quoted(String(inHeader))}. Make them agree.`;
        if (divider.type.role === 'data')
          this.findings.record(entry, FORMAT.headerDiffers, message, { field: field.name });
        else this.findings.file(FORMAT.headerDiffers, message, entry.locate(field.name));
      }
      const expected = this.#totals.expected(field);
      if (expected === undefined || expected === canonical(String(stated))) continue;
      const found = field.count
        ? `the file has ${expected}`
        : `the ${this.#complete ? '' : 'readable '}records add up to ${expected}`;
      this.findings.file(
        field.count ? FORMAT.countDiffers : FORMAT.totalDiffers,
        `${field.name} says ${stated}, but ${found}. Look for a lost or changed record, or correct the trailer.`,
        entry.locate(field.name),
      );
    }
  }
}
