import { dayAt, type Instant, instantAt, MINUTE } from '../../model/time.js';
import { Memo } from '../values/memo.js';

/** An offset from UTC such as `+0100`, in milliseconds. */
export function offsetOf(text: unknown): number | undefined {
  const written = String(text);
  if (!/^[+-]?[01]\d[0-5]\d$/.test(written)) return undefined;
  const digits = Number(written);
  return (Math.trunc(digits / 100) * 60 + (digits % 100)) * MINUTE;
}

const instants = new Memo<number, Instant>();

const moments = new Memo<string, number>();

/** The same few quarter hours come back in every series of a file. */
export function rememberedInstant(milliseconds: number): Instant {
  return instants.get(milliseconds) ?? instants.set(milliseconds, instantAt(milliseconds));
}

/** The milliseconds of an instant, or of a clock's reading as if it were UTC. */
export function rememberedMoment(time: string): number {
  return moments.get(time) ?? moments.set(time, Date.parse(time.endsWith('Z') ? time : `${time}Z`));
}

/** A clock's reading as a finding shows it. */
export function shownWall(wall: number): string {
  return `${dayAt(wall)} ${instantAt(wall).slice(11, 16)}`;
}
