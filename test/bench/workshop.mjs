import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
export const BIN = here('../../dist/cli/main.js');
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);

/** Times a whole Node process. What it prints is kept if `into` names a file. */
export function timed(args, { peak = false, into = os.devNull } = {}) {
  const printed = fs.openSync(into, 'w');
  const started = performance.now();
  const preload = peak ? ['--import', here('peak.mjs')] : [];
  const { status, output } = spawnSync(process.execPath, [...preload, ...args], {
    stdio: ['ignore', printed, 'pipe', 'pipe'],
  });
  const seconds = (performance.now() - started) / 1000;
  fs.closeSync(printed);
  if (status !== 0) throw new Error(`node ${args.join(' ')} exited with ${status}: ${output[2]}`);
  return { seconds, megabytes: Math.round(Number(output[3]) / 1024) };
}

export const gridpost = (...args) => timed([BIN, ...args]).seconds;
export const peer = (name, ...args) => timed([here(`peers/${name}.mjs`), ...args]).seconds;

export function percentile(numbers, share) {
  return numbers.toSorted((a, b) => a - b)[Math.ceil(numbers.length * share) - 1];
}

export const median = (numbers) => percentile(numbers, 0.5);

/** Runs the contenders in turn, several times, and gives each one's times. */
export function heats(contenders, rounds = ROUNDS) {
  const times = Array.from({ length: rounds }, () => contenders.map((contender) => contender()));
  return contenders.map((_, index) => times.map((round) => round[index]));
}

/** Each contender's median. */
export const race = (contenders, rounds) => heats(contenders, rounds).map(median);

export const shown = (seconds) => (seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`);

/** A temporary folder, with the means to fill it. */
export function workshop() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'gridpost-bench-'));
  let count = 0;
  const fresh = () => path.join(folder, String(count++));
  const file = (name, pieces) => {
    const target = path.resolve(folder, name);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    const descriptor = fs.openSync(target, 'w');
    for (const piece of typeof pieces === 'string' ? [pieces] : pieces) fs.writeFileSync(descriptor, piece);
    fs.closeSync(descriptor);
    return target;
  };
  return {
    folder,
    fresh,
    file,
    /** A home in which each of `tables`, by its format, has been loaded. */
    home(config, now, tables) {
      const home = path.dirname(file(path.join(fresh(), 'gridpost.yaml'), JSON.stringify({ settle: 0, ...config })));
      for (const [format, pieces] of Object.entries(tables)) {
        gridpost('submit', file(`${fresh()}.csv`, pieces), '--format', format, '--home', home, '--now', now);
      }
      return home;
    },
    copyOf(home) {
      const copy = fresh();
      fs.cpSync(home, copy, { recursive: true });
      return copy;
    },
  };
}
