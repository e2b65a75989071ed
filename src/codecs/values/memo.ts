import { detached } from '../../model/detached.js';

const MOST_REMEMBERED = 10_000;

/** Remembers results for values that a file repeats, such as its time labels, within a bounded size. */
export class Memo<Key, Result> {
  readonly #results = new Map<Key | string, Result>();

  get(key: Key): Result | undefined {
    return this.#results.get(key);
  }

  set(key: Key, result: Result): Result {
    if (this.#results.size >= MOST_REMEMBERED) this.#results.clear();
    this.#results.set(detached(key), result);
    return result;
  }
}
