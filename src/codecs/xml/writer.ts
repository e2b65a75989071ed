import { REGISTERED_NAMES } from '../../formats/encodings.js';
import type { XmlGroup, XmlLeaf } from '../../formats/schema/xml.js';
import { type DataRecord, type DocumentStream, isRecord, type Value } from '../../model/document.js';
import type { Findings } from '../../model/findings.js';
import { Zone } from '../../model/zone.js';
import { FORMAT } from '../findings.js';
import { encodeText, unencodable } from '../intake/charsets.js';
import { Problem } from '../values/problem.js';
import { reportUnwritable, writeValue } from '../values/write-value.js';
import { markupOf, NOT_IN_XML, openingTag, type XmlElement } from './element.js';
import type { XmlLayout, XmlNode } from './layout.js';

const NO_LIST = new Problem(FORMAT.invalidValue, 'must be a list of records.');
const EMPTY_LIST = new Problem(FORMAT.required, 'is empty. Give it at least one item.');
const NO_XML = new Problem(FORMAT.doesNotFit, 'holds a control character, which XML cannot have.');

function ownValue(values: DataRecord, name: string): Value | undefined {
  return Object.hasOwn(values, name) ? values[name] : undefined;
}

function isEmpty({ attributes, text, children }: XmlElement): boolean {
  return attributes.length === 0 && text === '' && children.length === 0;
}

class XmlWriter {
  readonly #zone: Zone | undefined;
  count = 0;

  constructor(
    private readonly layout: XmlLayout,
    private readonly findings: Findings,
  ) {
    const { zone } = layout.definition;
    this.#zone = zone === undefined ? undefined : Zone.of(zone);
  }

  opening(header: DataRecord): string {
    const { wrappers, definition } = this.layout;
    const lines = wrappers.flatMap((node, depth) => {
      const { name, attributes, children } = this.#inNamespace(this.#elementOf(node, header), depth);
      const indent = '  '.repeat(depth + 1);
      return [
        indent.slice(2) + openingTag(name, attributes),
        ...children.map((child) => indent + markupOf(child, indent)),
      ];
    });
    const mark = definition.encoding === 'utf-16le' ? '\ufeff' : '';
    const declaration = `${mark}<?xml version="1.0" encoding="${REGISTERED_NAMES[definition.encoding]}"?>`;
    return `${[declaration, ...lines].join('\n')}\n`;
  }

  record(values: DataRecord): string {
    const { wrappers, record } = this.layout;
    this.count += 1;
    const indent = '  '.repeat(wrappers.length);
    return `${indent}${markupOf(this.#inNamespace(this.#elementOf(record, values), wrappers.length), indent)}\n`;
  }

  closing(): string {
    return this.layout.wrappers.reduce((text, { name }, depth) => `${'  '.repeat(depth)}</${name}>\n${text}`, '');
  }

  #inNamespace(element: XmlElement, depth: number): XmlElement {
    const { namespace } = this.layout.definition;
    if (depth === 0 && namespace) element.attributes.unshift(['xmlns', namespace]);
    return element;
  }

  /** Attributes and elements without a value are left out. */
  #elementOf(node: XmlNode, values: DataRecord): XmlElement {
    const attributes: XmlElement['attributes'] = [];
    for (const { name, leaf } of node.attributes.values()) {
      const text = this.#textOf(leaf, values);
      if (text !== '') attributes.push([name, text]);
    }
    const text = node.text ? this.#textOf(node.text, values) : '';
    const children = [...node.children.values()].flatMap((child) => {
      if (this.layout.wrappers.includes(child)) return [];
      if (child.group) return this.#itemsOf(child.group, values).map((item) => this.#elementOf(child, item));
      return [this.#elementOf(child, values)].filter((element) => !isEmpty(element));
    });
    return { name: node.name, line: 0, attributes, text, children };
  }

  #itemsOf({ name, required }: XmlGroup, values: DataRecord): DataRecord[] {
    const items = ownValue(values, name) ?? [];
    if (!Array.isArray(items) || !items.every(isRecord)) this.#report(NO_LIST, name, items);
    else if (items.length === 0 && required) this.#report(EMPTY_LIST, name, undefined);
    else return items;
    return [];
  }

  #textOf(leaf: XmlLeaf, values: DataRecord): string {
    const value = ownValue(values, leaf.name);
    const text = writeValue(value, leaf, this.#zone);
    if (typeof text === 'string' && !NOT_IN_XML.test(text)) return text;
    this.#report(text instanceof Problem ? text : NO_XML, leaf.name, value);
    return '';
  }

  #report(problem: Problem, field: string, value: Value | undefined): void {
    reportUnwritable(this.findings, problem, { record: this.count, field, value });
  }
}

export async function* writeXml(
  layout: XmlLayout,
  document: DocumentStream,
  findings: Findings,
): AsyncIterable<Buffer> {
  const { encoding, record } = layout.definition;
  const referenced = (character: string): string =>
    unencodable(character, encoding) ? `&#${character.codePointAt(0)};` : character;
  const encode = (text: string): Buffer => encodeText(text.replace(/\P{ASCII}/gu, referenced), encoding);

  const writer = new XmlWriter(layout, findings);
  yield encode(writer.opening(document.header));
  for await (const records of document.batches) yield encode(records.map((values) => writer.record(values)).join(''));
  if (layout.wrappers.length === 0 && writer.count !== 1) {
    findings.file(FORMAT.doesNotFit, `A file holds exactly one ${record}, not ${writer.count}.`);
  }
  yield encode(writer.closing());
}
