import { Unreadable } from '../model/finding.js';
import { Findings } from '../model/findings.js';
import { DEFAULT_LIMITS } from '../model/limits.js';
import { findingsOf, type Report, verdictOf } from '../model/report.js';
import type { Source } from '../model/source.js';
import { membersOf } from './intake/archives.js';
import { type OpenFile, openFile } from './open.js';
import { openOptions, type ReadOptions } from './read-options.js';

export type { ReadOptions };

/** The report on a file that has been read to its end. `name` is the one that the user knows it by. */
export function reportOn(name: string, file: OpenFile | undefined, findings: Findings): Report {
  const format = file?.definition?.id ?? null;
  return { name, format, direction: 'in', ...verdictOf(findings, file?.count ?? 0), ...findingsOf(findings) };
}

/** The report on an archive that could not be unpacked. Any other error is ours, and is thrown again. */
export function reportOnArchive(name: string, error: unknown): Report {
  if (!(error instanceof Unreadable)) throw error;
  const findings = new Findings();
  findings.file(error.kind, error.message, error.place);
  return reportOn(name, undefined, findings);
}

/** Checks a file against its format: a report for it, or for each member of an archive. Bad input never throws. */
export async function* validateFile(source: Source, options: ReadOptions): AsyncIterable<Report> {
  try {
    for await (const member of membersOf(source, options.limits ?? DEFAULT_LIMITS)) {
      const opening = { ...openOptions(options), checkOnly: true };
      const file = await openFile(member, opening);
      await file.drain();
      yield reportOn(member.name, file, opening.findings);
    }
  } catch (error) {
    yield reportOnArchive(source.name, error);
  }
}
