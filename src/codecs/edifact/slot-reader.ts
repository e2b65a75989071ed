import { type FindingKind, quoted } from '../../model/finding.js';
import { INTAKE } from '../findings.js';
import type { Note } from '../values/notes.js';
import type { Binding, BoundSlot } from './bindings.js';
import type { FieldSpot } from './entry.js';
import { EDIFACT } from './findings.js';
import type { Gathered } from './gathered.js';
import { resembles } from './repertoire.js';
import type { Segment } from './segment.js';
import { Spot } from './spot.js';

/** Takes the values of mapped segments into their frames. */
export class SlotReader {
  #element = 0;
  #component = 0;
  #spot: Spot | undefined;

  constructor(
    private readonly segment: Segment,
    private readonly gathered: Gathered,
  ) {}

  read(binding: Binding): void {
    const { segment } = this;
    const { slots } = binding;
    const elements = Math.max(segment.elements - 1, slots.length);
    this.#spot = undefined;
    for (let element = 1; element <= elements; element++) {
      const expected = slots[element - 1];
      const given = segment.componentsOf(element);
      const first = segment.firsts[element] ?? 0;
      this.#element = element;
      for (let component = 0; component < given || component < (expected?.length ?? 0); component++) {
        const slot = expected?.[component];
        const value = component < given ? first + component : -1;
        this.#component = component;
        if (slot && slot.readers.length > 0) this.#readFields(binding, slot, value);
        else if (slot?.counts) this.#readCount(binding, value);
        else if (!segment.is(value, slot?.constant ?? '')) this.#depart(binding, slot?.constant ?? '', value);
      }
    }
  }

  #readFields(binding: Binding, slot: BoundSlot, value: number): void {
    const { segment, gathered } = this;
    const { frame, mapping } = binding;
    // Most values are those of the message before, and the same text lets a field's reader see that at once.
    if (segment.set || !segment.is(value, slot.last)) slot.last = segment.text(value);
    let start = 0;
    for (const { reader, width } of slot.readers) {
      const text = slot.readers.length === 1 ? slot.last : slot.last.slice(start, width && start + width);
      start += text.length;
      const { name } = reader.field;
      const before = gathered.notes.length;
      const read = reader.read(text, mapping.text, gathered.notes);
      if (gathered.kept || reader.shapesOthers) frame.values[name] = read;
      if ((gathered.kept || reader.shapesOthers) && !frame.parent)
        gathered.spots.push({ name, where: this.#here(binding) });
      if (gathered.notes.length > before) gathered.place(before, this.#here(binding), text);
      if (reader.atOffset && typeof read === 'string') {
        gathered.times.push({ where: this.#here(binding), reader, reading: read, values: frame.values });
      }
    }
  }

  /** Only where a value's time follows from it does its number matter. */
  #readCount(binding: Binding, value: number): void {
    const { count, level } = binding.frame;
    if (!level.list?.timed || this.segment.count(value) === count) return;
    if (this.gathered.notes.some(({ kind }) => kind === EDIFACT.series)) return;
    const text = this.segment.text(value);
    if (/^\s*\d+\s*$/.test(text) && Number(text) === count) {
      this.#note(binding, INTAKE.padding, `${quoted(text)} was read without the spaces around it.`, 'mended', text);
      return;
    }
    const message = `Value ${count} of the series is numbered ${quoted(text)}. Number them from 1, without gaps.`;
    this.#note(binding, EDIFACT.series, message, 'unreadable', text);
  }

  #depart(binding: Binding, constant: string, value: number): void {
    const text = this.segment.text(value);
    const expected = `The profile has ${binding.mapping.text}`;
    if (resembles(text, constant)) {
      const kind = text.trim() === text ? INTAKE.letterCase : INTAKE.padding;
      this.#note(binding, kind, `${quoted(text)} was read as ${quoted(constant)}.`, 'mended', text);
    } else if (constant === '') {
      const message = `${expected}, with no place for ${quoted(text)}, which may change the meaning. Remove it, or add it to the profile.`;
      this.#note(binding, EDIFACT.unmappedElement, message, 'check', text);
    } else if (text === '' && this.#component > 0) {
      this.#note(binding, EDIFACT.omittedConstant, `${expected}; the missing ${constant} was assumed.`, 'mended', text);
    } else {
      const message = `${expected}. Write ${constant} in place of ${quoted(text)}, with values to match.`;
      this.#note(binding, EDIFACT.otherConstant, message, 'unreadable', text);
    }
  }

  #note(binding: Binding, kind: FindingKind, message: string, effect: Note['effect'], text: string): void {
    const { gathered } = this;
    if (!gathered.wants(kind, effect)) return;
    gathered.place(gathered.notes.push({ kind, message, effect }) - 1, this.#here(binding), text);
  }

  #here({ slots }: Binding): FieldSpot {
    const element = this.#element;
    const composite = this.segment.componentsOf(element) > 1 || (slots[element - 1]?.length ?? 0) > 1;
    this.#spot ??= new Spot(this.segment, this.gathered.references);
    return { spot: this.#spot, element, component: composite ? this.#component : undefined };
  }
}
