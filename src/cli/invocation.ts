import type { Writable } from 'node:stream';
import { codeOf, UsageError } from '../model/errors.js';
import { type Clock, parseInstant, systemClock } from '../model/time.js';

export interface Streams {
  stdout: Writable & { isTTY?: boolean };
  stderr: Writable & { isTTY?: boolean };
}

export interface GlobalOptions {
  home?: string;
  json?: boolean;
  now?: string;
}

const PROGRESS_MILLISECONDS = 500;

function clockOf(now: string | undefined): Clock {
  if (now === undefined) return systemClock;
  const instant = parseInstant(now);
  if (!instant)
    throw new UsageError(`--now must be an instant with its offset, such as 2019-03-06T06:00:00Z, not "${now}".`);
  return () => instant;
}

/** A reader such as `head` has stopped listening, which is no failure of ours. */
export class ReaderGone extends Error {
  override name = 'ReaderGone';
}

/** One run of a command: where it works, and where it prints. */
export class Invocation {
  readonly home: string;
  readonly json: boolean;
  readonly clock: Clock;
  /** A file or record given on the command line was refused. */
  refused = false;
  #progressAt = performance.now();
  #progressShown = false;
  #readerGone = false;

  constructor(
    options: GlobalOptions,
    readonly streams: Streams,
  ) {
    this.home = options.home ?? (process.env.GRIDPOST_HOME || 'mailbox');
    this.json = Boolean(options.json);
    this.clock = clockOf(options.now);
  }

  async write(chunk: string | Uint8Array): Promise<void> {
    this.clearProgress();
    if (this.#readerGone) throw new ReaderGone();
    const error = await new Promise((resolve) => this.streams.stdout.write(chunk, resolve));
    this.#readerGone = codeOf(error) === 'EPIPE';
    if (error) throw this.#readerGone ? new ReaderGone() : error;
  }

  /** Prints `data` as a line of JSON, or `text` for a person. The work goes on though nobody reads. */
  async print(data: object, text: () => string): Promise<void> {
    await this.write(`${this.json ? JSON.stringify(data) : text()}\n`).catch((error: unknown) => {
      if (!(error instanceof ReaderGone)) throw error;
    });
  }

  /** Says something that is no part of the output. */
  tell(text: string): void {
    this.clearProgress();
    this.streams.stderr.write(`${text}\n`);
  }

  /** Shows on a terminal how far long work has come. */
  progress(text: () => string): void {
    if (!this.streams.stderr.isTTY || performance.now() - this.#progressAt < PROGRESS_MILLISECONDS) return;
    this.#progressAt = performance.now();
    this.#progressShown = true;
    this.streams.stderr.write(`\r\u001b[K${text()}`);
  }

  clearProgress(): void {
    if (this.#progressShown) this.streams.stderr.write('\r\u001b[K');
    this.#progressShown = false;
  }
}
