import type { Level, Mapping } from '../../formats/edifact/profile.js';
import { segmentTypesOf } from '../../formats/edifact/segment-types.js';
import type { Station } from '../../formats/edifact/structure.js';
import type { SingleEdifactDefinition } from '../../formats/schema/edifact.js';
import { type DataRecord, isRecord } from '../../model/document.js';
import type { Place } from '../../model/finding.js';
import { FORMAT } from '../findings.js';
import type { Note } from '../values/notes.js';
import { type Binding, Frame } from './bindings.js';
import { EDIFACT } from './findings.js';
import { Gathered } from './gathered.js';
import { ItemRun } from './item-run.js';
import { isOf } from './repertoire.js';
import type { Segment } from './segment.js';
import { seriesMisfit, stepsOf } from './series.js';
import { SlotReader } from './slot-reader.js';
import { type References, Spot } from './spot.js';
import type { StructureWalk } from './structure-walk.js';
import type { Tape } from './tape.js';
import { rememberedInstant } from './times.js';
import type { Surroundings } from './value-reader.js';

/** Reads the headers, or the transactions, of one profile: segments go in, and named values come out. */
export class LevelReader {
  readonly #root: Frame;
  /** By the index of a station: its bindings, and for one that starts a group, the mapping that last started it. */
  readonly #bindings: Binding[][] = [];
  readonly #groups: (Mapping | undefined)[] = [];
  #gathered = new Gathered({}, false);
  #slots: SlotReader | undefined;
  #unmapped: DataRecord[] = [];
  #segments = 0;
  /** The runs, by the binding after which each may start; and the one that may start now. */
  readonly #runs = new Map<Binding | undefined, ItemRun>();
  #last: Binding | undefined;

  constructor(
    level: Level,
    definition: SingleEdifactDefinition,
    private readonly surroundings: Surroundings,
  ) {
    this.#root = new Frame(level, undefined, definition, surroundings);
    for (const frame of this.#root.children) {
      const run = new ItemRun(frame, segmentTypesOf(definition.segmentTypes));
      if (run.bindings.length > 0) this.#runs.set(run.bindings.at(-1), run);
    }
    for (const binding of this.#root.all.flatMap((frame) => frame.bindings)) {
      const { index } = binding.mapping.station;
      this.#bindings[index] = [...(this.#bindings[index] ?? []), binding];
    }
  }

  get values(): DataRecord {
    return this.#root.values;
  }

  begin(start: Spot, references: References, kept: boolean): void {
    this.#gathered = new Gathered(references, kept);
    this.#slots = undefined;
    this.#unmapped = [];
    this.#segments = 0;
    this.#root.begin(kept);
    this.#root.start = start;
  }

