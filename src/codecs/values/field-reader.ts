import type { ValueField } from '../../formats/schema/field.js';
import { quoted } from '../../model/finding.js';
import { FORMAT, INTAKE } from '../findings.js';
import { type Checker, checkersOf, namedKind } from './checks.js';
import type { Mend, ValueContext } from './context.js';
import { isSame, Memo } from './memo.js';
import type { Note } from './notes.js';
import { readNumber } from './numbers.js';
import { Problem } from './problem.js';
import { spreadsheetErrorIn } from './spreadsheet-errors.js';
import { OTHER_CASE, readBoolean, readText } from './texts.js';
import { isTimeType, readTime } from './times.js';

export type Scalar = string | number | boolean | null;

const PADDED = new Problem(INTAKE.padding, 'was read without the spaces around it.');

/** What the readers of one field have in common, from file to file. */
interface Shared {
  checkers: Checker[];
  clean: Memo<string, Scalar>;
}

const SHARED = new WeakMap<ValueField, Shared>();

function sharedBy(field: ValueField): Shared {
  let shared = SHARED.get(field);
  if (!shared) {
    shared = { checkers: checkersOf(field), clean: new Memo() };
    SHARED.set(field, shared);
  }
  return shared;
}

/**
 * Reads and checks one field's values through one file. A value that was clean, or only warned of,
 * is remembered: an identifier is checked once for its run of rows, and a time label once for the file.
 */
export class FieldReader {
  readonly #checkers: Checker[];
  readonly #clean: Memo<string, Scalar>;
  readonly #remembersMany: boolean;
  #lastText: string | undefined;
  #lastValue: Scalar = null;
  #lastNotes: Note[] | undefined;

  constructor(
    readonly field: ValueField,
    private readonly context: ValueContext,
  ) {
    const { checkers, clean } = sharedBy(field);
    this.#checkers = checkers;
    // What a typed value means can depend on the rest of its file; in a market file it means the same in every one.
    this.#clean = context.typed ? new Memo() : clean;
    this.#remembersMany = isTimeType(field.type) || field.type === 'code';
  }

  /** The value, or null with a note when it cannot be read. */
  read(text: string, notes: Note[]): Scalar {
    if (isSame(text, this.#lastText)) {
      if (this.#lastNotes)
        notes.push(...this.#lastNotes.filter((note) => note.refuses !== false && note.effect !== 'mended'));
      return this.#lastValue;
    }
    const known = this.#remembersMany ? this.#clean.get(text) : undefined;
    if (known !== undefined) return known;

    const before = notes.length;
    const value = this.#decode(text, notes);
    if (this.context.conventions?.wanted) return value;
    this.#lastText = text;
    this.#lastValue = value;
    this.#lastNotes = notes.length > before ? notes.slice(before) : undefined;
    if (this.#remembersMany && !this.#lastNotes) this.#clean.set(text, value);
    return value;
  }

  #decode(written: string, notes: Note[]): Scalar {
    const { field } = this;
    if (field.type === 'filler') return null;
    const trimmed = written.trim();
    const note = ({ kind, message }: Problem, effect: Note['effect']): void => {
      const subject = trimmed === '' ? field.name : `${field.name} ${quoted(trimmed)}`;
      notes.push({ kind, message: `${subject} ${message}`, field: field.name, effect });
    };
    const mend: Mend = (problem) => note(problem, 'mended');
    if (trimmed.length < written.length && !this.context.typed) mend(PADDED);

    const value = this.#convert(trimmed === '' ? (field.default ?? '') : trimmed, mend);
    if (value instanceof Problem) {
      const general = value.kind.code.startsWith('format.');
      note(new Problem(namedKind(general ? field.finding : undefined, value.kind), value.message), 'unreadable');
      return null;
    }
    if (value === null) return null;
    for (const checker of this.#checkers) {
      const problem = checker(String(value));
      if (problem) note(problem, 'check');
    }
    return value;
  }

  #convert(text: string, mend: Mend): Scalar | Problem {
    const { field, context } = this;
    if (field.constant !== undefined) {
      if (text === field.constant) return null;
      if (text.toLowerCase() !== field.constant.toLowerCase())
        return new Problem(FORMAT.invalidValue, `must be ${field.constant}.`);
      if (!context.typed) mend(OTHER_CASE);
      return null;
    }
    if (text === '' || text === field.empty) {
      return field.required ? new Problem(FORMAT.required, 'is empty. Give it a value.') : null;
    }
    const error = text.startsWith('#') && spreadsheetErrorIn(text);
    if (error) return error;
    switch (field.type) {
      case 'decimal':
        return readNumber(text, field, context, mend);
      case 'integer': {
        const number = readNumber(text, field, context, mend);
        return number instanceof Problem ? number : Number(number);
      }
      case 'boolean':
        return readBoolean(text, field, context, mend);
      case 'date':
      case 'month':
      case 'datetime':
      case 'instant':
        return readTime(text, field.type, field, context);
      default:
        return readText(text, field, context, mend);
    }
  }
}
