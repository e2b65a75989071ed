import { recordTypesOf } from '../../formats/record-types.js';
import type { RecordType, TabularDefinition, TabularField } from '../../formats/schema/tabular.js';
import type { DataRecord, DocumentStream, Value } from '../../model/document.js';
import type { Findings } from '../../model/findings.js';
import { Zone } from '../../model/zone.js';
import { FORMAT } from '../findings.js';
import { encodeText, unencodable } from '../intake/charsets.js';
import { Memo } from '../values/memo.js';
import { Problem } from '../values/problem.js';
import { isTimeType } from '../values/times.js';
import { reportUnwritable, writeValue } from '../values/write-value.js';
import { labelOf } from './interval.js';
import { dataTypesOf, RECORD_TYPE } from './shape.js';
import { Totals } from './totals.js';

/** How a layout puts a record's values on a line. */
export interface LineWriter {
  /** The fields that a record of this type is written with. */
  fieldsOf(type: RecordType, record: DataRecord): TabularField[];
  /** A row of titles, if the layout has one. */
  titles(first: DataRecord): string | undefined;
  fit(text: string, field: TabularField): string | Problem;
  join(cells: string[], fields: TabularField[]): string;
}

interface LastCell {
  value: Value | undefined;
  cell: string | Problem;
  times: Memo<Value | undefined, string | Problem> | undefined;
}

class TableWriter {
  readonly #zone: Zone | undefined;
  readonly #totals: Totals;
  readonly #dataTypes: RecordType[];
  readonly #lineEnd: string;
  readonly #labels = new Memo<Value | undefined, { start: Value | undefined; label: DataRecord | Problem }>();
  readonly #lastCells = new Map<TabularField, LastCell>();
  #count = 0;

  constructor(
    private readonly definition: TabularDefinition,
    private readonly layout: LineWriter,
    private readonly header: DataRecord,
    private readonly findings: Findings,
  ) {
    this.#zone = definition.zone === undefined ? undefined : Zone.of(definition.zone);
    this.#totals = new Totals(recordTypesOf(definition).find((type) => type.role === 'trailer'));
    this.#dataTypes = dataTypesOf(definition);
    this.#lineEnd = definition.lineEnd === 'crlf' ? '\r\n' : '\n';
  }

  opening(first: DataRecord): string {
    const titles = this.layout.titles(first);
    return (titles === undefined ? '' : titles + this.#lineEnd) + this.envelope('header');
  }

  envelope(role: 'header' | 'trailer'): string {
    const wanted = (type: RecordType): boolean =>
      !type.optional || role === 'trailer' || type.fields.some(({ name }) => (this.header[name] ?? null) !== null);
    const types = recordTypesOf(this.definition).filter((type) => type.role === role && wanted(type));
    return types.map((type) => this.#line(type, this.header)).join('');
  }

  record(record: DataRecord): string {
    const number = ++this.#count;
    const types = this.#dataTypes;
    const type = types.length === 1 ? types[0] : types.find((candidate) => candidate.type === record[RECORD_TYPE]);
    if (!type) {
      const problem = new Problem(
        FORMAT.unknownRecord,
        `must be one of ${types.map((known) => known.type).join(', ')}.`,
      );
      reportUnwritable(this.findings, problem, { record: number, field: RECORD_TYPE, value: record[RECORD_TYPE] });
      return '';
    }
    const label = this.#labelOf(record);
    if (!(label instanceof Problem)) return this.#line(type, record, number, label);
    reportUnwritable(this.findings, label, { record: number, field: 'end', value: record.end });
    return '';
  }

  #labelOf(record: DataRecord): DataRecord | Problem | undefined {
    const { interval } = this.definition;
    if (!interval || !this.#zone) return undefined;
    const { start, end } = record;
    const known = this.#labels.get(end);
    if (known && known.start === start) return known.label;
    return this.#labels.set(end, { start, label: labelOf(record, interval, this.#zone) }).label;
  }

  #line(type: RecordType, values: DataRecord, record?: number, label?: DataRecord): string {
    if (this.definition.records) this.#totals.add(type, values);
    const fields = this.layout.fieldsOf(type, values);
    const cells = fields.map((field) => {
      const { name, sameAs } = field;
      const holder = label && Object.hasOwn(label, name) ? label : values;
      const own = Object.hasOwn(holder, name) ? holder[name] : undefined;
      const total = type.role === 'trailer' ? this.#totals.expected(field) : undefined;
      const value = total ?? own ?? (sameAs && this.header[sameAs]);
      const cell = this.#cell(value, field);
      if (typeof cell === 'string') return cell;
      reportUnwritable(this.findings, cell, { record, field: name, value });
      return '';
    });
    return this.layout.join(cells, fields) + this.#lineEnd;
  }

  /** A value is worked out once for its run of rows, and a time once for the file. */
  #cell(value: Value | undefined, field: TabularField): string | Problem {
    let last = this.#lastCells.get(field);
    if (last && last.value === value) return last.cell;
    last ??= { value, cell: '', times: isTimeType(field.type) ? new Memo() : undefined };
    const cell = last.times?.get(value);
    last.value = value;
    last.cell = cell ?? this.#fitted(writeValue(value, field, this.#zone), field);
    if (cell === undefined) last.times?.set(value, last.cell);
    this.#lastCells.set(field, last);
    return last.cell;
  }

  #fitted(text: string | Problem, field: TabularField): string | Problem {
    if (text instanceof Problem) return text;
    const { encoding } = this.definition;
    const foreign = field.type === 'decimal' ? undefined : unencodable(text, encoding);
    return foreign
      ? new Problem(FORMAT.doesNotFit, `holds "${foreign}", which ${encoding} does not have.`)
      : this.layout.fit(text, field);
  }
}

export async function* writeTable(
  definition: TabularDefinition,
  layout: LineWriter,
  document: DocumentStream,
  findings: Findings,
): AsyncIterable<Buffer> {
  const writer = new TableWriter(definition, layout, document.header, findings);
  let opened = false;
  for await (const records of document.batches) {
    const [first] = records;
    if (!first) continue;
    const opening = opened ? '' : writer.opening(first);
    opened = true;
    yield encodeText(opening + records.map((record) => writer.record(record)).join(''), definition.encoding);
  }
  yield encodeText((opened ? '' : writer.opening({})) + writer.envelope('trailer'), definition.encoding);
}
