import { recordTypesOf } from '../../formats/record-types.js';
import type { RecordType, TabularDefinition, TabularField } from '../../formats/schema/tabular.js';
import { type Column, carriesValue, columnOf, type Shape } from '../codec.js';
import { labelFields } from './interval.js';

/** Names the type of each record, in a format that has several types of data record. */
export const RECORD_TYPE = 'recordType';

export function dataTypesOf(definition: TabularDefinition): RecordType[] {
  return recordTypesOf(definition).filter((type) => type.role === 'data');
}

/** Counts, totals and copies of the header are worked out when the file is written. */
function isDerived(field: TabularField): boolean {
  return Boolean(field.count ?? field.sum ?? field.sameAs);
}

export function columnsOf(definition: TabularDefinition, type: RecordType, fields = type.fields): Column[] {
  const labels = definition.interval && type.role === 'data' ? labelFields(definition.interval) : [];
  const firstLabel = fields.find(({ name }) => labels.includes(name));
  const columns = fields.flatMap((field): Column[] => {
    if (field === firstLabel) {
      return [
        { name: 'start', type: 'instant' },
        { name: 'end', label: field.label, type: 'instant', required: true },
      ];
    }
    const hidden = labels.includes(field.name) || !carriesValue(field) || (type.role === 'trailer' && isDerived(field));
    return hidden ? [] : [columnOf(field)];
  });
  const several = type.role === 'data' && dataTypesOf(definition).length > 1;
  return several ? [{ name: RECORD_TYPE, type: 'text', required: true }, ...columns] : columns;
}

function merged(lists: Column[][]): Column[] {
  const byName = new Map<string, Column>();
  for (const column of lists.flat()) {
    const everywhere = lists.every((list) => list.some(({ name, required }) => name === column.name && required));
    if (!byName.has(column.name)) byName.set(column.name, { ...column, required: everywhere });
  }
  return [...byName.values()];
}

export function shapeOf(definition: TabularDefinition): Shape {
  const envelope = recordTypesOf(definition).filter((type) => type.role !== 'data');
  return {
    header: merged(envelope.map((type) => columnsOf(definition, type))),
    record: merged(dataTypesOf(definition).map((type) => columnsOf(definition, type))),
    open: definition.codec === 'delimited' && definition.otherColumns !== 'ignore',
  };
}

/** A table with a row of titles is one that people type, unless its definition says otherwise. */
export function isTyped(definition: TabularDefinition): boolean {
  return definition.typed ?? (definition.codec === 'delimited' && definition.header === true);
}
