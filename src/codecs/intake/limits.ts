import { type Place, Unreadable } from '../../model/finding.js';
import type { Limits } from '../../model/limits.js';
import { INTAKE } from '../findings.js';

const SUBJECTS: Record<Exclude<keyof Limits, 'findings'>, (most: number) => string> = {
  fileSize: (most) => `The file has more than ${most} bytes`,
  unpackedSize: (most) => `The archive unpacks to more than ${most} bytes`,
  workbookSize: (most) => `The workbook unpacks to more than ${most} bytes`,
  archiveMembers: (most) => `The archive has more than ${most} members`,
  archiveDepth: (most) => `Archives are nested more than ${most} deep`,
  lineLength: (most) => `A line is longer than ${most} characters`,
  segmentLength: (most) => `A segment is longer than ${most} characters`,
  recordSize: (most) => `A record is longer than ${most} characters`,
  xmlDepth: (most) => `Elements are nested more than ${most} deep`,
};

export function pastLimit(limit: keyof typeof SUBJECTS, limits: Limits, place: Place = {}): Unreadable {
  const message = `${SUBJECTS[limit](limits[limit])}. If the file is right, raise limits.${limit} in the configuration.`;
  return new Unreadable(INTAKE.limit, message, place);
}
