import type { Ledger } from '../store/ledger.js';
import type { Context } from './context.js';

/**
 * For reference data that a handler reads and never changes: it is loaded once for a streak of that handler's files.
 * What `load` gives is shared between them, so it must not be changed either.
 */
export function steady<T>(load: (ledger: Ledger) => Promise<T>): (context: Context) => Promise<T> {
  const loaded = new WeakMap<object, T>();
  return async ({ ledger, streak }) => {
    const value = loaded.get(streak) ?? (await load(ledger));
    loaded.set(streak, value);
    return value;
  };
}
