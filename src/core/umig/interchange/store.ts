import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';

/** An interchange, by the other party and its reference. */
export type InterchangeKey = { party: string; reference: string };

type Tables = {
  umig_received_interchanges: InterchangeKey & { file: number };
  /** Interchanges of ours of which the recipient has refused anything. */
  umig_refused_interchanges: InterchangeKey;
  /** What each file was last answered with. */
  umig_answered_files: { file: number; digest: string };
};

export async function fileReceivedAs(ledger: Ledger, key: InterchangeKey): Promise<number | undefined> {
  const received = ledger.withTables<Tables>().selectFrom('umig_received_interchanges').select('file');
  return (await received.where((where) => where.and(key)).executeTakeFirst())?.file;
}

export function noteReceived(ledger: Ledger, keys: InterchangeKey[], file: number): Promise<void> {
  const rows = keys.map((key) => ({ ...key, file }));
  return saveRows(ledger.withTables<Tables>(), 'umig_received_interchanges', rows, ['party', 'reference']);
}

export async function wasRefused(ledger: Ledger, key: InterchangeKey): Promise<boolean> {
  const refused = ledger.withTables<Tables>().selectFrom('umig_refused_interchanges').select('party');
  return (await refused.where((where) => where.and(key)).executeTakeFirst()) !== undefined;
}

export function noteRefused(ledger: Ledger, key: InterchangeKey): Promise<void> {
  return saveRows(ledger.withTables<Tables>(), 'umig_refused_interchanges', [key], ['party', 'reference']);
}

export async function lastAnswerTo(ledger: Ledger, file: number): Promise<string | undefined> {
  const answered = ledger.withTables<Tables>().selectFrom('umig_answered_files').select('digest');
  return (await answered.where('file', '=', file).executeTakeFirst())?.digest;
}

export function noteAnswer(ledger: Ledger, file: number, digest: string): Promise<void> {
  return saveRows(ledger.withTables<Tables>(), 'umig_answered_files', [{ file, digest }], ['file']);
}
