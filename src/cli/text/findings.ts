import type { Finding } from '../../model/finding.js';
import type { Report } from '../../model/report.js';
import { printable } from './printable.js';

const SHOWN_AROUND_MARK = 110;
const SHOWN_OF_A_CODE = 10;

function whereOf(
  name: string | undefined,
  { line, column, record, segment, tag, element, component }: Finding,
): string {
  const place = [name, line, line && column].filter(Boolean).join(':');
  const inSegment =
    segment &&
    `segment ${segment}${tag ? ` ${tag}` : ''}${element ? ` ${[element, component].filter(Boolean).join('.')}` : ''}`;
  return [place, inSegment || (!line && record && `record ${record}`)].filter(Boolean).join(', ');
}

function markedLines({ excerpt, line }: Finding): string[] {
  if (!excerpt) return [];
  const { text, from, to } = excerpt;
  const start = Math.max(0, from - SHOWN_AROUND_MARK);
  const gutter = String(line ?? '').padStart(5);
  const shown = `${gutter} | ${printable(text.slice(start, to + SHOWN_AROUND_MARK * 2))}`;
  if (to === 0) return [shown];
  return [shown, `${' '.repeat(gutter.length)} | ${' '.repeat(from - start)}${'^'.repeat(Math.max(1, to - from))}`];
}

/** A finding as a compiler would show it: where, what is wrong and what to do, then the record with the field marked. */
export function findingText(name: string | undefined, finding: Finding): string {
  const parts = [whereOf(name, finding), finding.severity, `${finding.message} [${finding.code}]`];
  return [printable(parts.filter(Boolean).join(': ')), ...markedLines(finding)].join('\n');
}

/** The first findings of each code, and how many more there are. */
function findingsText({
  name,
  findings,
  findingsOmitted,
}: Pick<Report, 'name' | 'findings' | 'findingsOmitted'>): string[] {
  const counts = new Map<string, number>();
  const shown = findings.filter(({ code }) => {
    counts.set(code, (counts.get(code) ?? 0) + 1);
    return (counts.get(code) ?? 0) <= SHOWN_OF_A_CODE;
  });
  const more = [...counts].filter(([, count]) => count > SHOWN_OF_A_CODE);
  return [
    ...shown.map((finding) => findingText(name, finding)),
    ...more.map(([code, count]) => `… and ${count - SHOWN_OF_A_CODE} more of ${code}; --json lists them.`),
    ...(findingsOmitted ? [`… and ${findingsOmitted} more findings beyond limits.findings.`] : []),
  ];
}

export function countsText({ accepted, rejected, skipped }: Report['records']): string {
  return `${accepted} accepted${skipped ? ` (${skipped} loaded before)` : ''}, ${rejected} refused`;
}

export function reportText(report: Report): string {
  const { id, name, format, status, records } = report;
  const summary = `${id ? `File ${id}, ` : ''}${printable(name)} (${format ?? 'no known format'}): ${status}. Records: ${countsText(records)}.`;
  return [...findingsText(report), summary].join('\n');
}
