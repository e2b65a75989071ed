import type { Slot } from '../../formats/edifact/patterns.js';
import { isLevel, type Level, leavesOf, type Mapping, mappingsOf } from '../../formats/edifact/profile.js';
import type { EdifactLeaf, EdifactList, SingleEdifactDefinition } from '../../formats/schema/edifact.js';
import { type DataRecord, isRecord, type Value } from '../../model/document.js';
import { isDay, MINUTE, millisecondsOf, parseInstant } from '../../model/time.js';
import { Zone } from '../../model/zone.js';
import { FORMAT } from '../findings.js';
import { DatePattern } from '../values/date-pattern.js';
import { Problem } from '../values/problem.js';
import { writeValue } from '../values/write-value.js';
import { EDIFACT } from './findings.js';
import type { SegmentWriter } from './segment-writer.js';
import { offsetOf, rememberedInstant } from './times.js';
import { isAtOffset, isMark } from './value-reader.js';

export type Unwritable = (problem: Problem, field: string, value: Value | undefined) => void;

/** What the segments of one header or one record are written with. */
export interface WritingContext {
  definition: SingleEdifactDefinition;
  segments: SegmentWriter;
  /** The header's values, with `messageNumber` and `recordNumber`. */
  known: DataRecord;
  unwritable: Unwritable;
}

export function isAbsent(value: Value | undefined): value is null | undefined | '' {
  return value === null || value === undefined || value === '';
}

/** What is written for a value that was left out; nothing while a part of it is unknown. */
function filling({ filled }: EdifactLeaf, known: DataRecord): string | undefined {
  if (typeof filled !== 'string') return undefined;
  let complete = true;
  const text = filled.replace(/\{(\w+)\}/g, (_, name: string) => {
    complete &&= !isAbsent(known[name]);
    return String(known[name]);
  });
  return complete ? text : undefined;
}

function momentOf(value: Value | undefined): number | undefined {
  const instant = typeof value === 'string' ? parseInstant(value) : undefined;
  return instant === undefined ? undefined : millisecondsOf(instant);
}

/** Writes a message's header or a transaction as its profile lays it out. */
export class LevelWriter {
  readonly #written: string[] = [];
  readonly #offset: number | undefined;

  constructor(private readonly context: WritingContext) {
    const { definition, known } = context;
    const field = definition.headerFields?.find(({ name }) => name === definition.offset);
    this.#offset = field && offsetOf(isAbsent(known[field.name]) ? filling(field, known) : known[field.name]);
  }

  write(level: Level, values: DataRecord): string[] {
    this.#level(level, values, 1);
    this.#restore(values.unmapped);
    return this.#written;
  }

  #level(level: Level, given: DataRecord, number: number): void {
    const values = level.steps.reduce((all, step) => (isLevel(step) ? withPeriod(all, step.list) : all), given);
    const mappings = mappingsOf(level);
    const isGiven = (mapping: Mapping): boolean => mapping.fields.some((field) => this.#says(field, values));
    for (const step of level.steps) {
      if (isLevel(step)) this.#list(step, values, leavesOf(level.fields));
      else {
        const children = mappings.filter(({ parent }) => parent === step);
        const constant = step.fields.length === 0 && children.length === 0;
        const elements = step.elements.map((slots) => slots.map((slot) => this.#slot(slot, values, number)));
        const needed = step === mappings[0] || constant || isGiven(step) || children.some(isGiven);
        if (needed) this.#written.push(this.context.segments.segment(step.tag, elements));
      }
    }
  }

  #list(level: Level, values: DataRecord, siblings: EdifactLeaf[]): void {
    const { list } = level;
    if (!list) return;
    const { unwritable } = this.context;
    const items = isAbsent(values[list.name]) ? [] : values[list.name];
    if (!Array.isArray(items) || !items.every(isRecord)) {
      unwritable(new Problem(FORMAT.invalidValue, 'must be a list of records.'), list.name, items);
      return;
    }
    const step = siblings.find(({ name }) => name === list.timed?.minutes);
    if (list.timed && step)
      this.#checkTimes(items, momentOf(values[list.timed.from]), Number(this.#text(step, values[step.name])));
    for (const [index, item] of items.entries()) this.#level(level, item, index + 1);
  }

  /** On the wire an item has no time but its place, so one that says otherwise would move. */
  #checkTimes(items: DataRecord[], from: number | undefined, minutes: number): void {
    if (from === undefined || !(minutes > 0 && minutes * items.length < Number.MAX_SAFE_INTEGER / 1e9)) return;
    for (const [index, item] of items.entries()) {
      for (const [field, steps] of [['start', index] as const, ['end', index + 1] as const]) {
        const moment = from + steps * minutes * MINUTE;
        const expected = rememberedInstant(moment);
        const given = item[field];
        if (isAbsent(given) || given === expected || momentOf(given) === moment) continue;
        const message = `should be ${expected}. Give a value for each step of the period, in order.`;
        this.context.unwritable(new Problem(EDIFACT.series, message), field, given);
        return;
      }
    }
  }

