import { type JsonTypes, Tokenizer, TokenParser, TokenType } from '@streamparser/json';
import type { Value } from '../../model/document.js';
import { messageOf } from '../../model/errors.js';
import { quoted, Unreadable } from '../../model/finding.js';
import type { Limits } from '../../model/limits.js';
import { FORMAT, INTAKE } from '../findings.js';
import { pastLimit } from '../intake/limits.js';

/** A record, or with `key` one of the document's other members. `records` itself comes as an empty list. */
export interface JsonPart {
  key?: string;
  value: Value;
  line: number;
}

class LiteralTokenizer extends Tokenizer {
  literal = '';

  protected override parseNumber(literal: string): number {
    this.literal = literal;
    return Number(literal);
  }
}

function isValue(parsed: JsonTypes.JsonPrimitive | JsonTypes.JsonStruct | undefined): parsed is Value {
  return parsed !== undefined;
}

/** The longest line that is tried whole. It cannot nest deeply enough to exhaust the stack of what handles it. */
const LONGEST_PLAIN_LINE = 4096;

/** The record on a line, if writing it gives the line again: then no number was rounded and no key repeated. */
function plainRecord(text: string): Value | undefined {
  if (text.length > LONGEST_PLAIN_LINE || !text.startsWith('{"') || !text.endsWith('}')) return undefined;
  try {
    const value: Value = JSON.parse(text);
    return JSON.stringify(value) === text ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Reads a JSON document, or with `lines` a value a line, one record at a time. */
export class JsonScanner {
  readonly #tokenizer = new LiteralTokenizer();
  readonly #parser: TokenParser;
  /** For each open object its keys so far, and null for each open list. */
  readonly #open: (Set<string> | null)[] = [];
  #parts: JsonPart[] = [];
  #line = 1;
  #recordLine = 1;
  #atLineStart = true;
  #lastToken: TokenType | undefined;
  #lastString = '';
  /** How many objects and lists are open around a record, while we are among the records. */
  #recordDepth: number | undefined;
  #plain: Value | undefined;
  #pending = 0;
  /** Where the record in hand starts, in the tokenizer's bytes. */
  #recordStart = 0;

  constructor(
    private readonly lines: boolean,
    private readonly limits: Limits,
  ) {
    this.#recordDepth = lines ? 0 : undefined;
    this.#parser = new TokenParser(lines ? { separator: '' } : {});
    this.#parser.onValue = ({ value, key, parent, stack }) => {
      if (!isValue(value)) return;
      if (stack.length === this.#recordDepth) {
        this.#parts.push({ value: this.#plain ?? value, line: this.#recordLine });
        if (Array.isArray(parent)) parent.pop();
      } else if (stack.length === 1 && !lines) this.#parts.push({ key: String(key), value, line: this.#line });
    };
    this.#tokenizer.onToken = (token) => {
      this.#measure(token.offset);
      this.#follow(token.token, token.value);
      const { literal } = this.#tokenizer;
      const inexact = token.token === TokenType.NUMBER && !(literal.length <= 15 && String(token.value) === literal);
      this.#parser.write(inexact ? { token: TokenType.STRING, value: literal } : token);
    };
  }

  write(piece: string): JsonPart[] {
    for (let start = 0; start < piece.length; ) {
      const end = piece.indexOf('\n', start) + 1 || piece.length;
      this.#writeLine(piece.slice(start, end));
      this.#atLineStart = piece[end - 1] === '\n';
      if (this.#atLineStart) this.#line += 1;
      start = end;
    }
    this.#pending = this.#parts.length > 0 ? 0 : this.#pending + piece.length;
    if (this.#pending > this.limits.recordSize) throw pastLimit('recordSize', this.limits, { line: this.#line });
    const parts = this.#parts;
    this.#parts = [];
    return parts;
  }

  end(): JsonPart[] {
    if (this.#open.length > 0) {
      const message = 'The file is cut off: its JSON is never closed. Send all of it.';
      throw new Unreadable(INTAKE.cutOff, message, { line: this.#line - Number(this.#atLineStart) });
    }
    this.#guarded(() => this.#tokenizer.end());
    if (this.#lastToken === undefined && !this.lines) throw new Unreadable(INTAKE.empty, 'The file is empty.');
    return this.#parts;
  }

  /** A record that has its line to itself is parsed natively, which is much faster; a null stands in for it. */
  #writeLine(text: string): void {
    const between = this.#atLineStart && this.#open.length === this.#recordDepth && text.endsWith('\n');
    const comma = !this.lines && text.endsWith(',\n');
    this.#plain =
      between && text.length <= this.limits.recordSize ? plainRecord(text.slice(0, comma ? -2 : -1)) : undefined;
    const standIn = comma ? 'null,' : 'null ';
    this.#guarded(() => this.#tokenizer.write(this.#plain === undefined ? text : standIn));
  }

  #measure(offset: number): void {
    if (this.#open.length <= (this.#recordDepth ?? Number.POSITIVE_INFINITY)) this.#recordStart = offset;
    else if (offset - this.#recordStart > this.limits.recordSize)
      throw pastLimit('recordSize', this.limits, { line: this.#recordLine });
  }

  #follow(token: TokenType, value: unknown): void {
    const open = this.#open;
    if (open.length === this.#recordDepth) this.#recordLine = this.#line;
    if (token === TokenType.STRING) this.#lastString = String(value);
    else if (token === TokenType.COLON) this.#noteKey(this.#lastString);
    else if (token === TokenType.LEFT_BRACE) open.push(new Set());
    else if (token === TokenType.LEFT_BRACKET) {
      const isRecords = open.length === 0 || (open.length === 1 && this.#lastString === 'records');
      open.push(null);
      if (isRecords) this.#recordDepth ??= open.length;
    } else if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) {
      if (open.length === this.#recordDepth) this.#recordDepth = undefined;
      open.pop();
    }
    if (open.length > this.limits.xmlDepth) throw pastLimit('xmlDepth', this.limits, { line: this.#line });
    this.#lastToken = token;
  }

  #noteKey(key: string): void {
    const keys = this.#open.at(-1);
    if (keys?.has(key)) {
      const message = `The key ${quoted(key)} is given twice. Remove one of them.`;
      throw new Unreadable(FORMAT.repeatedColumn, message, { line: this.#line });
    }
    keys?.add(key);
  }

  #guarded(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (error instanceof Unreadable) throw error;
      const reason = messageOf(error).replace(/ (at (chunk )?position|in state).*/s, '');
      const message = `The JSON cannot be read: ${reason.slice(0, 200)}. Look for a missing or extra comma, quote or bracket.`;
      throw new Unreadable(FORMAT.malformed, message, { line: this.#line });
    }
  }
}

/** One JSON value with its numbers kept exact, or nothing when the text is not that. */
export function parseJson(text: string, limits: Limits): Value | undefined {
  const scanner = new JsonScanner(true, limits);
  try {
    const [part, another] = [...scanner.write(`${text}\n`), ...scanner.end()];
    return another ? undefined : part?.value;
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
