import type {
  EdifactField,
  EdifactLeaf,
  EdifactList,
  EdifactStep,
  SingleEdifactDefinition,
} from '../schema/edifact.js';
import type { KeyPath } from '../yaml-file.js';
import { LayoutMistake, tagCode } from './notation.js';
import { type Pattern, patternOf } from './patterns.js';
import { type Station, type Structure, structureOf } from './structure.js';

/** A profile's segment, at its place in the message's table. */
export interface Mapping extends Pattern {
  station: Station;
  /** The segment that starts its group: CAV has a meaning only after the right CCI. */
  parent: Mapping | undefined;
}

/** The header of a message, a transaction, or an item of a list. */
export interface Level {
  /** Absent for the header and the transaction. */
  list: EdifactList | undefined;
  fields: EdifactField[];
  steps: (Mapping | Level)[];
}

export interface Profile {
  definition: SingleEdifactDefinition;
  identifier: string[];
  structure: Structure;
  header: Level;
  transaction: Level;
  /** The segment after UNH. */
  opening: Mapping;
  /** The segment that starts a transaction. */
  trigger: Mapping;
  /** The segment that tells its transactions from those of another format in the same message. */
  mark: Mapping | undefined;
}

export function isLevel(step: Mapping | Level): step is Level {
  return 'steps' in step;
}

export function isList(field: EdifactField): field is EdifactList {
  return 'fields' in field;
}

export function leavesOf(fields: EdifactField[]): EdifactLeaf[] {
  return fields.flatMap((field) => (isList(field) ? [] : [field]));
}

export function mappingsOf({ steps }: Level): Mapping[] {
  return steps.flatMap((step) => (isLevel(step) ? [] : [step]));
}

/** Takes a profile's segments through the message's table, as a message would go. */
class Placing {
  #station: Station;
  readonly #placed: Mapping[] = [];

  constructor(structure: Structure) {
    this.#station = structure.start;
  }

  level(steps: EdifactStep[], fields: EdifactField[], keys: KeyPath, list?: EdifactList): Level {
    const placed = steps.map((step, index) => this.#step(step, fields, [...keys, index]));
    const level = { list, fields, steps: placed };
    const used = placed.flatMap((step): (EdifactField | undefined)[] => (isLevel(step) ? [step.list] : step.fields));
    for (const field of fields) {
      const count = used.filter((other) => other === field).length;
      if (count !== 1) throw new LayoutMistake(keys, `"${field.name}" must have one place here, and has ${count}`);
    }
    return level;
  }

  #step(step: EdifactStep, fields: EdifactField[], keys: KeyPath): Mapping | Level {
    if (typeof step === 'string') return this.#place(patternOf(step, leavesOf(fields), keys), keys);
    const list = fields.filter(isList).find(({ name }) => name === step.each);
    if (!list) throw new LayoutMistake([...keys, 'each'], `There is no list "${step.each}" at this level`);
    if (typeof step.segments[0] !== 'string') throw new LayoutMistake(keys, 'An item starts with a segment');
    if (list.timed) checkTimed(list.timed, leavesOf(fields), keys);
    return this.level(step.segments, list.fields, [...keys, 'segments'], list);
  }

  #place(pattern: Pattern, keys: KeyPath): Mapping {
    const station = this.#station.moves.get(tagCode(pattern.tag))?.to;
    if (!station) throw new LayoutMistake(keys, `The message has no ${pattern.tag} after ${this.#station.tag}`);
    const { text, tag, elements, fields, qualifier } = pattern;
    const mapping = {
      text,
      tag,
      elements,
      fields,
      qualifier,
      station,
      parent: this.#placed.findLast((other) => other.station === station.parent),
    };
    this.#station = station;
    this.#placed.push(mapping);
    return mapping;
  }
}

function checkTimed(timed: NonNullable<EdifactList['timed']>, fields: EdifactLeaf[], keys: KeyPath): void {
  for (const [key, name] of Object.entries(timed)) {
    const type = key === 'minutes' ? 'integer' : 'instant';
    if (!fields.some((field) => field.name === name && field.type === type && field.required)) {
      throw new LayoutMistake(keys, `A timed list needs "${name}" beside it, as a required ${type}`);
    }
  }
}

function compile(definition: SingleEdifactDefinition, message: string): Profile {
  const { structures, headerSegments = [], headerFields = [], fields = [], recognisedBy } = definition;
  const identifier = message.split(':');
  const structure = structureOf(structures, identifier);
  if (!structure) throw new LayoutMistake(['message'], `\`structures\` has no table for ${message}`);
  const placing = new Placing(structure);
  const header = placing.level(headerSegments, headerFields, ['headerSegments']);
  const transaction = placing.level(definition.transaction ?? [], fields, ['transaction']);
  const [trigger] = transaction.steps;
  if (!trigger || isLevel(trigger)) throw new LayoutMistake(['transaction'], 'A transaction starts with a segment');
  const mark = mappingsOf(transaction).find(({ text }) => recognisedBy && text.startsWith(recognisedBy));
  if (recognisedBy && !mark) throw new LayoutMistake(['recognisedBy'], 'No segment of the transaction starts so');
  const opening = mappingsOf(header)[0] ?? trigger;
  return { definition, identifier, structure, header, transaction, opening, trigger, mark };
}

const compiled = new WeakMap<SingleEdifactDefinition, Profile>();

/** A format's profile; none for a format whose records are whole messages. */
export function profileOf(definition: SingleEdifactDefinition): Profile | undefined {
  if (definition.message === undefined) return undefined;
  const profile = compiled.get(definition) ?? compile(definition, definition.message);
  compiled.set(definition, profile);
  return profile;
}
