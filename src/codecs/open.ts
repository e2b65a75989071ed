import type { Catalog } from '../formats/catalog.js';
import { readName, writeName } from '../formats/file-names.js';
import type { Encoding } from '../formats/schema/common.js';
import type { Definition } from '../formats/schema/definition.js';
import type { DataRecord, Entry } from '../model/document.js';
import { Unreadable } from '../model/finding.js';
import type { Findings } from '../model/findings.js';
import type { Limits } from '../model/limits.js';
import type { Source } from '../model/source.js';
import { codecOf } from './compile.js';
import { detect } from './detect.js';
import { FORMAT, INTAKE } from './findings.js';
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
}

/** A file that is being read. Whatever is wrong with it ends up in the findings; bad input never throws. */
export class OpenFile {
  /** Absent when the format could not be told. */
  definition: Definition | undefined;
  /** The values in the file's name and its header records. */
  header: DataRecord = {};
  /** The name fits one of the format's masks, or the format has none. */
  wellNamed = true;
  /** The records read so far. */
  count = 0;
  #batches: AsyncIterable<Entry[]> | undefined;

  constructor(
    /** The file in its format's own syntax, under its market name. */
    public wire: Source,
    private readonly options: OpenOptions,
  ) {}

  get name(): string {
    return this.wire.name;
  }

  /** Every record, refused ones too. They come once: a second call gives nothing. */
  async *batches(): AsyncIterable<Entry[]> {
    const batches = this.#batches ?? [];
    this.#batches = undefined;
    try {
      for await (const entries of batches) {
        this.count += entries.length;
        yield entries;
      }
    } catch (error) {
      this.#report(error);
    }
  }

  /** Reads what is left, for its findings. */
  async drain(): Promise<void> {
    for await (const _ of this.batches());
  }

  async start(): Promise<this> {
    const { catalog, limits, findings, format, encoding, checkOnly } = this.options;
    try {
      this.definition = format === undefined ? undefined : catalog.get(format);
      if ((this.wire.size ?? 0) > limits.fileSize) throw pastLimit('fileSize', limits);
      this.definition ??= await detect(this.wire, catalog, limits);
      const named = this.#readName(this.definition);
      this.header = named;
      const codec = await codecOf(this.definition);
      const reading = await codec.read(this.wire, { findings, limits, named, encoding, checkOnly });
      this.header = { ...named, ...reading.header };
      this.#batches = reading.batches;
    } catch (error) {
      this.#report(error);
    }
    return this;
  }

  #readName(definition: Definition): DataRecord {
    const { findings } = this.options;
    const named = readName(definition, this.name);
    const proper = named && writeName(definition, named);
    if (proper && proper !== this.name && proper.toLowerCase() === this.name.toLowerCase()) {
      findings.once(INTAKE.letterCase, `The file's name was read as ${proper}.`);
    }
    this.wellNamed = Boolean(named) || !definition.names;
    if (!this.wellNamed) findings.file(FORMAT.fileName, `The name should have the form ${definition.names?.[0]}.`);
    return named ?? {};
  }

  #report(error: unknown): void {
    if (!(error instanceof Unreadable)) throw error;
    this.options.findings.file(error.kind, error.message, error.place);
  }
}

/** Tells a file's format and reads its header. An archive is unpacked first, with `membersOf`. */
export function openFile(source: Source, options: OpenOptions): Promise<OpenFile> {
  return new OpenFile(source, options).start();
}
