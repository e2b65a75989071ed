import { digitsIn, TWO_WAY_NUMBER } from './conventions.js';

type Storage = 'number' | 'text';

/** How a sheet stores each number such as 1.234. In a numeric cell its point is decimal; in a text it may group thousands. */
export class SheetNumbers {
  readonly #storage = new Map<string, Storage | 'both'>();

  note(cell: string, storage: Storage): void {
    const digits = cell.includes('.') ? digitsIn(cell) : '';
    if (!TWO_WAY_NUMBER.test(digits)) return;
    this.#storage.set(digits, (this.#storage.get(digits) ?? storage) === storage ? storage : 'both');
  }

  storageOf(digits: string): Storage | 'both' {
    return this.#storage.get(digits) ?? 'text';
  }
}
