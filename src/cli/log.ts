import { type Level, type Logger, pino } from 'pino';
import type { Invocation } from './invocation.js';
import { printable } from './text/printable.js';

function forPerson(line: string): string {
  const { time, level, msg, err } = JSON.parse(line);
  const cause = err?.stack ? `\n${String(err.stack).split('\n').map(printable).join('\n')}` : '';
  return `${time.slice(11, 19)} ${level === 'info' ? '' : `${level}: `}${printable(msg)}${cause}`;
}

/** Logs go to standard error: as JSON, or as plain lines on a terminal. */
export function logFor(invocation: Invocation, level: Level): Logger {
  const plain = invocation.streams.stderr.isTTY && !invocation.json;
  const options = {
    level: process.env.GRIDPOST_LOG_LEVEL || level,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label: string) => ({ level: label }) },
  };
  return pino(options, { write: (line) => invocation.tell(plain ? forPerson(line) : line.trimEnd()) });
}
