import type { Catalog } from '../formats/catalog.js';
import type { Encoding } from '../formats/encodings.js';
import { properName, readName } from '../formats/file-names.js';
import type { Definition } from '../formats/schema/definition.js';
import type { DataRecord, Entry } from '../model/document.js';
import { type Place, Unreadable } from '../model/finding.js';
import type { Findings } from '../model/findings.js';
import type { Limits } from '../model/limits.js';
import { headOf, type Source } from '../model/source.js';
import type { ReadContext } from './codec.js';
import { codecOf } from './compile.js';
import { FORMAT, INTAKE } from './findings.js';
import { type Draft, rehearse, withoutRecords } from './forms/draft.js';
import type { Form } from './forms/form.js';
import type { Placed } from './forms/form-reading.js';
import { type Recognised, type RecognisingContext, recognise } from './forms/recognise.js';
import { compressionOf } from './intake/archives.js';
import { refuseForeign, SIGNATURE_SIZE } from './intake/foreign-files.js';
import { pastLimit } from './intake/limits.js';

export interface OpenOptions {
  catalog: Catalog;
  limits: Limits;
  findings: Findings;
  /** The id of the file's format, which overrides detection. */
  format?: string | undefined;
  encoding?: Encoding | undefined;
  /** Only the findings are wanted, not the records' values. */
  checkOnly?: boolean | undefined;
  /** Fills in what a document leaves out, before it is written. */
  complete?: ((draft: Draft) => Promise<Draft>) | undefined;
}

/** A file that is being read. Whatever is wrong with it ends up in the findings; bad input never throws. */
export class OpenFile {
  /** Absent when the format could not be told. */
  definition: Definition | undefined;
  /** How the file was written. Any form but `wire` is turned into wire, which is then read like any other. */
  form: Form = 'wire';
  /** The market name: the file's own, or the one that its document gives. */
  name: string;
  /** The values in the file's name and its header records. */
  header: DataRecord = {};
  /** The name fits one of the format's masks, or the format has none. */
  wellNamed = true;
  /** The records read so far. */
  count = 0;
  #batches: AsyncIterable<Entry[]> | undefined;
  /** How many records the user's document has, when we read a file that we wrote of it. */
  #drafted: number | undefined;

  constructor(
    /**
     * The file in its format's own syntax, under its market name. It stays the file as it was given
     * when a value of its document cannot be written, so it is never short of anything.
     */
    public wire: Source,
    private readonly options: OpenOptions,
  ) {
    this.name = wire.name;
  }

  /** Every record, refused ones too. They come once: a second call gives nothing. */
  async *batches(): AsyncIterable<Entry[]> {
    const batches = this.#batches;
    this.#batches = undefined;
    try {
      for await (const entries of batches ?? []) {
        this.count += entries.length;
        yield entries;
      }
      if (batches && this.#drafted !== undefined && this.#drafted !== this.count) {
        const message = `The document has ${this.#drafted} records, but written out it has ${this.count}. Look for a record without any value.`;
        throw new Unreadable(FORMAT.doesNotFit, message);
      }
    } catch (error) {
      this.#report(error);
    }
  }

  /** A record with its line in the user's file, which for any form but wire is not the entry's own. */
  readonly placed = ({ number, line, values, readable }: Entry): Placed => {
    const place = this.options.findings.relocate?.({ record: number });
    return { number, line: place?.line ?? line, values, readable };
  };

  /** Gives up the records of a wire file, whose content is then not checked. */
  async leaveUnread(): Promise<void> {
    if (this.form !== 'wire') return;
    await this.#batches?.[Symbol.asyncIterator]().return?.();
    this.#batches = undefined;
  }

  /** Reads what is left, for its findings. */
  async drain(): Promise<void> {
    for await (const _ of this.batches());
  }

