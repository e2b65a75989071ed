import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';

/** A name under which we have sent a file. */
export interface SentName {
  /** The name up to its version, in capitals. */
  stem: string;
  version: number;
  /** The back office's file. */
  file: number;
}

type Tables = { simel_sent: SentName };

/** The versions that have left under a stem, the highest first. */
export function versionsSent(ledger: Ledger, stem: string): Promise<SentName[]> {
  const sent = ledger.withTables<Tables>().selectFrom('simel_sent').selectAll();
  return sent.where('stem', '=', stem).orderBy('version', 'desc').execute();
}

export function noteSent(ledger: Ledger, name: SentName): Promise<void> {
  return saveRows(ledger.withTables<Tables>(), 'simel_sent', [name], ['stem', 'version']);
}
