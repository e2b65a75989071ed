import { type DataRecord, type DocumentStream, isRecord, type Value } from '../../model/document.js';
import { quoted, Unreadable } from '../../model/finding.js';
import type { Source } from '../../model/source.js';
import type { Column, Shape } from '../codec.js';
import { FORMAT } from '../findings.js';
import { textOptions } from '../intake/text-options.js';
import { attributeOf, escapeXml, NOT_IN_XML, openingTag, type XmlElement } from '../xml/element.js';
import { partsOf, type XmlPart } from '../xml/scanner.js';
import { type FormContext, type FormReading, headFrom, type Placed, placed } from './form-reading.js';

// A value is an element named by its key, or `<field name="…">` where the key is no XML name. Anything but plain
// text or named values says its `type`: list, object, number, boolean, null, or json for text that XML cannot hold.

const PATH = ['gridpost', 'records', 'record'];

function malformed(message: string, { line }: XmlElement): Unreadable {
  return new Unreadable(FORMAT.malformed, message, { line });
}

function membersOf(element: XmlElement): DataRecord {
  const members = new Map<string, Value>();
  for (const child of element.children) {
    const written = attributeOf(child, 'name') ?? child.name;
    const key = written.startsWith('"') ? String(literalIn({ ...child, text: written })) : written;
    if (members.has(key)) {
      const message = `${quoted(key)} is given twice. Remove one, or give ${element.name} type="list".`;
      throw new Unreadable(FORMAT.repeatedColumn, message, { line: child.line });
    }
    members.set(key, valueIn(child));
  }
  return Object.fromEntries(members);
}

function literalIn(element: XmlElement): Value {
  try {
    return JSON.parse(element.text);
  } catch {
    throw malformed(`${quoted(element.text)} is not of the type that ${element.name} gives.`, element);
  }
}

function valueIn(element: XmlElement, type = attributeOf(element, 'type')): Value {
  const { name, attributes, children, text } = element;
  const [stray] = attributes.find(([key]) => key !== 'type' && key !== 'name') ?? [];
  if (stray) throw malformed(`${name} has the attribute ${quoted(stray)}. Write each value as an element.`, element);
  const nested = children.length > 0 || type === 'list' || type === 'object';
  if (nested && text.trim() !== '') throw malformed(`${name} has text where elements belong.`, element);
  if (nested) return type === 'list' ? children.map((child) => valueIn(child)) : membersOf(element);
  if (type === 'null') return null;
  return type === undefined ? text : literalIn(element);
}

export async function readXmlForm(source: Source, context: FormContext): Promise<FormReading> {
  const parts = (quiet: boolean): AsyncIterable<XmlPart[]> =>
    partsOf(source, PATH, textOptions(context, 'utf-8', true, quiet));
  const isHeader = ({ depth, element }: XmlPart): boolean => depth === 1 && element.name === 'header';

  const head: DataRecord = {};
  for await (const batch of parts(true)) {
    for (const part of batch) {
      if (part.depth === 0) Object.assign(head, Object.fromEntries(part.element.attributes));
      else if (isHeader(part)) head.header = valueIn(part.element, 'object');
    }
    if (head.header) break;
  }
  async function* records(quiet: boolean): AsyncIterable<Placed[]> {
    let count = 0;
    let headers = 0;
    for await (const batch of parts(quiet)) {
      const stray = batch.find((part) => part.role === 'other' && !(isHeader(part) && ++headers === 1))?.element;
      if (stray) throw malformed(`${quoted(stray.name)} stands outside the header and the records.`, stray);
      const elements = batch.filter(({ role }) => role === 'record').map(({ element }) => element);
      yield elements.map((element) => placed(valueIn(element, 'object'), ++count, element.line));
    }
  }
  return { ...headFrom(head), records };
}

/** Text that XML cannot hold, as a JSON string. */
function literalOf(text: string): string {
  return JSON.stringify(text).replaceAll('\ufffe', '\\ufffe').replaceAll('\uffff', '\\uffff');
}

function elementOf(key: string, type: string | undefined, content: string): string {
  const named = /^(?!xml)[A-Za-z_][\w.-]*$/i.test(key);
  const name = named ? key : 'field';
  const written = NOT_IN_XML.test(key) || key.startsWith('"') ? literalOf(key) : key;
  const opening = name + (named ? '' : ` name="${escapeXml(written)}"`) + (type ? ` type="${type}"` : '');
  return content === '' ? `<${opening}/>` : `<${opening}>${content}</${name}>`;
}

/** The format says what type a column has, so its numbers and booleans need not; and its nulls are left out. */
function membersMarkup(record: DataRecord, columns: Column[] = []): string {
  let markup = '';
  for (const [key, value] of Object.entries(record)) {
    const column = columns.find(({ name }) => name === key);
    if (!column || column.type === 'json') markup += valueMarkup(key, value);
    else if (value !== null)
      markup += valueMarkup(key, typeof value === 'object' ? value : String(value), column.columns);
  }
  return markup;
}

function valueMarkup(key: string, value: Value, columns?: Column[]): string {
  if (value === null) return elementOf(key, 'null', '');
  if (Array.isArray(value))
    return elementOf(key, 'list', value.map((item) => valueMarkup('item', item, columns)).join(''));
  if (isRecord(value)) {
    const members = membersMarkup(value, columns);
    return elementOf(key, members === '' ? 'object' : undefined, members);
  }
  if (typeof value !== 'string') return elementOf(key, typeof value, String(value));
  return NOT_IN_XML.test(value)
    ? elementOf(key, 'json', escapeXml(literalOf(value)))
    : elementOf(key, undefined, escapeXml(value));
}

export async function* writeXmlForm(document: DocumentStream, shape: Shape): AsyncIterable<string> {
  const { format, name, header, batches } = document;
  const root = openingTag('gridpost', Object.entries({ format, name }));
  yield `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
  yield `  ${elementOf('header', undefined, membersMarkup(header, shape.header))}\n  <records>\n`;
  for await (const records of batches) {
    yield records
      .map((record) => `    ${elementOf('record', undefined, membersMarkup(record, shape.record))}\n`)
      .join('');
  }
  yield '  </records>\n</gridpost>\n';
}
