import type { XmlField, XmlGroup, XmlLeaf } from '../../formats/schema/xml.js';
import type { DataRecord } from '../../model/document.js';
import { excerptOf, type Place, quoted } from '../../model/finding.js';
import { carriesValue } from '../codec.js';
import { FORMAT, INTAKE } from '../findings.js';
import type { ValueContext } from '../values/context.js';
import { FieldReader } from '../values/field-reader.js';
import type { Note } from '../values/notes.js';
import { escapeXml, openingTag, type XmlElement } from './element.js';
import { isGroup, resembles, type XmlNode } from './layout.js';

interface Found {
  text: string;
  element: XmlElement;
  attribute?: string;
}

/** What one element holds for the fields of its record. */
export interface Content {
  element: XmlElement;
  values: Map<XmlLeaf, Found>;
  lists: Map<XmlGroup, Content[]>;
}

export function emptyContent(element: XmlElement): Content {
  return { element, values: new Map(), lists: new Map() };
}

export function placeOfElement({ line, name, attributes }: XmlElement): Place {
  return { line, excerpt: excerptOf(openingTag(name, attributes)) };
}

/** The excerpt is the element as we would write it: the parser keeps no source text. */
export function placeOfField(content: Content, field: XmlField): Place {
  const found = isGroup(field) ? undefined : content.values.get(field);
  if (!found) return { ...placeOfElement(content.element), field: field.name };
  const { element, attribute, text } = found;
  const before = attribute ? `<${element.name} ${attribute}="` : `<${element.name}>`;
  const written = before + escapeXml(text);
  const excerpt = excerptOf(written + (attribute ? '">' : `</${element.name}>`), before.length, written.length);
  return { line: element.line, field: field.name, value: text, excerpt };
}

const MOST_UNKNOWN_NAMES = 100;

/** Turns the elements of one file into records. */
export class XmlDecoder {
  readonly #readers = new Map<XmlLeaf, FieldReader>();
  readonly #unknown = new Set<string>();

  constructor(private readonly context: ValueContext) {}

  /** Sorts an element's attributes, text and children into `content`. */
  gather(element: XmlElement, node: XmlNode, content: Content, notes: Note[]): Content {
    this.#checkCase(element.name, node.name, element, notes);
    for (const [name, text] of element.attributes) {
      const known = node.attributes.get(name.toLowerCase());
      if (known) {
        this.#checkCase(name, known.name, element, notes);
        this.#keep(known.leaf, { text: text.trim(), element, attribute: name }, content, notes);
      } else this.#leaveOut(`attribute ${quoted(name)} in ${node.name}`, element, notes);
    }
    const text = element.text.trim();
    if (node.text) this.#keep(node.text, { text, element }, content, notes);
    else if (text !== '') this.#leaveOut(`text in ${node.name}`, element, notes);
    for (const child of element.children) this.gatherChild(child, node, content, notes);
    return content;
  }

  gatherChild(child: XmlElement, parent: XmlNode, content: Content, notes: Note[]): void {
    const node = parent.children.get(child.name.toLowerCase());
    if (node?.group) {
      const items = content.lists.get(node.group) ?? [];
      content.lists.set(node.group, items);
      items.push(this.gather(child, node, emptyContent(child), notes));
    } else if (node) this.gather(child, node, content, notes);
    else {
      const meant = [...parent.children.values()].find((other) => other.group && resembles(child, other));
      if (meant) notes.push(misnamed(child, meant));
      else this.#leaveOut(`element ${quoted(child.name)} in ${parent.name}`, child, notes);
    }
  }

  decode(content: Content, fields: XmlField[], notes: Note[]): DataRecord {
    const record: DataRecord = {};
    for (const field of fields) {
      if (isGroup(field)) {
        record[field.name] = this.#decodeList(content, field, notes);
        continue;
      }
      const before = notes.length;
      const value = this.#readerOf(field).read(content.values.get(field)?.text ?? '', notes);
      if (notes.length > before) {
        notes.push(...notes.splice(before).map((note) => ({ ...note, place: placeOfField(content, field) })));
      }
      if (carriesValue(field)) record[field.name] = value;
    }
    return record;
  }

  /** Shows every value to the file's conventions. */
  survey({ values, lists }: Content): void {
    for (const [{ type }, { text }] of values) this.context.conventions?.observe(type, text);
    for (const item of [...lists.values()].flat()) this.survey(item);
  }

  #decodeList(content: Content, group: XmlGroup, notes: Note[]): DataRecord[] {
    const items = content.lists.get(group) ?? [];
    if (items.length === 0 && group.required) {
      const message = `${content.element.name} has no ${group.path ?? group.name}. Give it at least one.`;
      notes.push({ kind: FORMAT.required, message, effect: 'unreadable', place: placeOfField(content, group) });
    }
    return items.map((item) => this.decode(item, group.fields, notes));
  }

  #readerOf(leaf: XmlLeaf): FieldReader {
    let reader = this.#readers.get(leaf);
    if (!reader) {
      reader = new FieldReader(leaf, this.context);
      this.#readers.set(leaf, reader);
    }
    return reader;
  }

  #keep(leaf: XmlLeaf, found: Found, content: Content, notes: Note[]): void {
    const repeated = content.values.has(leaf) && leaf.type !== 'filler';
    content.values.set(leaf, found);
    if (!repeated) return;
    const message = `${leaf.name} is given twice. Remove one of them.`;
    notes.push({ kind: FORMAT.repeatedColumn, message, effect: 'unreadable', place: placeOfField(content, leaf) });
  }

  #checkCase(written: string, proper: string, element: XmlElement, notes: Note[]): void {
    if (written === proper || this.context.typed) return;
    const message = `${written} was read as ${proper}.`;
    notes.push({ kind: INTAKE.letterCase, message, effect: 'mended', place: placeOfElement(element) });
  }

  #leaveOut(what: string, element: XmlElement, notes: Note[]): void {
    if (this.#unknown.has(what) || this.#unknown.size >= MOST_UNKNOWN_NAMES) return;
    this.#unknown.add(what);
    const message = `The format has no ${what}: left out, here and further on. If it is misspelt, correct it.`;
    notes.push({ kind: FORMAT.unknownField, message, effect: 'file', place: placeOfElement(element) });
  }
}

/** An unknown element is only left out, unless that would lose a record or an item of a list. */
export function misnamed(element: XmlElement, meant: XmlNode): Note {
  return {
    kind: FORMAT.unknownRecord,
    message: `The format has no element ${quoted(element.name)} here, but it holds data of ${meant.name}. Correct its name or place.`,
    effect: 'unreadable',
    place: placeOfElement(element),
  };
}
