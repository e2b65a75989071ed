import type { EdifactDefinition } from '../../formats/schema/edifact.js';
import type { Codec } from '../codec.js';
import { readEdifact } from './reader.js';
import { edifactShapeOf } from './shape.js';

export function edifactCodec(definition: EdifactDefinition): Codec {
  return {
    shape: edifactShapeOf(definition),
    read: (source, context) => readEdifact(definition, source, context),
    async *write(document, findings) {
      yield* (await import('./writer.js')).writeEdifact(definition, document, findings);
    },
  };
}
