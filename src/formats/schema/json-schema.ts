import { z } from 'zod';
import { isRecord } from '../../model/document.js';
import { definition, library } from './definition.js';

/** Adds what a file may say before it is resolved: a field can `use` another, and then needs no name of its own. */
function allowUse({ jsonSchema }: { jsonSchema: z.core.JSONSchema.BaseSchema }): void {
  const { properties, required } = jsonSchema;
  if (!isRecord(properties)) return;
  if ('name' in properties) {
    properties.use = { type: 'string', description: 'A field, or several, from a library.' };
    jsonSchema.anyOf = [{ required }, { required: ['use'] }];
    delete jsonSchema.required;
  } else if ('extends' in properties) {
    jsonSchema.anyOf = [{ required }, { required: ['id', 'extends'] }];
    delete jsonSchema.required;
  }
}

/** The JSON Schema of a file under `formats/`, for editors. */
export function definitionJsonSchema(): object {
  const file = z.union([...definition.options, library]).meta({ title: 'gridpost format definition' });
  return z.toJSONSchema(file, { io: 'input', override: allowUse });
}