  #says(field: EdifactLeaf, values: DataRecord): boolean {
    return this.#text(field, values[field.name]) !== '';
  }

  #slot({ constant, counts, fields }: Slot, values: DataRecord, number: number): string {
    const { segments, unwritable } = this.context;
    if (counts) return String(number);
    if (fields.length === 0) return String(segments.value(constant));
    const texts = fields.map((field) => {
      const text = this.#text(field, values[field.name]);
      const released = text instanceof Problem ? text : segments.value(text);
      if (!(released instanceof Problem)) return released;
      unwritable(released, field.name, values[field.name]);
      return '';
    });
    return texts.join('');
  }

  #text(field: EdifactLeaf, given: Value | undefined): string | Problem {
    const { definition, known, segments } = this.context;
    const value = isAbsent(given) ? filling(field, known) : given;
    if (value === undefined && field.filled !== undefined) return '';
    if (value !== undefined && isAtOffset(field, definition)) return this.#time(field, value);
    const text = writeValue(value, field, undefined);
    if (text instanceof Problem) return text;
    if (isMark(field) && text !== (field.yes ?? 'yes')) return '';
    return field.type === 'decimal' && segments.delimiters.decimal === ',' ? text.replace('.', ',') : text;
  }

  #time({ type, pattern: [written = ''] = [] }: EdifactLeaf, value: Value): string | Problem {
    const { zone = 'UTC' } = this.context.definition;
    const day = type === 'date' && typeof value === 'string' && isDay(value) ? value : undefined;
    const moment = momentOf(type === 'date' ? day && Zone.of(zone).startOf(day) : value);
    if (moment === undefined) {
      const form = type === 'date' ? 'date. Write it as yyyy-MM-dd' : 'time. Write it as yyyy-MM-ddTHH:mm:ssZ';
      return new Problem(FORMAT.invalidValue, `is not a ${form}.`);
    }
    if (this.#offset === undefined) return new Problem(FORMAT.doesNotFit, 'needs an offset from UTC such as +0100.');
    const pattern = DatePattern.of(written);
    const text = pattern.write(moment + this.#offset);
    const exact = pattern.read(text) === moment + this.#offset;
    return exact ? text : new Problem(FORMAT.doesNotFit, `cannot be written exactly as ${written}.`);
  }

  /** Puts the segments that the profile does not map back where they stood. */
  #restore(unmapped: Value | undefined): void {
    const { segments, unwritable } = this.context;
    for (const item of isAbsent(unmapped) ? [] : [unmapped].flat()) {
      const position = isRecord(item) ? Number(item.position) : 0;
      const text = isRecord(item) && position >= 1 ? segments.raw(item.segment) : MISSHAPEN;
      if (text instanceof Problem) unwritable(text, 'unmapped', item);
      else this.#written.splice(position - 1, 0, text);
    }
  }
}

const MISSHAPEN = new Problem(FORMAT.invalidValue, 'must have a position, from 1, and a segment.');

/** A period that was left out is that of the items. */
function withPeriod(values: DataRecord, list: EdifactList | undefined): DataRecord {
  const items = list && values[list.name];
  if (!list?.timed || !Array.isArray(items)) return values;
  const [first, last] = [items[0], items.at(-1)].filter(isRecord);
  const own = (name: string): Value | undefined => (isAbsent(values[name]) ? undefined : values[name]);
  const from = own(list.timed.from) ?? first?.start ?? null;
  const to = own(list.timed.to) ?? last?.end ?? null;
  return { ...values, [list.timed.from]: from, [list.timed.to]: to };
}
