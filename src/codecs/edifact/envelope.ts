import { type DataRecord, isRecord, type Value } from '../../model/document.js';
import type { Column } from '../codec.js';
import type { Segment } from './segment.js';

/** The names of a service segment's values, by element and component. */
export type Names = readonly (readonly string[])[];

export const UNB_NAMES: Names = [
  ['syntax', 'syntaxVersion'],
  ['sender', 'senderQualifier'],
  ['recipient', 'recipientQualifier'],
  ['date', 'time'],
  ['reference'],
  [],
  ['application'],
  [],
  ['acknowledge'],
  [],
  ['test'],
];

export const IDENTIFIER_NAMES = ['messageType', 'version', 'release', 'agency', 'association'] as const;
export const UNH_NAMES: Names = [['messageReference'], IDENTIFIER_NAMES];

const LABELS: Record<string, string> = {
  una: 'The six characters of UNA',
  date: 'Date of preparation, as in UNB',
  reference: 'Interchange control reference',
  acknowledge: '1 asks for a CONTRL',
  test: '1 marks a test',
  group: 'The elements of UNG',
  otherElements: 'Other values of UNB and UNH, by position',
};

function column(name: string, type: Column['type']): Column {
  return { name, type, label: LABELS[name] };
}

/** The header values that every EDIFACT format has. */
export const ENVELOPE_COLUMNS: Column[] = [
  ...['una', ...UNB_NAMES.flat()].map((name) => column(name, 'text')),
  column('group', 'json'),
  column('otherElements', 'json'),
];

/** The key in `otherElements` for a place: `UNB.7.1`. As in CONTRL, the tag is element 1. */
export function otherKey(tag: string, element: number, component: number): string {
  return `${tag}.${element + 1}.${component + 1}`;
}

/** More elements or components than any service segment has. One with more is reported for that. */
const MOST_PLACES = 16;

/** A service segment's named values. The rest are added to `others`, so that nothing is lost. */
export function namedValues(segment: Segment, tag: string, names: Names, others: DataRecord): DataRecord {
  const values: DataRecord = {};
  for (let element = 1; element <= Math.max(Math.min(segment.elements, MOST_PLACES), names.length); element++) {
    const named = names[element - 1] ?? [];
    for (
      let component = 0;
      component < Math.max(Math.min(segment.componentsOf(element), MOST_PLACES), named.length);
      component++
    ) {
      const name = named[component];
      const text = segment.textAt(element, component);
      if (name) values[name] = text || null;
      else if (text !== '') others[otherKey(tag, element, component)] = text;
    }
  }
  return values;
}

export function unlessEmpty(record: DataRecord): DataRecord | null {
  return Object.keys(record).length > 0 ? record : null;
}

function same(one: Value, other: Value): boolean {
  return one === other || (typeof one === 'object' && JSON.stringify(one) === JSON.stringify(other));
}

/** What a record's `envelope` holds: the values of its own header that are not those of the document's. */
export function departuresOf(own: DataRecord, document: DataRecord): DataRecord | null {
  const departures: DataRecord = {};
  for (const key in own) if (!same(own[key] ?? null, document[key] ?? null)) departures[key] = own[key] ?? null;
  for (const key in document) if (!(key in own) && document[key] !== null) departures[key] = null;
  return unlessEmpty(departures);
}

/** The header of the interchange and the message that a record is in. */
export function headerOf(document: DataRecord, record: DataRecord): DataRecord {
  return isRecord(record.envelope) ? { ...document, ...record.envelope } : document;
}

/** Whether a flag of UNB is set. */
export function isSet(flag: Value | undefined): boolean {
  return typeof flag === 'string' && flag !== '0';
}
