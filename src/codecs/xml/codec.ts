import type { XmlDefinition } from '../../formats/schema/xml.js';
import type { Codec } from '../codec.js';
import { XmlLayout, xmlShapeOf } from './layout.js';
import { readXml } from './reader.js';
import { writeXml } from './writer.js';

export function xmlCodec(definition: XmlDefinition): Codec {
  const layout = new XmlLayout(definition);
  return {
    shape: xmlShapeOf(definition),
    read: (source, context) => readXml(layout, source, context),
    write: (document, findings) => writeXml(layout, document, findings),
  };
}
