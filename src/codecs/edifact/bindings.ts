import { type Slot, widthOf } from '../../formats/edifact/patterns.js';
import { isLevel, isList, type Level, type Mapping, mappingsOf } from '../../formats/edifact/profile.js';
import type { SingleEdifactDefinition } from '../../formats/schema/edifact.js';
import type { DataRecord } from '../../model/document.js';
import type { Spot } from './spot.js';
import { isMark, type Surroundings, shapesOthers, ValueReader } from './value-reader.js';

/** One component of a mapped segment, with the readers of its fields. */
export interface BoundSlot extends Pick<Slot, 'constant' | 'counts'> {
  readers: { reader: ValueReader; width: number | undefined }[];
  /** The text that it last held. */
  last: string;
}

/** A profile's segment, with what one reading of one file needs for it. */
export interface Binding {
  mapping: Mapping;
  frame: Frame;
  slots: BoundSlot[][];
  /** It starts an item of its frame's list. */
  startsItem: boolean;
  /** The `serial` of the item in which it last came. */
  seenIn: number;
}

/** The record or the list item that is being read at one level of a profile. */
export class Frame {
  /** Goes up with each new item, so that nothing need be cleared. */
  serial = 0;
  open = false;
  values: DataRecord = {};
  /** How many items the list has had in the parent's item. */
  count = 0;
  /** The item's first segment, where the finding goes if another is missing. */
  start: Spot | undefined;
  readonly bindings: Binding[];
  /** The segments whose absence is a fault, or gives a default. */
  readonly expected: Binding[];
  readonly children: Frame[];
  readonly #blank: DataRecord;
  /** The values that are needed even to check an item. */
  readonly #shaping: string[];

  constructor(
    readonly level: Level,
    readonly parent: Frame | undefined,
    definition: SingleEdifactDefinition,
    surroundings: Surroundings,
  ) {
    const bind = ({ constant, counts, fields }: Slot): BoundSlot => ({
      constant,
      counts,
      last: '',
      readers: fields.map((field) => ({
        reader: new ValueReader(field, definition, surroundings),
        width: field === fields.at(-1) ? undefined : widthOf(field),
      })),
    });
    const mappings = mappingsOf(level);
    this.bindings = mappings.map((mapping) => ({
      mapping,
      frame: this,
      slots: mapping.elements.map((slots) => slots.map(bind)),
      startsItem: parent !== undefined && mapping === mappings[0],
      seenIn: -1,
    }));
    this.expected = this.bindings.filter(({ mapping, startsItem }) => !startsItem && isExpected(mapping, mappings));
    this.children = level.steps.filter(isLevel).map((inner) => new Frame(inner, this, definition, surroundings));
    this.#shaping = level.fields.map(({ name }) => name).filter((name) => shapesOthers(name, definition));
    this.#blank = Object.fromEntries([
      ...(level.list?.timed ? ['start', 'end'] : []).map((name) => [name, null]),
      ...level.fields.map((field) => [field.name, !isList(field) && isMark(field) ? false : null]),
    ]);
  }

  /** This frame and all below it. */
  get all(): Frame[] {
    return [this, ...this.children.flatMap((child) => child.all)];
  }

  blankItem(): DataRecord {
    return { ...this.#blank };
  }

  /** Starts a new item. One that is not `kept` is only checked, and gets no object. */
  begin(kept: boolean): void {
    this.serial += 1;
    this.count += 1;
    this.open = true;
    if (kept) this.values = this.blankItem();
    else for (const name of this.#shaping) this.values[name] = null;
    for (const child of this.children) {
      child.count = 0;
      if (kept && child.level.list) this.values[child.level.list.name] = [];
    }
  }
}

/** A segment of constants only, such as a unit, must be there, unless it merely starts a group. */
function isExpected(mapping: Mapping, siblings: Mapping[]): boolean {
  if (mapping.fields.length === 0) return !siblings.some(({ parent }) => parent === mapping);
  return mapping.fields.some((field) => field.required || field.default !== undefined);
}
