import type { Place } from '../../model/finding.js';
import type { Placed } from './form-reading.js';

/** Records that follow each other in the user's file, the same number of lines apart. */
interface Run {
  /** The position of the first among the records written, from 1. */
  position: number;
  record: number;
  line: number;
  step?: number;
}

/** Where each record of a file that we wrote stands in the file that it came from. Kept as runs, to stay small. */
export class Origins {
  count = 0;
  readonly #runs: Run[] = [];

  add({ number, line }: Placed): void {
    const position = ++this.count;
    const run = this.#runs.at(-1);
    const offset = position - (run?.position ?? 0);
    if (run && number === run.record + offset) {
      run.step ??= line - run.line;
      if (line === run.line + offset * run.step) return;
    }
    this.#runs.push({ position, record: number, line });
  }

  /** A place in the file that we wrote, as a place in the user's: what is true only of ours is dropped. */
  relocate({ record, field, value }: Place): Place {
    const rest = { ...(field !== undefined && { field }), ...(value !== undefined && { value }) };
    const run = record === undefined ? undefined : this.#runOf(record);
    if (!run || record === undefined) return rest;
    const offset = record - run.position;
    return { line: run.line + offset * (run.step ?? 0), record: run.record + offset, ...rest };
  }

  #runOf(position: number): Run | undefined {
    let low = 0;
    for (let high = this.#runs.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if ((this.#runs[middle]?.position ?? 0) <= position) low = middle;
      else high = middle;
    }
    return this.#runs[low];
  }
}
