import type { Codec } from '../../../codecs/codec.js';
import { codecOf } from '../../../codecs/compile.js';
import { FORMAT } from '../../../codecs/findings.js';
import { intolerant } from '../../../codecs/forms/draft.js';
import { defaultName } from '../../../formats/file-names.js';
import type { Definition } from '../../../formats/schema/definition.js';
import type { DataRecord } from '../../../model/document.js';
import { UsageError } from '../../../model/errors.js';
import { Unreadable } from '../../../model/finding.js';
import type { Source } from '../../../model/source.js';
import type { PathwayContext } from '../config.js';
import type { Code } from '../register/store.js';
import { Spool } from '../reports/spool.js';
import { type ValueColumn, valueColumns } from './columns.js';
import type { Amounts } from './valuation.js';

/** A layout may leave out any fact but these, which say whose amounts they are. */
const IDENTITY = ['vgNumber', 'tenancy'];

/** A file for another system, in a layout that the council chooses. It can be of any length. */
export class Extract {
  readonly #lines = new Spool<[facts: DataRecord, amounts: Amounts]>();
  /** The columns that its amounts need, as an open table would name them. */
  readonly #needed = new Map<string, ValueColumn>();

  constructor(
    private readonly definition: Definition,
    private readonly types: Code[] = [],
  ) {}

  get count(): number {
    return this.#lines.count;
  }

  add(facts: DataRecord, amounts: Amounts = {}): void {
    this.#lines.add([facts, amounts]);
    for (const [type, { adjusted }] of Object.entries(amounts)) {
      this.#need(type, type, false);
      if (adjusted !== undefined) this.#need(`${type}Adjusted`, type, true);
    }
  }

  /** Sends the file, under a name that is numbered in order. Throws `Unreadable` at a value that does not fit. */
  async send(stem: string, partner: string, context: PathwayContext): Promise<Source> {
    const codec = await codecOf(this.definition);
    const columns = this.#columnsIn(codec);
    const format = this.definition.id;
    const name = defaultName(this.definition, `${stem}-${String(await context.next(stem)).padStart(6, '0')}`);
    const open = (): AsyncIterable<Buffer> =>
      codec.write({ format, name, header: {}, batches: this.#records(codec, columns) }, intolerant());
    await context.send({ to: { partner }, source: { name, open }, format });
    return { name, open };
  }

  #need(name: string, type: string, adjusted: boolean): void {
    if (!this.#needed.has(name)) this.#needed.set(name, { name, type, adjusted, byPlace: false });
  }

  #columnsIn({ shape }: Codec): ValueColumn[] {
    const declared = valueColumns(shape.record, { types: this.types, ignored: [], ordered: !shape.open });
    return [...this.#needed.values()].map((needed) => {
      const column = declared.find(({ type, adjusted }) => type === needed.type && adjusted === needed.adjusted);
      if (column || shape.open) return column ?? needed;
      throw new Unreadable(FORMAT.doesNotFit, `The layout has no column for ${needed.name}. Add one of that name.`);
    });
  }

  *#records({ shape }: Codec, columns: ValueColumn[]): Iterable<DataRecord[]> {
    const fields = shape.record.map(({ name }) => name);
    for (const lines of this.#lines.batches()) {
      yield lines.map(([facts, amounts]) => {
        const lost = IDENTITY.find((name) => facts[name] && !fields.includes(name));
        if (lost) throw new Unreadable(FORMAT.doesNotFit, `The layout has no field for ${lost}. Add one of that name.`);
        const record: DataRecord = {};
        for (const name of fields) record[name] = facts[name] ?? null;
        for (const { name, type = '', adjusted } of columns) {
          record[name] = amounts[type]?.[adjusted ? 'adjusted' : 'value'] ?? null;
        }
        return record;
      });
    }
  }
}

/** In a job, an extract that cannot be written undoes everything, and the person is told why. */
export function asUsageError(error: unknown): never {
  throw error instanceof Unreadable
    ? new UsageError(`The file cannot be written, so nothing was changed. ${error.message}`)
    : error;
}
