import { SaxesParser } from 'saxes';
import type { XmlDefinition, XmlField } from '../../formats/schema/xml.js';
import { localName } from './element.js';
import { isGroup } from './layout.js';

/** The paths in the start of a document, in lower case, each with its first value. */
export type Outline = Map<string, string>;

const DEEPEST = 12;

export function outlineOf(head: string): Outline {
  const outline: Outline = new Map();
  const steps: string[] = [];
  const note = (value: string, ...last: string[]): void => {
    const path = steps.length > DEEPEST ? '' : [...steps, ...last].join('/').toLowerCase();
    if (!outline.get(path)) outline.set(path, value.trim().toLowerCase());
  };
  const parser = new SaxesParser({ xmlns: false });
  parser.on('opentag', ({ name, attributes }) => {
    steps.push(localName(name));
    note('');
    for (const [key, value] of Object.entries(attributes)) note(value, `@${localName(key)}`);
  });
  parser.on('text', (text) => note(text));
  parser.on('closetag', () => steps.pop());
  // What is broken is reported when the file is read.
  parser.on('error', () => undefined);
  parser.write(head);
  return outline;
}

/** How well a document fits a format: by its root element, the way to its records, and its constants. */
export function xmlLikeness(definition: XmlDefinition, outline: Outline): number {
  const record = definition.record.toLowerCase();
  const steps = record.split('/');
  const reached = steps.filter((_, depth) => outline.has(steps.slice(0, depth + 1).join('/'))).length;
  const agreements = (base: string, fields: XmlField[]): boolean[] =>
    fields.flatMap((field) => {
      if (isGroup(field) || field.constant === undefined) return [];
      const found = outline.get(`${base}/${field.path ?? field.name}`.toLowerCase());
      return found === undefined ? [] : [found === field.constant.toLowerCase()];
    });
  const constants = [
    ...agreements(steps[0] ?? '', definition.headerFields ?? []),
    ...agreements(record, definition.fields),
  ];
  // The path counts for more than the constants, so that a wrong constant is a finding and not another format.
  return reached * 100 + (reached > 0 ? constants.filter(Boolean).length : 0);
}
