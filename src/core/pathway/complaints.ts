import type { Entry } from '../../model/document.js';
import type { Findings } from '../../model/findings.js';
import type { Complaint } from './findings.js';

/** Reports what the rules have against a record. An error among it refuses the record. */
export function complain(findings: Findings, entry: Entry, complaints: Iterable<Complaint | undefined>): void {
  for (const complaint of complaints) {
    if (complaint) findings.record(entry, complaint.kind, complaint.message, placeOf(complaint));
  }
}

/** Reports the same about a record that must not be refused for it, such as one that is loaded already. */
export function remark(findings: Findings, entry: Entry, complaints: Iterable<Complaint | undefined>): void {
  for (const complaint of complaints) {
    if (!complaint) continue;
    const place = { record: entry.number, ...entry.locate(complaint.field), ...placeOf(complaint) };
    findings.part(complaint.kind, complaint.message, place);
  }
}

function placeOf({ field }: Complaint): { field?: string } {
  return field === undefined ? {} : { field };
}
