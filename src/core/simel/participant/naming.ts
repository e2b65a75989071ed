import type { IncomingFile } from '../../handler.js';
import { FILE } from '../findings.js';

/** Only its name says which month, and whose, one of the operator's files is. Without that the file is refused. */
export function isWellNamed({ wellNamed, definition, findings }: IncomingFile): boolean {
  if (wellNamed) return true;
  findings.file(
    FILE.wrongName,
    `The name must have the form ${definition?.names?.[0]}. Give the file its own name again.`,
  );
  return false;
}
