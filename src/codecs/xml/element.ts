export interface XmlElement {
  /** Without its namespace prefix, as are the attributes' names. */
  name: string;
  line: number;
  attributes: [name: string, value: string][];
  /** Its own text, without that of its children. */
  text: string;
  children: XmlElement[];
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: XML has no way to write these
export const NOT_IN_XML = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff\p{Cs}]/u;

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** For text and attributes alike. Tabs and line breaks are escaped too, as a parser would change them. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\t\r\n]/g, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);
}

export function openingTag(name: string, attributes: XmlElement['attributes'], end: '>' | '/>' = '>'): string {
  return `<${name}${attributes.map(([key, value]) => ` ${key}="${escapeXml(value)}"`).join('')}${end}`;
}

/** An element as XML: on one line, or with `indent` on a line for each child. */
export function markupOf({ name, attributes, text, children }: XmlElement, indent?: string): string {
  if (children.length === 0 && text === '') return openingTag(name, attributes, '/>');
  const inner = indent === undefined ? undefined : `${indent}  `;
  const breakAt = (spaces: string | undefined): string =>
    spaces === undefined || children.length === 0 ? '' : `\n${spaces}`;
  const content = children.map((child) => breakAt(inner) + markupOf(child, inner)).join('');
  return `${openingTag(name, attributes)}${escapeXml(text)}${content}${breakAt(indent)}</${name}>`;
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function attributeOf(element: XmlElement, name: string): string | undefined {
  return element.attributes.find(([key]) => key === name)?.[1];
}
