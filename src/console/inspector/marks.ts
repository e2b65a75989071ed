import type { FilePage } from '../../gateway/viewing/page.js';
import type { Finding, Severity } from '../../model/finding.js';

export type Row = FilePage['rows'][number];

export interface Piece {
  from: number;
  text: string;
  severity?: Severity;
}

/** The findings that start in a row. One that names no column goes with the start of its line. */
export function findingsIn(row: Row, findings: Finding[], last: boolean): Finding[] {
  return findings.filter(
    ({ line, column = 1 }) =>
      line === row.line && column >= row.column && (last || column < row.column + row.text.length),
  );
}

/** The characters at fault. A finding that names no column is placed by its value, if the row has that just once. */
export function spanOf(row: Row, { column, length = 0, value }: Finding): [from: number, to: number] | undefined {
  if (column !== undefined) return [column - row.column, column - row.column + length];
  const from = value ? row.text.indexOf(value) : -1;
  return value && from >= 0 && from === row.text.lastIndexOf(value) ? [from, from + value.length] : undefined;
}

/** A row's text, cut where its faulty fields begin and end. */
export function piecesOf(row: Row, findings: Finding[]): Piece[] {
  const marks = findings.flatMap((finding) => {
    const span = spanOf(row, finding);
    return span ? [{ span, severity: finding.severity }] : [];
  });
  marks.sort((a, b) => a.span[0] - b.span[0] || a.severity.localeCompare(b.severity));
  const pieces: Piece[] = [];
  let at = 0;
  for (const {
    span: [from, to],
    severity,
  } of marks) {
    if (from < at || pieces.at(-1)?.from === from) continue;
    pieces.push({ from: at, text: row.text.slice(at, from) }, { from, text: row.text.slice(from, to), severity });
    at = to;
  }
  return [...pieces, { from: at, text: row.text.slice(at) }];
}

export function worstOf(findings: Finding[]): Severity | undefined {
  return findings.find(({ severity }) => severity === 'error')?.severity ?? findings[0]?.severity;
}
