import { edifactMistakes } from './edifact/mistakes.js';
import { fieldMistakes, type Mistake } from './field-mistakes.js';
import { nameParts } from './file-names.js';
import { compileMask } from './name-mask.js';
import { recordTypesOf } from './record-types.js';
import type { Definition } from './schema/definition.js';
import type { Interval, TabularDefinition, TabularField } from './schema/tabular.js';
import type { XmlDefinition, XmlField } from './schema/xml.js';
import type { KeyPath } from './yaml-file.js';

/** What the schema alone cannot see: keys that contradict each other, or name something that is not there. */
export function* mistakesIn(definition: Definition): Iterable<Mistake> {
  for (const [index, mask] of (definition.names ?? []).entries()) {
    const unknown = compileMask(mask).unknownKind;
    if (unknown)
      yield [['names', index], `"${unknown}" is no kind of name part: use date, month, number, text or a length`];
  }
  if (definition.codec === 'delimited' || definition.codec === 'fixed-width') yield* tabularMistakes(definition);
  if (definition.codec === 'xml') yield* xmlMistakes(definition);
  if (definition.codec === 'edifact') yield* edifactMistakes(definition);
}

function* under(at: KeyPath, mistakes: Iterable<Mistake>): Iterable<Mistake> {
  for (const [keys, message] of mistakes) yield [[...at, ...keys], message];
}

function* tabularMistakes(definition: TabularDefinition): Iterable<Mistake> {
  if (Boolean(definition.fields) === Boolean(definition.records)) yield [[], 'Give either `fields` or `records`'];
  const types = recordTypesOf(definition);
  if (!types.some((type) => type.role === 'data')) yield [['records'], 'No record type has the role `data`'];
  if (definition.codec === 'delimited' && definition.header === true && types.length > 1) {
    yield [['header'], 'A header row can name the columns of one record type only'];
  }
  if (definition.codec === 'delimited' && definition.otherColumns !== 'ignore' && definition.header !== true) {
    yield [['otherColumns'], 'Other columns are named by their titles, so they need `header: true`'];
  }
  for (const [index, type] of types.entries()) {
    const at = definition.records ? ['records', index, 'fields'] : ['fields'];
    if (types.length > 1 && !type.fields.some((field) => field.constant !== undefined)) {
      yield [at, 'One field needs a `constant`, which tells this type of record from the others'];
    }
    if (types.slice(0, index).some((other) => other.type === type.type)) {
      yield [['records', index, 'type'], `Two record types are named "${type.type}"`];
    }
    let column = 1;
    for (const [position, field] of type.fields.entries()) {
      yield* under([...at, position], fieldMistakes(field, type.fields.slice(0, position), definition.zone));
      yield* under([...at, position], columnMistakes(definition, field, column));
      column = (field.start ?? column) + (field.width ?? 0);
    }
  }
  if (definition.interval) yield* intervalMistakes(definition, definition.interval);
}

function* columnMistakes(definition: TabularDefinition, field: TabularField, column: number): Iterable<Mistake> {
  const types = recordTypesOf(definition);
  const has = (role: string, name: string): boolean =>
    types.some((type) => type.role === role && type.fields.some((other) => other.name === name));

  if (definition.codec === 'fixed-width' && !field.width) yield [['width'], 'A fixed-width field needs a width'];
  if (field.start !== undefined && field.start < column) {
    yield [['start'], `Overlaps the field before, which ends in column ${column - 1}`];
  }
  if (field.sameAs && !has('header', field.sameAs)) yield [['sameAs'], `The header has no field "${field.sameAs}"`];
  for (const name of field.sum ?? []) {
    if (!has('data', name)) yield [['sum'], `No data record has a field "${name}"`];
  }
  for (const name of field.count ?? []) {
    if (name !== 'all' && !types.some(({ type }) => type === name))
      yield [['count'], `There is no record type "${name}"`];
  }
}

function* intervalMistakes(definition: TabularDefinition, interval: Interval): Iterable<Mistake> {
  if (!definition.zone) yield [['interval'], "An interval needs the format's `zone`"];
  const dated = interval.year && interval.month && interval.day && (interval.hour || interval.period);
  if (!interval.end && !dated) yield [['interval'], 'Give `end`, or `year`, `month`, `day` and `hour` or `period`'];
  const fields = recordTypesOf(definition).flatMap((type) => type.fields);
  for (const key of ['end', 'year', 'month', 'day', 'hour', 'minute', 'period', 'season'] as const) {
    const type = { end: 'datetime', season: 'boolean' }[String(key)] ?? 'integer';
    if (interval[key] && !fields.some((field) => field.name === interval[key] && field.type === type)) {
      yield [['interval', key], `There is no ${type} field "${interval[key]}"`];
    }
  }
  if (interval.within && !nameParts(definition).includes(interval.within.header)) {
    yield [['interval', 'within'], `No mask in \`names\` has a part "${interval.within.header}"`];
  }
}

function* xmlMistakes(definition: XmlDefinition): Iterable<Mistake> {
  const { headerFields = [], fields, record, rows, zone } = definition;
  if (headerFields.length > 0 && !record.includes('/')) {
    yield [['headerFields'], 'The root element is the record, so there is no place for a header'];
  }
  yield* under(['headerFields'], elementMistakes(headerFields, zone));
  yield* under(['fields'], elementMistakes(fields, zone));
  const hasList = (among: XmlField[]): boolean =>
    among.some((field) => 'fields' in field && (field.name === rows || hasList(field.fields)));
  if (rows !== undefined && !hasList(fields)) yield [['rows'], `There is no list "${rows}"`];
}

function* elementMistakes(fields: XmlField[], zone: string | undefined): Iterable<Mistake> {
  const pathOf = (field: XmlField): string => (field.path ?? field.name).toLowerCase();
  for (const [index, field] of fields.entries()) {
    const earlier = fields.slice(0, index);
    yield* under([index], fieldMistakes('fields' in field ? { name: field.name, type: 'text' } : field, earlier, zone));
    if (earlier.some((other) => pathOf(other) === pathOf(field))) yield [[index, 'path'], 'Two fields have this path'];
    const list = fields.find((other) => 'fields' in other && pathOf(field).startsWith(`${pathOf(other)}/`));
    if (list) yield [[index, 'path'], `This is inside the list "${list.name}": make it one of that list's fields`];
    if ('fields' in field) yield* under([index, 'fields'], elementMistakes(field.fields, zone));
  }
}
