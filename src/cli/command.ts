import { type Command, InvalidArgumentError } from 'commander';
import type { Invocation } from './invocation.js';

/** What a command's module exports. It gets its arguments, and its options in one object. */
export type Action<Options> = (invocation: Invocation, operands: string[], options: Options) => Promise<void>;

/** Gives a command its action. The module is loaded only when the command is run, which keeps start-up short. */
export type Bind = <Options extends object>(command: Command, load: () => Promise<Action<Options>>) => Command;

/** Collects a repeated `KEY=VALUE` option. */
export function pair(text: string, pairs: Record<string, string> = {}): Record<string, string> {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as KEY=VALUE.');
  return { ...pairs, [text.slice(0, at)]: text.slice(at + 1) };
}

export function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}
