import { fieldMistakes, type Mistake } from '../field-mistakes.js';
import type { EdifactDefinition, EdifactField } from '../schema/edifact.js';
import type { KeyPath } from '../yaml-file.js';
import { LayoutMistake } from './notation.js';
import { isList, profileOf } from './profile.js';
import { segmentTypesOf } from './segment-types.js';
import { structureOf } from './structure.js';

/** The keys that the codec itself gives a record. */
const RESERVED = new Set(['format', 'envelope', 'unmapped']);

function* mistakesInFields(definition: EdifactDefinition, fields: EdifactField[], keys: KeyPath): Iterable<Mistake> {
  for (const [index, field] of fields.entries()) {
    const at = [...keys, index];
    const leaf = isList(field) ? ({ name: field.name, type: 'text' } as const) : field;
    for (const [inner, message] of fieldMistakes(leaf, fields.slice(0, index), definition.zone)) {
      yield [[...at, ...inner], message];
    }
    if (RESERVED.has(field.name)) yield [[...at, 'name'], `Every record may have a "${field.name}" of its own`];
    if (isList(field)) yield* mistakesInFields(definition, field.fields, [...at, 'fields']);
    else if (field.type === 'instant' && (!field.pattern || !definition.offset)) {
      yield [[...at, 'type'], "An instant needs a `pattern`, and the format's `offset`"];
    }
  }
}

export function* edifactMistakes(definition: EdifactDefinition): Iterable<Mistake> {
  const { headerFields = [], fields = [], offset, message, mixes, transaction, structures } = definition;
  yield* mistakesInFields(definition, headerFields, ['headerFields']);
  yield* mistakesInFields(definition, fields, ['fields']);
  if (offset && !headerFields.some(({ name, required }) => name === offset && required)) {
    yield [['offset'], `There is no required header field "${offset}"`];
  }
  if (!message && transaction) yield [['transaction'], 'A profile needs the `message` that it is of'];
  if (message && mixes) yield [['mixes'], 'Give either `message` or `mixes`'];
  try {
    segmentTypesOf(definition.segmentTypes);
    for (const key of Object.keys(structures)) structureOf(structures, key.split(':'));
    profileOf(definition);
  } catch (error) {
    if (!(error instanceof LayoutMistake)) throw error;
    yield [error.keys, error.message];
  }
}