  /** Starts on the file, or on a draft that was made of it. */
  async start(draft?: Draft): Promise<this> {
    await (draft ? this.#readDraft(draft) : this.#readSource()).catch((error: unknown) => this.#report(error));
    return this;
  }

  async #readSource(): Promise<void> {
    const { catalog, limits, format } = this.options;
    this.definition = format === undefined ? undefined : catalog.get(format);
    if ((this.wire.size ?? 0) > limits.fileSize) throw pastLimit('fileSize', limits);
    const head = await headOf(this.wire, SIGNATURE_SIZE);
    refuseForeign(head);
    if (compressionOf(head) !== 'zip') {
      return this.#readText(this.wire, await recognise(this.wire, this.definition, this.options), this.options);
    }
    const { tableInWorkbook } = await import('./workbook/table.js');
    const context = { ...this.options, encoding: 'utf-8' } as const;
    const { sheet, recognised } = await tableInWorkbook(this.wire, this.definition, context);
    this.name = sheet.text.name;
    context.findings.relocate = sheet.relocate;
    return this.#readText(sheet.text, recognised, { ...context, workbook: sheet.numbers });
  }

  async #readText(text: Source, recognised: Recognised, context: RecognisingContext): Promise<void> {
    this.form = recognised.form;
    this.definition = recognised.definition;
    if (recognised.form === 'wire') {
      this.#readName(recognised.definition);
      return this.#read(recognised.definition, text, context);
    }
    const { draftOfForm } = await import('./forms/draft-of-form.js');
    return this.#readDraft(await draftOfForm(text, recognised, context));
  }

  async #readDraft(given: Draft): Promise<void> {
    const { findings, complete } = this.options;
    const draft = complete ? await complete(given) : given;
    const { definition } = draft;
    this.definition = definition;
    this.name = draft.name;
    this.#readName(definition);
    this.header = draft.header;
    const whole = await rehearse(draft, findings);
    // The records that can be written are still read, so that one report holds everything that is wrong.
    const rest = whole.sound ? whole : await rehearse(withoutRecords(draft, whole.unwritable), undefined);
    const readable = whole.sound || (rest.sound && rest.count > 0);
    this.#drafted = whole.count;
    if (whole.sound) this.wire = whole.wire;
    this.count = whole.count - (readable ? rest.count : 0);
    const { relocate = (place: Place): Place => place } = findings;
    findings.relocate = (place) => relocate(rest.origins.relocate(place));
    // We know how we encoded it; the other codecs' files say so themselves.
    const tabular = definition.codec === 'delimited' || definition.codec === 'fixed-width';
    if (readable)
      await this.#read(definition, rest.wire, { encoding: tabular ? definition.encoding : undefined, drafted: true });
  }

  async #read(
    definition: Definition,
    wire: Source,
    { encoding, workbook, drafted }: Pick<ReadContext, 'encoding' | 'workbook' | 'drafted'>,
  ): Promise<void> {
    const { limits, findings, checkOnly } = this.options;
    const codec = await codecOf(definition);
    const reading = await codec.read(wire, {
      findings,
      limits,
      named: this.header,
      encoding,
      workbook,
      drafted,
      checkOnly,
    });
    this.header = { ...this.header, ...reading.header };
    this.#batches = reading.batches;
  }

  #readName(definition: Definition): void {
    // The CSV of a format with titles is read as wire, so it still has its form's ending.
    const bare = this.name.replace(/\.csv$/i, '');
    const titled = definition.codec === 'delimited' && definition.header === true;
    if (titled && !readName(definition, this.name) && readName(definition, bare)) this.name = bare;
    const { findings } = this.options;
    const named = readName(definition, this.name);
    const proper = properName(definition, this.name, named);
    if (proper !== this.name) findings.once(INTAKE.letterCase, `The file's name was read as ${proper}.`);
    this.wellNamed = Boolean(named ?? definition.anyName) || !definition.names;
    if (!this.wellNamed) findings.file(FORMAT.fileName, `The name should have the form ${definition.names?.[0]}.`);
    this.header = named ?? {};
  }

  #report(error: unknown): void {
    if (!(error instanceof Unreadable)) throw error;
    this.options.findings.file(error.kind, error.message, error.place);
  }
}

/** Tells a file's format and form, and reads its header. An archive is unpacked first, with `membersOf`. */
export function openFile(source: Source, options: OpenOptions): Promise<OpenFile> {
  return new OpenFile(source, options).start();
}
