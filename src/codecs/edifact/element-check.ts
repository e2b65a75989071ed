import type { ComponentType, ElementType, SegmentType } from '../../formats/edifact/segment-types.js';
import { quoted } from '../../model/finding.js';
import { SYNTAX, type SyntaxKind } from './findings.js';
import type { Segment } from './segment.js';

/** Hears of a fault in the segment in hand. The message continues a sentence that starts with the place. */
export type Complaint = (kind: SyntaxKind, message: string, element?: number, component?: number) => void;

const NUMBER = /^-?(\d+[.,]?\d*|[.,]\d+)$/;

function checkValue(text: string, type: ComponentType): [SyntaxKind, string] | undefined {
  if (text === '') return type.mandatory ? [SYNTAX.missing, 'is mandatory. Give it a value.'] : undefined;
  if (type.numeric && !NUMBER.test(text)) return [SYNTAX.notNumeric, `is ${quoted(text)}, and must be a number.`];
  // A number's sign and decimal mark do not count.
  const { length } = type.numeric ? text.replace(/\D/g, '') : [...text];
  if (length <= type.longest) return undefined;
  return [SYNTAX.tooLong, `is ${quoted(text)}, of ${length} characters; at most ${type.longest} fit.`];
}

function checkElement(segment: Segment, element: number, type: ElementType, complain: Complaint): void {
  const texts = segment.texts(element);
  if (texts.every((text) => text === '')) {
    if (type.mandatory) complain(SYNTAX.missing, 'is mandatory. Give it a value.', element);
    return;
  }
  if (segment.isRepeated(element)) {
    complain(SYNTAX.repeats, 'may be given only once. Release the repetition separator in it.', element);
    return;
  }
  for (const [component, componentType] of type.components.entries()) {
    const fault = checkValue(texts[component] ?? '', componentType);
    if (fault) complain(...fault, element, type.composite ? component : undefined);
  }
  const surplus = texts.findIndex((text, component) => component >= type.components.length && text !== '');
  if (surplus >= 0) {
    const message = 'is more than the element has. Remove it, or release the separator before it.';
    complain(SYNTAX.surplus, message, element, surplus);
  }
}

/** True of nearly every segment, and found out without making a text of any value. */
function isPlainlySound(segment: Segment, type: SegmentType): boolean {
  const { elements, firsts, bounds } = segment;
  if (elements <= type.least || segment.repeats) return false;
  let value = firsts[1] ?? 0;
  for (let element = 1; element < elements; element++) {
    const elementType = type.elements[element - 1];
    const count = (firsts[element + 1] ?? 0) - value;
    if (!elementType) return false;
    if (count === 1 && !elementType.mandatory && segment.lengthOf(value) === 0) {
      value += 1;
      continue;
    }
    if (count < elementType.least) return false;
    let total = 0;
    for (let component = 0; component < count; component++, value++) {
      const expected = elementType.components[component];
      const length = (bounds[value + 1] ?? 0) - (bounds[value] ?? 0) - 1;
      if (!expected || length > expected.longest) return false;
      if (length === 0 ? expected.mandatory : expected.numeric && segment.count(value) < 0) return false;
      total += length;
    }
    if (total === 0) return false;
  }
  return true;
}

/** Holds a segment's elements to their declared types. */
export function checkElements(segment: Segment, type: SegmentType, complain: Complaint): void {
  if (isPlainlySound(segment, type)) return;
  for (const [index, elementType] of type.elements.entries()) checkElement(segment, index + 1, elementType, complain);
  for (let element = type.elements.length + 1; element < segment.elements; element++) {
    if (segment.texts(element).every((text) => text === '')) continue;
    complain(SYNTAX.surplus, 'is more than the segment has. Remove it, or release the separator before it.', element);
    return;
  }
}
