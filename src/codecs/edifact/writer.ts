import { type Profile, profileOf } from '../../formats/edifact/profile.js';
import type { EdifactDefinition, SingleEdifactDefinition } from '../../formats/schema/edifact.js';
import { type DataRecord, type DocumentStream, isRecord } from '../../model/document.js';
import type { Findings } from '../../model/findings.js';
import { FORMAT } from '../findings.js';
import { Problem } from '../values/problem.js';
import { reportUnwritable } from '../values/write-value.js';
import { headerOf, IDENTIFIER_NAMES, UNH_NAMES } from './envelope.js';
import { EnvelopeWriter, type Head } from './envelope-writer.js';
import { isAbsent, LevelWriter, type Unwritable } from './level-writer.js';
import { edifactShapeOf } from './shape.js';

/** An envelope that is written as far as its trailer. `count` is what that will say. */
interface Open extends Head {
  count: number;
  writer: EnvelopeWriter;
}

const NO_PLACE = new Problem(FORMAT.doesNotFit, 'has no place in a record of this format. Remove it.');

/** Writes records in order, and starts a new message, group or interchange wherever their headers differ. */
class FileWriter {
  #text = '';
  #records = 0;
  #messages = 0;
  #interchange: Open | undefined;
  #group: Open | undefined;
  #message: (Open & { transactions: number }) | undefined;
  /** The format and the envelope of the record before. */
  #last = '';
  /** The header's faults are reported with its first record only. */
  #ofHeader = false;
  readonly #keys = new Map<SingleEdifactDefinition, Set<string>>();
  readonly #headerKeys: Set<string>;

  constructor(
    private readonly definition: EdifactDefinition,
    private readonly header: DataRecord,
    private readonly findings: Findings,
  ) {
    this.#headerKeys = new Set(edifactShapeOf(definition).header.map(({ name }) => name));
    for (const member of definition.members ?? []) {
      this.#keys.set(member, new Set(['format', ...edifactShapeOf(member).record.map(({ name }) => name)]));
    }
  }

