import { tagCode } from '../../formats/edifact/notation.js';
import type { Pattern } from '../../formats/edifact/patterns.js';
import { type Profile, profileOf } from '../../formats/edifact/profile.js';
import type { EdifactDefinition, SingleEdifactDefinition } from '../../formats/schema/edifact.js';
import { IDENTIFIER_NAMES } from './envelope.js';
import type { Segment } from './segment.js';

/** Whether a value is a constant, if letter case and padding do not count. */
export function resembles(text: string, constant: string): boolean {
  return text.trim().toUpperCase() === constant.toUpperCase();
}

/** Whether a segment is the one that a pattern is for. */
export function isOf(segment: Segment, { tag, qualifier }: Pattern): boolean {
  if (segment.code !== tagCode(tag)) return false;
  if (!qualifier) return true;
  const value = segment.valueAt(qualifier.element, qualifier.component);
  return segment.is(value, qualifier.constant) || resembles(segment.text(value), qualifier.constant);
}

/** The parts of an identifier that must be there; the association's code after them may be left out. */
const MANDATORY_PARTS = 4;

function accepts({ identifier, definition }: Profile, given: readonly string[]): boolean {
  return identifier.every((part, index) => {
    const text = given[index] ?? '';
    return resembles(text, part) || (index > 0 && definition.anyVersion) || (index >= MANDATORY_PARTS && text === '');
  });
}

/** The formats that a file's messages may have. */
export class Repertoire {
  readonly profiles: Profile[];
  /** The format that takes any other message whole, if there is one. */
  readonly generic: SingleEdifactDefinition | undefined;
  // Nearly every message is like the one before it, so the last answers are kept.
  #identifier = IDENTIFIER_NAMES.map(() => '');
  #last: { identifier: readonly string[]; opening: Pattern; profiles: Profile[] } | undefined;

  constructor(formats: SingleEdifactDefinition[]) {
    this.profiles = formats.flatMap((format) => profileOf(format) ?? []);
    this.generic = formats.find(({ message }) => message === undefined);
  }

  static of(definition: EdifactDefinition): Repertoire {
    return new Repertoire(definition.members ?? [definition]);
  }

  /** The message identifier in a UNH. */
  identifierIn(segment: Segment): readonly string[] {
    let alike = !segment.set;
    for (let component = 0; alike && component < IDENTIFIER_NAMES.length; component++) {
      alike = segment.is(segment.valueAt(2, component), this.#identifier[component] ?? '');
    }
    if (!alike) this.#identifier = IDENTIFIER_NAMES.map((_, component) => segment.textAt(2, component));
    return this.#identifier;
  }

  /** The profiles for a message with this identifier, and this segment after its UNH. */
  candidates(identifier: readonly string[], segment: Segment): Profile[] {
    const last = this.#last;
    if (last?.identifier === identifier && isOf(segment, last.opening)) return last.profiles;
    const fitting = this.profiles.filter((profile) => accepts(profile, identifier) && isOf(segment, profile.opening));
    const profiles = fitting.filter(({ structure }) => structure === fitting[0]?.structure);
    this.#last = profiles[0] && { identifier, opening: profiles[0].opening, profiles };
    return profiles;
  }
}

/** Among the profiles of one message, those for a transaction in which these were `marked`. */
export function fittingProfiles(candidates: Profile[], marked: ReadonlySet<Profile>): Profile[] {
  if (candidates.length === 1) return candidates;
  const fitting = candidates.filter((profile) => (marked.size > 0 ? marked.has(profile) : !profile.mark));
  return fitting.length > 0 ? fitting : candidates.slice(0, 1);
}
