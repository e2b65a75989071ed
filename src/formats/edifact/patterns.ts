import type { EdifactLeaf } from '../schema/edifact.js';
import type { KeyPath } from '../yaml-file.js';
import { LayoutMistake, TAG } from './notation.js';

/** What a profile has at one component. With no constant, no field and no count, it must be empty. */
export interface Slot {
  constant: string;
  /** Several fields stand side by side, each as wide as its pattern or length. */
  fields: EdifactLeaf[];
  /** It numbers the items of a list, from 1. */
  counts: boolean;
}

/** A segment as a profile writes it: `LOC+172+{ean}::9`. */
export interface Pattern {
  text: string;
  tag: string;
  /** The elements after the tag. */
  elements: Slot[][];
  fields: EdifactLeaf[];
  /** The constant that comes before any field, by which the segment is known among others with its tag. */
  qualifier: { element: number; component: number; constant: string } | undefined;
}

export function widthOf(field: EdifactLeaf): number | undefined {
  return field.length ?? field.pattern?.[0]?.length;
}

function slotOf(text: string, declared: EdifactLeaf[], keys: KeyPath): Slot {
  if (text === '{#}') return { constant: '', fields: [], counts: true };
  if (!/[{}]/.test(text)) return { constant: text, fields: [], counts: false };
  if (!/^(\{\w+\})+$/.test(text)) throw new LayoutMistake(keys, `"${text}" is neither a constant nor {field}`);
  const fields = text
    .slice(1, -1)
    .split('}{')
    .map((name) => {
      const field = declared.find((candidate) => candidate.name === name);
      if (!field) throw new LayoutMistake(keys, `There is no field "${name}" at this level`);
      return field;
    });
  if (fields.slice(0, -1).some((field) => widthOf(field) === undefined)) {
    throw new LayoutMistake(keys, `Fields side by side, as in "${text}", need a pattern or a length`);
  }
  return { constant: '', fields, counts: false };
}

function qualifierOf(elements: Slot[][]): Pattern['qualifier'] {
  for (const [element, slots] of elements.entries()) {
    for (const [component, { constant, fields, counts }] of slots.entries()) {
      if (constant !== '') return { element: element + 1, component, constant };
      if (counts || fields.length > 0) return undefined;
    }
  }
  return undefined;
}

export function patternOf(text: string, declared: EdifactLeaf[], keys: KeyPath): Pattern {
  const [tag = '', ...written] = text.split('+');
  if (!TAG.test(tag)) throw new LayoutMistake(keys, `"${tag}" is no segment tag`);
  const elements = written.map((element) => element.split(':').map((slot) => slotOf(slot, declared, keys)));
  const fields = elements.flat().flatMap((slot) => slot.fields);
  return { text, tag, elements, fields, qualifier: qualifierOf(elements) };
}
