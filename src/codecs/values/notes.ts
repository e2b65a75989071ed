import type { Entry } from '../../model/document.js';
import type { FindingKind } from '../../model/finding.js';
import type { Findings } from '../../model/findings.js';

/** Something found while a record was decoded, before there was an entry to report it on. */
export interface Note {
  kind: FindingKind;
  message: string;
  field?: string | undefined;
  /** `mended` is reported once for the file; `unreadable` means that the value is missing from the record. */
  effect: 'mended' | 'unreadable' | 'check';
  /** Set once reported: the policy made it an error. */
  refuses?: boolean;
}

export function allReadable(notes: readonly Note[]): boolean {
  return notes.every((note) => note.effect !== 'unreadable');
}

/** Reports the notes on a record, or on the file when `entry` is its header or trailer. */
export function reportNotes(findings: Findings, entry: Entry, notes: readonly Note[], scope: 'record' | 'file'): void {
  for (const note of notes) {
    const { kind, message, field } = note;
    if (note.effect === 'mended') {
      if (!findings.has(kind)) findings.file(kind, message, entry.locate(field));
    } else if (scope === 'file') note.refuses = findings.file(kind, message, entry.locate(field));
    else note.refuses = findings.record(entry, kind, message, field === undefined ? {} : { field });
  }
}
