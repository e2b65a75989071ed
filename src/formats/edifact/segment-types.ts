import type { KeyPath } from '../yaml-file.js';
import { LayoutMistake, type Term, tagCode, termsOf } from './notation.js';

export interface ComponentType {
  numeric: boolean;
  longest: number;
  mandatory: boolean;
}

export interface ElementType {
  components: ComponentType[];
  composite: boolean;
  mandatory: boolean;
  /** How many components it must have, if it has any. */
  least: number;
}

export interface SegmentType {
  elements: ElementType[];
  /** How many elements it must have. */
  least: number;
}

export type SegmentTypes = ReadonlyMap<number, SegmentType>;

/** Of a term that stands for several alike, only the first can be mandatory. */
function unrolled(terms: Term[]): Term[] {
  return terms.flatMap((term) =>
    Array.from({ length: term.most }, (_, index) => ({ ...term, mandatory: term.mandatory && index === 0 })),
  );
}

function leastOf(parts: { mandatory: boolean }[]): number {
  return parts.findLastIndex(({ mandatory }) => mandatory) + 1;
}

function componentOf({ word, mandatory }: Term, keys: KeyPath): ComponentType {
  const [, kind, longest] = /^(an|n)(\d+)$/.exec(word) ?? [];
  if (!kind) throw new LayoutMistake(keys, `"${word}" is no type: write an35 for text, or n6 for a number`);
  return { numeric: kind === 'n', longest: Number(longest), mandatory };
}

function segmentTypeOf(text: string, keys: KeyPath): SegmentType {
  const elements = unrolled(termsOf(text, keys)).map((term): ElementType => {
    const composite = term.members.length > 0;
    const components = (composite ? unrolled(term.members) : [term]).map((member) => componentOf(member, keys));
    return { components, composite, mandatory: term.mandatory, least: leastOf(components) };
  });
  return { elements, least: leastOf(elements) };
}

const compiled = new Map<string, SegmentTypes>();

/** The declared segments, by the code of their tag. */
export function segmentTypesOf(declared: Record<string, string>): SegmentTypes {
  const key = JSON.stringify(declared);
  const types =
    compiled.get(key) ??
    new Map(Object.entries(declared).map(([tag, text]) => [tagCode(tag), segmentTypeOf(text, ['segmentTypes', tag])]));
  compiled.set(key, types);
  return types;
}
