import type { Finding } from '../../model/finding.js';
import type { Findings } from '../../model/findings.js';
import type { Range } from '../../model/refusals.js';
import type { RecordCounts, Report, Status } from '../../model/report.js';
import type { Instant } from '../../model/time.js';
import type { Ledger } from '../../store/ledger.js';
import { chunksOf, saveRows } from '../../store/rows.js';
import { changeFile } from './files.js';
import { type AttemptRow, type FileRow, journal } from './tables.js';

/** What a person asked for, beyond what the configuration says. A replay inherits it. */
export interface Request {
  format?: string | undefined;
  settings?: Record<string, unknown> | undefined;
}

/** How one attempt at a file ended. */
export interface Outcome {
  status: Status;
  format: string | null;
  records: RecordCounts;
  findings: Findings;
  effect?: string | undefined;
  loaded?: Range[];
  /** The business ids in the file. */
  keys?: Iterable<string> | undefined;
}

/** What was read in an attempt, when, and at whose wish. */
export interface Occasion {
  at: Instant;
  actor: string;
  name: string;
  body: number | null;
  request: Request;
}

export const NO_RECORDS: RecordCounts = { accepted: 0, rejected: 0 };

export async function attemptsOf(ledger: Ledger, file: FileRow): Promise<AttemptRow[]> {
  if (file.attempt === null) return [];
  return journal(ledger).selectFrom('attempts').selectAll().where('file', '=', file.id).orderBy('number').execute();
}

export function tookEffect(status: Status): boolean {
  return status === 'accepted' || status === 'partial';
}

type Judged = Pick<AttemptRow, 'accepted' | 'rejected' | 'skipped' | 'findings' | 'findingsOmitted'>;

export function reportOf(
  file: Pick<FileRow, 'id' | 'name' | 'format' | 'direction' | 'status'>,
  attempt?: Judged,
): Report {
  const { accepted = 0, rejected = 0, skipped = 0, findingsOmitted = 0 } = attempt ?? {};
  const findings: Finding[] = JSON.parse(attempt?.findings ?? '[]');
  const { name, format, direction, status } = file;
  const records = { accepted, rejected, ...(skipped > 0 && { skipped }) };
  return {
    id: String(file.id),
    name,
    format,
    direction,
    status,
    records,
    findings,
    ...(findingsOmitted > 0 && { findingsOmitted }),
  };
}

export async function addKeys(ledger: Ledger, file: number, keys: Iterable<string> = []): Promise<void> {
  for (const chunk of chunksOf(keys, 10_000)) {
    const rows = chunk.map((key) => ({ key, file }));
    await saveRows(journal(ledger), 'file_keys', rows, ['key', 'file']);
  }
}

/** Adds an attempt to a file's history. It becomes the file's verdict, unless it loaded nothing where an earlier one did. */
export async function addAttempt(ledger: Ledger, file: FileRow, occasion: Occasion, outcome: Outcome): Promise<Report> {
  const tables = journal(ledger);
  const { status, format, findings } = outcome;
  const attempt: AttemptRow = {
    file: file.id,
    at: occasion.at,
    actor: occasion.actor,
    name: occasion.name,
    body: occasion.body,
    number: (await attemptsOf(ledger, file)).length + 1,
    format,
    status,
    skipped: 0,
    ...outcome.records,
    request: JSON.stringify(occasion.request),
    effect: outcome.effect ?? null,
    loaded: JSON.stringify(outcome.loaded ?? []),
    findings: JSON.stringify(findings.list),
    findingsOmitted: findings.omitted,
  };
  await saveRows(tables, 'attempts', [attempt]);
  await addKeys(ledger, file.id, outcome.keys);
  if (tookEffect(status) || !tookEffect(file.status)) {
    await changeFile(ledger, file.id, { status, format, attempt: attempt.number });
    if (file.attempt !== null) await tables.deleteFrom('file_codes').where('file', '=', file.id).execute();
    await saveRows(
      tables,
      'file_codes',
      findings.codes.map((code) => ({ code, file: file.id })),
    );
  }
  return reportOf({ id: file.id, direction: file.direction, name: occasion.name, format, status }, attempt);
}
