import { isList } from '../../formats/edifact/profile.js';
import type { EdifactDefinition, EdifactField, SingleEdifactDefinition } from '../../formats/schema/edifact.js';
import { type Column, columnOf, type Shape } from '../codec.js';
import { ENVELOPE_COLUMNS, UNH_NAMES } from './envelope.js';

const ENVELOPE: Column = { name: 'envelope', type: 'json', label: 'The header values that differ for this record' };
const UNMAPPED: Column = { name: 'unmapped', type: 'json', label: 'The segments that the profile does not map' };
const TIMES: Column[] = [
  { name: 'start', type: 'instant' },
  { name: 'end', type: 'instant' },
];

function columnsOf(fields: EdifactField[] = []): Column[] {
  return fields.map((field) => {
    if (!isList(field)) return { ...columnOf(field), required: field.required && field.filled === undefined };
    const { name, label, required, timed } = field;
    return { name, label, required, type: 'list', columns: [...(timed ? TIMES : []), ...columnsOf(field.fields)] };
  });
}

function singleShape({ message, headerFields, fields }: SingleEdifactDefinition): Shape {
  if (message !== undefined) {
    const reference: Column = { name: 'messageReference', type: 'text' };
    return {
      header: [...ENVELOPE_COLUMNS, reference, ...columnsOf(headerFields), UNMAPPED],
      record: [...columnsOf(fields), UNMAPPED, ENVELOPE],
    };
  }
  const named = UNH_NAMES.flat().map((name): Column => ({ name, type: 'text', required: name === 'messageType' }));
  const segments: Column = { name: 'segments', type: 'json', required: true, label: 'Each a tag and its elements' };
  return { header: ENVELOPE_COLUMNS, record: [...named, segments, ENVELOPE] };
}

/** One column for each name. What formats give different meanings is text, which each reads its own way. */
function union(columns: Column[]): Column[] {
  const byName = new Map<string, Column>();
  for (const column of columns) {
    const known = byName.get(column.name);
    const alike = !known || (known.type === column.type && column.type !== 'list');
    const nested = [known, column].some((one) => one?.type === 'list' || one?.type === 'json');
    const merged: Column = alike ? (known ?? column) : { name: column.name, type: nested ? 'json' : 'text' };
    byName.set(column.name, { ...merged, required: false });
  }
  return [...byName.values()];
}

export function edifactShapeOf(definition: EdifactDefinition): Shape {
  if (!definition.members) return singleShape(definition);
  const shapes = definition.members.map(singleShape);
  return {
    header: union(shapes.flatMap(({ header }) => header)),
    record: [{ name: 'format', type: 'text', required: true }, ...union(shapes.flatMap(({ record }) => record))],
  };
}
