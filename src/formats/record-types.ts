import type { RecordType, TabularDefinition } from './schema/tabular.js';

/** The record types of a tabular format; plain `fields` are one type of data record. */
export function recordTypesOf(definition: TabularDefinition): RecordType[] {
  return definition.records ?? [{ type: 'record', role: 'data', fields: definition.fields ?? [] }];
}
