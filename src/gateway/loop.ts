import { messageOf } from '../model/errors.js';
import { MINUTE } from '../model/time.js';
import type { Runtime } from './runtime.js';

const FIRST_RETRY = 1000;
const LONGEST_RETRY = 5 * MINUTE;

/** Milliseconds to wait after so many failures in a row. */
export function backOff(failures: number): number {
  return Math.min(FIRST_RETRY * 2 ** (failures - 1), LONGEST_RETRY);
}

/** A task that is done over and over and never overlaps itself. After a failure it is retried with back-off. */
export class Loop {
  #failures = 0;
  #woken = false;
  #endRest: (() => void) | undefined;

  /** `task` gives the milliseconds to rest before the next time. */
  constructor(
    private readonly runtime: Runtime,
    private readonly name: string,
    private readonly task: () => Promise<number>,
  ) {}

  /** Has the task done again as soon as it can be, unless it is failing. */
  wake(): void {
    this.#woken = true;
    if (this.#failures === 0) this.#endRest?.();
  }

  /** Runs until the gateway stops. */
  async run(): Promise<void> {
    const { signal, log } = this.runtime;
    signal.addEventListener('abort', () => this.#endRest?.(), { once: true });
    while (!signal.aborted) {
      this.#woken = false;
      let rest: number;
      try {
        rest = await this.task();
        this.#failures = 0;
      } catch (error) {
        if (signal.aborted) return;
        rest = backOff(++this.#failures);
        log.error(`${this.name}: ${messageOf(error).replace(/\.?$/, '.')} Trying again in ${rest / 1000} s.`);
      }
      if (!signal.aborted && (this.#failures > 0 || !this.#woken)) await this.#rest(rest);
    }
  }

  #rest(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      this.#endRest = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
