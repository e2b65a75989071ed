import type { Entry } from '../../model/document.js';
import type { FindingKind, Place } from '../../model/finding.js';
import type { Findings } from '../../model/findings.js';

/** Something found while a record was decoded, before there was an entry to report it on. */
export interface Note {
  kind: FindingKind;
  message: string;
  field?: string | undefined;
  /** Where it is, if the entry cannot tell from the field's name. */
  place?: Place;
  /**
   * `mended` is reported once for the file, and `file` on the file each time.
   * `unreadable` means that the value is missing from the record.
   */
  effect: 'mended' | 'file' | 'unreadable' | 'check';
  /** Set once reported: the policy made it an error. */
  refuses?: boolean;
}

export function allReadable(notes: readonly Note[]): boolean {
  return notes.every((note) => note.effect !== 'unreadable');
}

/** Reports the notes on a record, or on the file when `entry` is its header or trailer. */
export function reportNotes(findings: Findings, entry: Entry, notes: readonly Note[], scope: 'record' | 'file'): void {
  for (const note of notes) {
    const { kind, message, field, place, effect } = note;
    if (effect === 'mended' && findings.has(kind)) continue;
    if (scope === 'record' && (effect === 'unreadable' || effect === 'check')) {
      note.refuses = findings.record(entry, kind, message, place ?? (field === undefined ? {} : { field }));
    } else {
      const record = scope === 'record' && { record: entry.number };
      note.refuses = findings.file(kind, message, { ...record, ...(place ?? entry.locate(field)) });
    }
  }
}
