import { Unreadable } from '../../model/finding.js';
import { INTAKE } from '../findings.js';

export function truncated(kind: string): Unreadable {
  return new Unreadable(INTAKE.badArchive, `The ${kind} archive is truncated: its end is missing. Send all of it.`);
}

export function damaged(kind: string, reason: string): Unreadable {
  const advice = 'Pack it again, and transfer it as binary, not as text.';
  return new Unreadable(INTAKE.badArchive, `The ${kind} archive is damaged (${reason}). ${advice}`);
}
