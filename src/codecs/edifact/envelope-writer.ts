import { type DataRecord, isRecord, type Value } from '../../model/document.js';
import { FORMAT } from '../findings.js';
import { Problem } from '../values/problem.js';
import { writeValue } from '../values/write-value.js';
import { characterSetOf } from './character-sets.js';
import { delimitersOf, isSoundAdvice, USUAL_ADVICE } from './delimiters.js';
import { type Names, UNB_NAMES } from './envelope.js';
import { isAbsent, type Unwritable } from './level-writer.js';
import { SegmentWriter } from './segment-writer.js';

/** What a header may leave unsaid. */
const USUAL: DataRecord = { syntax: 'UNOC', syntaxVersion: '3' };
const OTHER_KEY = /^(UN[BH])\.([2-9]|[1-9]\d)\.([1-9]\d?)$/;

const BAD_ADVICE = new Problem(FORMAT.invalidValue, `must be six service characters, such as ${USUAL_ADVICE}`);
const BAD_OTHERS = new Problem(FORMAT.invalidValue, 'must hold values under positions such as UNB.7.1.');

/** An envelope's first segment, and the reference that its trailer repeats. Both are ready for the wire. */
export interface Head {
  text: string;
  reference: string;
}

/** Writes the service segments for the records that have one header. */
export class EnvelopeWriter {
  readonly segments: SegmentWriter;
  readonly #header: DataRecord;
  readonly #advice: string | null;

  /** `asGiven` is for an interchange that was read whole: it gets no UNA that it did not have. */
  constructor(
    header: DataRecord,
    asGiven: boolean,
    private readonly unwritable: Unwritable,
  ) {
    const given = Object.entries(header).filter(([, value]) => !isAbsent(value));
    this.#header = { ...USUAL, ...Object.fromEntries(given) };
    const { una, syntax, syntaxVersion } = this.#header;
    const version = String(syntaxVersion);
    const sound = typeof una === 'string' && isSoundAdvice(una, version);
    if (una !== undefined && !sound) unwritable(BAD_ADVICE, 'una', una);
    this.#advice = sound ? una : null;
    if (!sound && !asGiven && isAbsent(header.syntax)) this.#advice = USUAL_ADVICE;
    const set = characterSetOf(String(syntax));
    this.segments = new SegmentWriter(delimitersOf(this.#advice, version), set, asGiven);
  }

  interchange(): Head {
    const elements = this.#elements('UNB', UNB_NAMES, this.#header);
    const advice = this.#advice === null ? '' : `UNA${this.#advice}`;
    return { text: advice + this.segments.segment('UNB', elements), reference: elements[4]?.[0] ?? '' };
  }

  group(): Head | undefined {
    const { group } = this.#header;
    if (group === undefined) return undefined;
    const text = this.segments.raw(Array.isArray(group) ? ['UNG', ...group] : group, true);
    if (!(text instanceof Problem) && Array.isArray(group)) return { text, reference: this.#text('group', group[4]) };
    this.unwritable(new Problem(FORMAT.invalidValue, 'must list the elements of UNG.'), 'group', group);
    return undefined;
  }

  message(names: Names, values: DataRecord): Head {
    const elements = this.#elements('UNH', names, values);
    return { text: this.segments.segment('UNH', elements), reference: elements[0]?.[0] ?? '' };
  }

  trailer(tag: string, count: number, { reference }: Head): string {
    return this.segments.segment(tag, [[String(count)], [reference]]);
  }

  #elements(tag: string, names: Names, values: DataRecord): string[][] {
    const elements = names.map((components) => components.map((name) => this.#text(name, values[name])));
    const { otherElements = {} } = this.#header;
    for (const [key, value] of isRecord(otherElements)
      ? Object.entries(otherElements)
      : [['', otherElements] as const]) {
      const [, owner, element, component] = OTHER_KEY.exec(key) ?? [];
      if (!owner && tag === 'UNB') this.unwritable(BAD_OTHERS, 'otherElements', otherElements);
      if (owner !== tag) continue;
      while (elements.length < Number(element) - 1) elements.push([]);
      const components = elements[Number(element) - 2] ?? [];
      while (components.length < Number(component)) components.push('');
      components[Number(component) - 1] = this.#text(key, value);
    }
    return elements;
  }

  /** A flag may be given as true or false. */
  #text(name: string, value: Value | undefined): string {
    const flag = name === 'test' || name === 'acknowledge' ? /^(?:(true)|false)$/i.exec(String(value)) : null;
    if (flag) return flag[1] ? '1' : '';
    const text = writeValue(value, { name, type: 'text' }, undefined);
    const released = text instanceof Problem ? text : this.segments.value(text);
    if (!(released instanceof Problem)) return released;
    this.unwritable(released, name, value);
    return '';
  }
}
