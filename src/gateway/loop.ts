import { messageOf } from '../model/errors.js';
import { backOff } from './deliver.js';
import type { Runtime } from './runtime.js';

/** A task that is done over and over and never overlaps itself. After a failure it is retried with back-off. */
export class Loop {
  #woken = false;
  #endRest: (() => void) | undefined;

  /** `task` gives the milliseconds to rest before the next time. */
  constructor(
    private readonly runtime: Runtime,
    private readonly name: string,
    private readonly task: () => Promise<number>,
  ) {}

  /** Has the task done again as soon as it can be. */
  wake(): void {
    this.#woken = true;
    this.#endRest?.();
  }

  /** Runs until the gateway stops. */
  async run(): Promise<void> {
    const { signal, log } = this.runtime;
    signal.addEventListener('abort', () => this.wake(), { once: true });
    for (let failures = 0; !signal.aborted; ) {
      this.#woken = false;
      let rest: number;
      try {
        rest = await this.task();
        failures = 0;
      } catch (error) {
        if (signal.aborted) return;
        rest = backOff(++failures);
        log.error(`${this.name}: ${messageOf(error)} Trying again in ${rest / 1000} s.`);
      }
      if (!this.#woken) await this.#rest(rest);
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
