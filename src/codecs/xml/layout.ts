import type { XmlDefinition, XmlField, XmlGroup, XmlLeaf } from '../../formats/schema/xml.js';
import { type Column, carriesValue, columnOf, type Shape } from '../codec.js';
import type { XmlElement } from './element.js';

/** An element that a definition knows. Its maps are by lower-case name, in the order of the definition. */
export interface XmlNode {
  name: string;
  attributes: Map<string, { name: string; leaf: XmlLeaf }>;
  children: Map<string, XmlNode>;
  text?: XmlLeaf;
  /** The element repeats, and each one is a record of this list. */
  group?: XmlGroup;
}

export function isGroup(field: XmlField): field is XmlGroup {
  return 'fields' in field;
}

function emptyNode(name: string): XmlNode {
  return { name, attributes: new Map(), children: new Map() };
}

function nodeAt(from: XmlNode, steps: string[]): XmlNode {
  return steps.reduce((node, step) => {
    const child = node.children.get(step.toLowerCase()) ?? emptyNode(step);
    node.children.set(step.toLowerCase(), child);
    return child;
  }, from);
}

function addFields(node: XmlNode, fields: XmlField[]): XmlNode {
  for (const field of fields) {
    const steps = (field.path ?? field.name).split('/').filter((step) => step !== '.');
    const attribute = steps.at(-1)?.startsWith('@') ? steps.pop()?.slice(1) : undefined;
    const target = nodeAt(node, steps);
    if (isGroup(field)) addFields(target, field.fields).group = field;
    else if (attribute) target.attributes.set(attribute.toLowerCase(), { name: attribute, leaf: field });
    else target.text = field;
  }
  return node;
}

/** A definition's paths as two trees: the record's, and the root's with the header and the way to the records. */
export class XmlLayout {
  readonly path: string[];
  readonly record: XmlNode;
  /** The elements around the records, from the root on. There are none when the root is the one record. */
  readonly wrappers: XmlNode[];

  constructor(readonly definition: XmlDefinition) {
    this.path = definition.record.split('/');
    const [rootName = '', ...steps] = this.path;
    const root = addFields(emptyNode(rootName), definition.headerFields ?? []);
    this.wrappers = steps.map((_, depth) => nodeAt(root, steps.slice(0, depth)));
    this.record = addFields(emptyNode(this.path.at(-1) ?? ''), definition.fields);
  }
}

/** Most of what an element holds is what a node would: its name is probably misspelt. */
export function resembles(element: XmlElement, node: XmlNode): boolean {
  const known = [
    ...element.attributes.map(([name]) => node.attributes.has(name.toLowerCase())),
    ...element.children.map(({ name }) => node.children.has(name.toLowerCase())),
  ];
  const holdsOne = element.children.some(
    (child) => child.name.toLowerCase() === node.name.toLowerCase() || resembles(child, node),
  );
  return holdsOne || known.filter(Boolean).length * 2 > known.length;
}

function columnsOf(fields: XmlField[]): Column[] {
  return fields.flatMap((field): Column[] => {
    if (!isGroup(field)) return carriesValue(field) ? [columnOf(field)] : [];
    const { name, label, required } = field;
    return [{ name, label, required, type: 'list', columns: columnsOf(field.fields) }];
  });
}

export function xmlShapeOf(definition: XmlDefinition): Shape {
  return { header: columnsOf(definition.headerFields ?? []), record: columnsOf(definition.fields) };
}
