import type { DataRecord } from '../model/document.js';
import type { Formats } from './formats.generated.js';

/** A built-in format. */
export type FormatId = keyof Formats;

/** A built-in format, which an editor then offers, or one of your own. */
export type AnyFormat = FormatId | (string & {});

export type RecordOf<Format extends string> = Format extends FormatId ? Formats[Format]['record'] : DataRecord;
export type HeaderOf<Format extends string> = Format extends FormatId ? Formats[Format]['header'] : DataRecord;

type Omissible<Values, Key extends keyof Values> = null extends Values[Key] ? Key : never;
type Items<Value> = DataRecord[] extends Value ? Value : Value extends (infer Item)[] ? ToWrite<Item>[] : Value;

/** In what is to be written, a value that may be null may also be left out. */
export type ToWrite<Values> = {
  [Key in keyof Values as Exclude<Key, Omissible<Values, Key>>]: Items<Values[Key]>;
} & { [Key in keyof Values as Omissible<Values, Key>]?: Values[Key] | undefined };
