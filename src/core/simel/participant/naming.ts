import type { DataRecord } from '../../../model/document.js';
import { optionalText, text } from '../../../model/values.js';
import type { IncomingFile } from '../../handler.js';
import type { ClosureCode } from '../closures/events.js';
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

const CLOSURES: readonly string[] = ['HD', 'H2', 'H3', 'HP', 'HC'] satisfies ClosureCode[];

/** Sorts files as the operator issued them. A later closure comes after an earlier one, whatever their versions. */
export function rankOf(header: DataRecord): string {
  const closure = CLOSURES.indexOf(optionalText(header, 'closure') ?? '') + 1;
  return [closure, optionalText(header, 'created') ?? '', text(header, 'version').padStart(9, '0')].join(' ');
}
