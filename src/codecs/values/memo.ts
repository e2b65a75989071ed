import { detached } from '../../model/detached.js';

const MOST_REMEMBERED = 10_000;

/** As `===`, which in V8 takes twice as long for a text that was cut from another. */
export function isSame(one: unknown, other: unknown): boolean {
  if (typeof one !== 'string' || typeof other !== 'string') return one === other;
  return one.length === other.length && one.endsWith(other);
}

interface Slot<Result> {
  key: unknown;
  result: Result;
  /** The one that was asked for after it, the last time. */
  next: Slot<Result> | undefined;
}

/**
 * Remembers results for values that a file repeats, such as its time labels, within a bounded size.
 * They tend to come round in the same order, and to try the likely one is quicker than to hash a new text.
 */
export class Memo<Key, Result> {
  readonly #slots = new Map<unknown, Slot<Result>>();
  #last: Slot<Result> | undefined;

  get(key: Key): Result | undefined {
    const last = this.#last;
    const likely = last?.next;
    const slot = likely && isSame(key, likely.key) ? likely : this.#slots.get(key);
    if (last) last.next = slot;
    this.#last = slot;
    return slot?.result;
  }

  set(key: Key, result: Result): Result {
    const known = this.#slots.get(key);
    if (known) known.result = result;
    else {
      if (this.#slots.size >= MOST_REMEMBERED) this.#slots.clear();
      this.#last = { key: detached(key), result, next: undefined };
      this.#slots.set(this.#last.key, this.#last);
    }
    return result;
  }
}
