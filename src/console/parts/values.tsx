import type { ReactNode } from 'react';
import type { Value } from '../../model/document.js';
import type { RecordCounts } from '../../model/report.js';
import type { Instant } from '../../model/time.js';

const LOCAL = new Intl.DateTimeFormat('sv', { dateStyle: 'short', timeStyle: 'short' });

/** In the reader's own time zone, with UTC on hover. */
export function Time({ at }: { at: Instant }): ReactNode {
  return (
    <time className="nowrap" dateTime={at} title={at}>
      {LOCAL.format(new Date(at))}
    </time>
  );
}

export function Badge({ word }: { word: string }): ReactNode {
  return <span className={`badge ${word}`}>{word}</span>;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function recordsText({ accepted, rejected, skipped }: RecordCounts): string {
  const before = skipped ? ` (${skipped.toLocaleString('en')} loaded before)` : '';
  return `${counted(accepted, 'record')} accepted${before}, ${rejected.toLocaleString('en')} refused`;
}

export function valueText(value: Value | undefined): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '');
}
