/** Record numbers from the first to the last, both included. */
export type Range = readonly [first: number, last: number];

interface Run {
  first: number;
  last: number;
  code: string;
}

/** Which records were refused, each with its first error. Kept as runs, so a million alike cost nothing. */
export class Refusals {
  count = 0;
  readonly #runs: Run[] = [];
  #sorted = true;

  add(number: number, code: string): void {
    this.count += 1;
    const run = this.#runs.at(-1);
    if (run?.last === number - 1 && run.code === code) {
      run.last = number;
      return;
    }
    if (run && run.last > number) this.#sorted = false;
    this.#runs.push({ first: number, last: number, code });
  }

  codeOf(number: number): string | undefined {
    const runs = this.#inOrder();
    let low = 0;
    let high = runs.length - 1;
    while (low <= high) {
      const middle = (low + high) >> 1;
      const run = runs[middle];
      if (!run || number < run.first) high = middle - 1;
      else if (number > run.last) low = middle + 1;
      else return run.code;
    }
    return undefined;
  }

  /** The records among the first `total` that were not refused. */
  others(total: number): Range[] {
    const ranges: Range[] = [];
    let next = 1;
    for (const run of this.#inOrder()) {
      if (run.first > next) ranges.push([next, run.first - 1]);
      next = run.last + 1;
    }
    if (next <= total) ranges.push([next, total]);
    return ranges;
  }

  #inOrder(): Run[] {
    if (!this.#sorted) this.#runs.sort((a, b) => a.first - b.first);
    this.#sorted = true;
    return this.#runs;
  }
}
