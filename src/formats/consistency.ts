import { compileMask } from './name-mask.js';
import { recordTypesOf } from './record-types.js';
import type { Definition } from './schema/definition.js';
import type { Interval, TabularDefinition, TabularField } from './schema/tabular.js';
import type { KeyPath } from './yaml-file.js';

type Mistake = [keys: KeyPath, message: string];

/** What the schema alone cannot see: keys that contradict each other, or name something that is not there. */
export function* mistakesIn(definition: Definition): Iterable<Mistake> {
  for (const [index, mask] of (definition.names ?? []).entries()) {
    const unknown = compileMask(mask).unknownKind;
    if (unknown)
      yield [['names', index], `"${unknown}" is no kind of name part: use date, month, number, text or a length`];
  }
  if (definition.codec === 'delimited' || definition.codec === 'fixed-width') yield* tabularMistakes(definition);
}

function* tabularMistakes(definition: TabularDefinition): Iterable<Mistake> {
  if (Boolean(definition.fields) === Boolean(definition.records)) yield [[], 'Give either `fields` or `records`'];
  const types = recordTypesOf(definition);
  if (!types.some((type) => type.role === 'data')) yield [['records'], 'No record type has the role `data`'];
  if (definition.codec === 'delimited' && definition.header === true && types.length > 1) {
    yield [['header'], 'A header row can name the columns of one record type only'];
  }
  for (const [index, type] of types.entries()) {
    const at = definition.records ? ['records', index, 'fields'] : ['fields'];
    if (types.length > 1 && !type.fields.some((field) => field.constant !== undefined)) {
      yield [at, 'One field needs a `constant`, which tells this record type from the others'];
    }
    let column = 1;
    for (const [position, field] of type.fields.entries()) {
      const earlier = type.fields.slice(0, position);
      for (const [key, message] of fieldMistakes(definition, field, earlier)) yield [[...at, position, key], message];
      if (field.start !== undefined && field.start < column) {
        yield [[...at, position, 'start'], `Overlaps the field before, which ends in column ${column - 1}`];
      }
      column = (field.start ?? column) + (field.width ?? 0);
    }
  }
  if (definition.interval) yield* intervalMistakes(definition, definition.interval);
}

function* fieldMistakes(
  definition: TabularDefinition,
  field: TabularField,
  earlier: TabularField[],
): Iterable<[key: string, message: string]> {
  const types = recordTypesOf(definition);
  const has = (role: string, name: string): boolean =>
    types.some((type) => type.role === role && type.fields.some((other) => other.name === name));

  if (earlier.some((other) => other.name === field.name)) yield ['name', `Two fields are named "${field.name}"`];
  if (definition.codec === 'fixed-width' && !field.width) yield ['width', 'A fixed-width field needs a width'];
  if (field.type === 'code' && !field.values) yield ['type', 'A code needs `values` or a `list`'];
  if (field.type === 'instant' && field.pattern && !definition.zone)
    yield ['pattern', "Local times need the format's `zone`"];
  if (field.pattern?.some((pattern) => !/yy/i.test(pattern)))
    yield ['pattern', 'A date pattern needs a year: yyyy or yy'];
  if (field.sameAs && !has('header', field.sameAs)) yield ['sameAs', `The header has no field "${field.sameAs}"`];
  for (const name of field.sum ?? []) {
    if (!has('data', name)) yield ['sum', `No data record has a field "${name}"`];
  }
  for (const name of field.count ?? []) {
    if (name !== 'all' && !types.some(({ type }) => type === name))
      yield ['count', `There is no record type "${name}"`];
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
}