  /** Takes a segment, and answers what the profile knows it as. `station` is absent for one that is out of place. */
  take(segment: Segment, station: Station | undefined): Mapping | undefined {
    const binding = station && this.#bindingOf(segment, station);
    this.#segments += 1;
    this.#last = binding;
    if (station?.startsGroup) this.#groups[station.index] = binding?.mapping;
    if (!binding) {
      this.#keep(segment, station);
      return undefined;
    }
    const { frame } = binding;
    if (binding.startsItem) this.#beginItem(frame, segment);
    if (binding.seenIn === frame.serial) {
      const message = `${binding.mapping.text} is given twice. Remove one.`;
      this.#gathered.note({
        kind: EDIFACT.repeatedSegment,
        message,
        effect: 'unreadable',
        place: this.#placeOf(segment),
      });
    } else {
      binding.seenIn = frame.serial;
      this.#slots ??= new SlotReader(segment, this.#gathered);
      this.#slots.read(binding);
    }
    return binding.mapping;
  }

  /** Takes as many plain items as follow the segment that was just taken, and answers how many segments they have. */
  takeRun(tape: Tape, { delimiters }: Segment, walk: StructureWalk): number {
    const run = this.#last?.frame.parent && this.#runs.get(this.#last);
    const station = run?.bindings[0]?.mapping.station;
    if (!run || !station || run.bindings.some(({ seenIn, frame }) => seenIn !== frame.serial)) return 0;
    const { frame, bindings } = run;
    const items = this.#gathered.kept ? [] : undefined;
    const count = run.read(tape, delimiters, this.surroundings.decimalMark ?? '.', walk.roomAt(station), items);
    if (count === 0) return 0;
    walk.repeat(station, count);
    frame.count += count;
    frame.serial += 1;
    for (const binding of bindings) binding.seenIn = frame.serial;
    for (const item of items ?? []) this.#addItem(frame, item);
    this.#segments += count * bindings.length;
    return count * bindings.length;
  }

  /** Completes the values. `offset` is that of the message's times, if it is known. */
  end(offset: number | undefined): Gathered {
    const gathered = this.#gathered;
    for (const time of gathered.times) {
      const before = gathered.notes.length;
      const value = offset === undefined ? null : time.reader.resolve(time.reading, offset, gathered.notes);
      if (gathered.kept || time.reader.shapesOthers) time.values[time.reader.field.name] = value;
      if (gathered.notes.length > before) gathered.place(before, time.where, time.reading);
    }
    this.#close(this.#root);
    if (gathered.kept) this.#root.values.unmapped = this.#unmapped.length > 0 ? this.#unmapped : null;
    return gathered;
  }

  #bindingOf(segment: Segment, station: Station): Binding | undefined {
    const bindings = this.#bindings[station.index];
    if (!bindings) return undefined;
    const parent = station.parent && this.#groups[station.parent.index];
    for (const binding of bindings) {
      const { qualifier } = binding.mapping;
      const exact =
        !qualifier || segment.is(segment.valueAt(qualifier.element, qualifier.component), qualifier.constant);
      if (exact && fits(binding, parent)) return binding;
    }
    return bindings.find((binding) => fits(binding, parent) && isOf(segment, binding.mapping));
  }

  #keep(segment: Segment, station: Station | undefined): void {
    const gathered = this.#gathered;
    if (gathered.kept) this.#unmapped.push({ position: this.#segments, segment: segment.raw() });
    if (!station || !gathered.wants(EDIFACT.unmappedSegment, 'mended')) return;
    const message = `The profile has no field for this ${station.tag}. It is kept under "unmapped", as is any other such segment, and no rule reads it.`;
    gathered.note({ kind: EDIFACT.unmappedSegment, message, effect: 'mended', place: this.#placeOf(segment) });
  }

  #beginItem(frame: Frame, segment: Segment): void {
    const { kept, references } = this.#gathered;
    if (frame.open) this.#close(frame);
    frame.begin(kept);
    frame.start = new Spot(segment, references);
    if (kept) this.#addItem(frame, frame.values);
  }

  #addItem(frame: Frame, item: DataRecord): void {
    const items = frame.level.list && frame.parent?.values[frame.level.list.name];
    if (Array.isArray(items)) items.push(item);
    frame.values = item;
  }

  #close(frame: Frame): void {
    frame.open = false;
    for (const binding of frame.expected) if (binding.seenIn !== frame.serial) this.#miss(binding);
    for (const child of frame.children) {
      if (child.open) this.#close(child);
      this.#endList(child, frame);
    }
  }

  #miss({ mapping, slots, frame }: Binding): void {
    const notes: Note[] = [];
    for (const { reader } of slots.flat().flatMap(({ readers }) => readers)) {
      frame.values[reader.field.name] = reader.read('', mapping.text, notes);
    }
    if (mapping.fields.length === 0) {
      notes.push({
        kind: EDIFACT.missingSegment,
        message: `${mapping.text} is missing. Add it.`,
        effect: 'unreadable',
      });
    }
    for (const note of notes) this.#noteOn(frame, note);
  }

  #endList({ level: { list }, count }: Frame, parent: Frame): void {
    if (!list) return;
    const field = list.name;
    if (list.required && count === 0) {
      const message = `There are no ${field}. Give at least one.`;
      this.#noteOn(parent, { kind: FORMAT.required, message, field, effect: 'unreadable' });
      return;
    }
    const steps = list.timed && stepsOf(parent.values, list.timed);
    const message = steps && seriesMisfit(steps, count);
    if (message) this.#noteOn(parent, { kind: EDIFACT.series, message, field, effect: 'unreadable' });
    const items = parent.values[field];
    if (!steps || message || !Array.isArray(items)) return;
    for (const [index, item] of items.filter(isRecord).entries()) {
      item.start = rememberedInstant(steps.from + index * steps.step);
      item.end = rememberedInstant(steps.from + (index + 1) * steps.step);
    }
  }

  #noteOn({ start }: Frame, note: Note): void {
    this.#gathered.note({ ...note, place: { ...start?.place(), ...(note.field && { field: note.field }) } });
  }

  #placeOf(segment: Segment): Place {
    return new Spot(segment, this.#gathered.references).place();
  }
}

/** A segment has its meaning only in the group that the profile puts it in, and in an item that has begun. */
function fits({ mapping, frame, startsItem }: Binding, parent: Mapping | undefined): boolean {
  return mapping.parent === parent && (startsItem ? frame.parent?.open === true : frame.open);
}
