import type { DataRecord, Value } from '../../model/document.js';
import { printable } from './printable.js';

function cellOf(value: Value | undefined): string {
  return printable(typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? ''));
}

/** Rows under their keys, in aligned columns. */
export function table(rows: DataRecord[]): string {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const lines = [columns, ...rows.map((row) => columns.map((column) => cellOf(row[column])))];
  const widths = columns.map((_, index) => lines.reduce((most, cells) => Math.max(most, cells[index]?.length ?? 0), 0));
  const aligned = (cells: string[]): string => cells.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join('  ');
  return lines.map((cells) => aligned(cells).trimEnd()).join('\n');
}
