import { isList } from '../../formats/edifact/profile.js';
import type { EdifactField, EdifactLeaf, SingleEdifactDefinition } from '../../formats/schema/edifact.js';
import { quoted } from '../../model/finding.js';
import { DAY, dayAt } from '../../model/time.js';
import { Zone } from '../../model/zone.js';
import { FORMAT, INTAKE } from '../findings.js';
import { TWO_WAY_NUMBER } from '../values/conventions.js';
import { FieldReader, type Scalar } from '../values/field-reader.js';
import type { Note } from '../values/notes.js';
import { EDIFACT } from './findings.js';
import { rememberedInstant, rememberedMoment, shownWall } from './times.js';

/** What reading a value needs to know of the interchange around it. */
export interface Surroundings {
  /** The one decimal mark that UNA allows; absent when both will do. */
  decimalMark: string | undefined;
  /** We wrote the file from a back office's document, which may be still to be addressed. */
  drafted: boolean;
}

/** Whether a field is written as a time at the message's offset from UTC. */
export function isAtOffset({ type, pattern }: EdifactLeaf, { offset, zone }: SingleEdifactDefinition): boolean {
  const dayWithTime = type === 'date' && zone !== undefined && /hh/i.test(pattern?.[0] ?? '');
  return offset !== undefined && (type === 'instant' || dayWithTime);
}

/** A yes that is given by a code, and a no by its absence. */
export function isMark({ type, no }: EdifactLeaf): boolean {
  return type === 'boolean' && no === undefined;
}

/** Whether other values are read by this field: it is the offset of the times, or a part of a series' period. */
export function shapesOthers(name: string, { offset, fields = [] }: SingleEdifactDefinition): boolean {
  const isPeriodIn = (field: EdifactField): boolean =>
    isList(field) && (Object.values(field.timed ?? {}).includes(name) || field.fields.some(isPeriodIn));
  return name === offset || fields.some(isPeriodIn);
}

function passesAnyUnsigned(field: EdifactLeaf): boolean {
  const onlySign = (field.checks ?? []).every(
    ({ min, max, oneOf, checkDigits }) => min === '0' && max === undefined && !oneOf && !checkDigits,
  );
  return (
    field.type === 'decimal' &&
    onlySign &&
    [field.values, field.constant, field.impliedDecimals, field.empty].every((rule) => rule === undefined)
  );
}

/** Meters write a fixed number of decimals, and a number's shortest form is much the quickest to read. */
function withoutLastZeros(text: string): string {
  return /^\d{1,15}\.\d{0,15}0$/.test(text) ? text.replace(/\.?0+$/, '') : text;
}

const USUAL_DIGITS = 15;

/** Reads and checks one field of a profile through one file. */
export class ValueReader {
  /** It is read as a clock's reading, which `resolve` turns into its value once the offset is known. */
  readonly atOffset: boolean;
  readonly shapesOthers: boolean;
  /** For a field that takes any unsigned number up to this size. */
  readonly plainNumber: { field: string; digits: number; decimals: number } | undefined;
  readonly #reader: FieldReader;
  readonly #zone: Zone | undefined;

  constructor(
    readonly field: EdifactLeaf,
    definition: SingleEdifactDefinition,
    private readonly surroundings: Surroundings,
  ) {
    this.atOffset = isAtOffset(field, definition);
    this.shapesOthers = shapesOthers(field.name, definition);
    this.#zone = definition.zone === undefined ? undefined : Zone.of(definition.zone);
    this.#reader = new FieldReader({ ...field, required: false, type: this.atOffset ? 'datetime' : field.type }, {});
    const { name, digits = USUAL_DIGITS, decimals = USUAL_DIGITS, maxDecimals = decimals } = field;
    this.plainNumber = passesAnyUnsigned(field) ? { field: name, digits, decimals: maxDecimals } : undefined;
  }

  /** The value; or null, with a note unless it may be absent. `where` is the segment that should have had it. */
  read(text: string, where: string, notes: Note[]): Scalar {
    const { field } = this;
    const written = field.type === 'decimal' ? this.#withPoint(text, notes) : text;
    if (written === undefined) return null;
    const value = this.#reader.read(field.type === 'decimal' ? withoutLastZeros(written) : written, notes);
    if (value !== null || text.trim() !== '') return value;
    if (field.required) notes.push(this.#absence(where));
    return isMark(field) ? false : null;
  }

  /** The instant or the day for a clock's reading at an offset. */
  resolve(reading: string, offset: number, notes: Note[]): Scalar {
    const { name, type } = this.field;
    const wall = rememberedMoment(reading);
    if (type === 'instant' || !this.#zone) return rememberedInstant(wall - offset);
    const local = this.#zone.wallAt(wall - offset);
    if (local % DAY === 0) return dayAt(local);
    const subject = `${name} is ${shownWall(local)} in ${this.#zone.name}`;
    if (wall % DAY === 0) {
      const message = `${subject}; it was read as the start of ${dayAt(wall)}.`;
      notes.push({ kind: EDIFACT.midnight, message, field: name, effect: 'mended' });
      return dayAt(wall);
    }
    const message = `${subject}. It must be the start of a day there.`;
    notes.push({ kind: FORMAT.invalidTime, message, field: name, effect: 'unreadable' });
    return null;
  }

  #absence(where: string): Note {
    const { name: field, filled } = this.field;
    if (filled !== undefined && this.surroundings.drafted) {
      return { kind: EDIFACT.unaddressed, message: unaddressed(field), field, effect: 'mended' };
    }
    const message = `${field} is missing. Give it as ${where}.`;
    return { kind: FORMAT.required, message, field, effect: filled === undefined ? 'unreadable' : 'check' };
  }

  /** EDIFACT groups no thousands, so a comma is decimal. Where commas are the rule, a point is less sure. */
  #withPoint(text: string, notes: Note[]): string | undefined {
    const { decimalMark } = this.surroundings;
    const field = this.field.name;
    if (decimalMark === ',' && text.includes('.')) {
      const subject = `${field} ${quoted(text)} has a point, though UNA gives a decimal comma`;
      if (TWO_WAY_NUMBER.test(text.trim().replace(/^-/, ''))) {
        const message = `${subject}: it may group thousands. Write it with a comma, or without.`;
        notes.push({ kind: INTAKE.ambiguousNumber, message, field, effect: 'unreadable' });
        return undefined;
      }
      notes.push({
        kind: INTAKE.decimalComma,
        message: `${subject}; it was read as decimal.`,
        field,
        effect: 'mended',
      });
    } else if (decimalMark === '.' && text.includes(',')) {
      const message = `${field} ${quoted(text)} has a decimal comma, which was read as a point.`;
      notes.push({ kind: INTAKE.decimalComma, message, field, effect: 'mended' });
    }
    return text.replace(',', '.');
  }
}

export function unaddressed(what: string): string {
  return `The document has no ${what}. The gateway fills in such values when it sends it; to send it otherwise, give them.`;
}