  /** The bytes written since the last call. */
  take(): Buffer {
    const bytes = Buffer.from(this.#text, 'latin1');
    this.#text = '';
    return bytes;
  }

  write(record: DataRecord): void {
    this.#records += 1;
    const format = this.#formatOf(record);
    if (!format) return;
    const header = headerOf(this.header, record);
    const profile = profileOf(format);
    const key = format.id + JSON.stringify(record.envelope ?? null);
    const changed = key !== this.#last;
    this.#last = key;
    if (changed) this.#enter(header, record, !profile);
    const writer = this.#interchange?.writer;
    if (writer && profile) this.#transaction(profile, writer, header, record, changed);
    else if (writer) this.#wholeMessage(writer, record);
  }

  end(): void {
    if (this.#records === 0) this.#enter(this.header, {}, this.definition.message === undefined);
    this.#endInterchange();
  }

  readonly #unwritable: Unwritable = (problem, field, value) => {
    reportUnwritable(this.findings, problem, { record: this.#ofHeader ? undefined : this.#records, field, value });
  };

  #formatOf(record: DataRecord): SingleEdifactDefinition | undefined {
    const { members, mixes = [] } = this.definition;
    if (!members) return this.definition;
    const member = members.find(({ id }) => id === record.format);
    if (!member) {
      this.#unwritable(
        new Problem(FORMAT.invalidValue, `must be one of ${mixes.join(', ')}.`),
        'format',
        record.format,
      );
      return undefined;
    }
    for (const [key, value] of Object.entries(record)) {
      if (!this.#keys.get(member)?.has(key) && !isAbsent(value)) this.#unwritable(NO_PLACE, key, value);
    }
    return member;
  }

  /** Opens the interchange and the group of a header, unless they are open. */
  #enter(header: DataRecord, { envelope }: DataRecord, asGiven: boolean): void {
    const known = isRecord(envelope) && Object.keys(envelope).every((key) => this.#headerKeys.has(key));
    if (!isAbsent(envelope) && !known) {
      this.#unwritable(new Problem(FORMAT.invalidValue, 'may hold header values only.'), 'envelope', envelope);
    }
    this.#ofHeader = header === this.header;
    const writer = new EnvelopeWriter(header, asGiven, this.#unwritable);
    const [interchange, group] = [writer.interchange(), writer.group()];
    this.#ofHeader = false;
    if (interchange.text !== this.#interchange?.text) {
      this.#endInterchange();
      this.#interchange = this.#open(interchange, writer);
    }
    this.#interchange.writer = writer;
    if (group?.text === this.#group?.text) return;
    this.#endGroup();
    this.#group = group && this.#open(group, writer);
    if (group) this.#interchange.count += 1;
  }

  #wholeMessage(writer: EnvelopeWriter, record: DataRecord): void {
    const { segments } = record;
    const messageReference = isAbsent(record.messageReference) ? this.#messages + 1 : record.messageReference;
    this.#beginMessage(writer.message(UNH_NAMES, { ...record, messageReference }), writer, 1);
    for (const segment of Array.isArray(segments) ? segments : [segments]) {
      const text = writer.segments.raw(segment);
      if (text instanceof Problem) this.#unwritable(text, 'segments', segment);
      else this.#add([text]);
    }
    this.#endMessage();
  }

  #transaction(
    profile: Profile,
    writer: EnvelopeWriter,
    header: DataRecord,
    record: DataRecord,
    changed: boolean,
  ): void {
    const write = (level: Profile['header'], values: DataRecord, messageNumber: number): string[] => {
      const known = { ...header, messageNumber, recordNumber: this.#records };
      const context = {
        definition: profile.definition,
        segments: writer.segments,
        known,
        unwritable: this.#unwritable,
      };
      return new LevelWriter(context).write(level, values);
    };
    const headOf = (number: number): [Head, number] => {
      const identifier = Object.fromEntries(IDENTIFIER_NAMES.map((name, at) => [name, profile.identifier[at] ?? null]));
      const messageReference = isAbsent(header.messageReference) ? number : header.messageReference;
      const { text, reference } = writer.message(UNH_NAMES, { messageReference, ...identifier });
      const segments = write(profile.header, header, number);
      return [{ text: text + segments.join(''), reference }, segments.length + 1];
    };
    const open = this.#message;
    const full = open !== undefined && open.transactions >= profile.trigger.station.most;
    this.#ofHeader = header === this.header;
    if (!open || full || (changed && headOf(this.#messages)[0].text !== open.text)) {
      const [head, count] = headOf(this.#messages + 1);
      this.#beginMessage(head, writer, count);
    }
    this.#ofHeader = false;
    this.#add(write(profile.transaction, record, this.#messages));
    if (this.#message) this.#message.transactions += 1;
  }

  #beginMessage(head: Head, writer: EnvelopeWriter, count: number): void {
    this.#endMessage();
    this.#messages += 1;
    this.#message = { ...this.#open(head, writer), count, transactions: 0 };
    const outer = this.#group ?? this.#interchange;
    if (outer) outer.count += 1;
  }

  #open(head: Head, writer: EnvelopeWriter): Open {
    this.#text += head.text;
    return { ...head, count: 0, writer };
  }

  #add(segments: string[]): void {
    this.#text += segments.join('');
    if (this.#message) this.#message.count += segments.length;
  }

  #endMessage(): void {
    const open = this.#message;
    if (open) this.#text += open.writer.trailer('UNT', open.count + 1, open);
    this.#message = undefined;
  }

  #endGroup(): void {
    this.#endMessage();
    const open = this.#group;
    if (open) this.#text += open.writer.trailer('UNE', open.count, open);
    this.#group = undefined;
  }

  #endInterchange(): void {
    this.#endGroup();
    const open = this.#interchange;
    if (open) this.#text += open.writer.trailer('UNZ', open.count, open);
    this.#interchange = undefined;
  }
}

export async function* writeEdifact(
  definition: EdifactDefinition,
  { header, batches }: DocumentStream,
  findings: Findings,
): AsyncIterable<Buffer> {
  const writer = new FileWriter(definition, header, findings);
  for await (const records of batches) {
    for (const record of records) writer.write(record);
    yield writer.take();
  }
  writer.end();
  yield writer.take();
}
