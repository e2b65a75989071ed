import type { Definition } from '../formats/schema/definition.js';
import type { Caller } from '../gateway/access/roles.js';
import type { Gateway } from '../gateway/gateway.js';
import { attemptsOf } from '../gateway/journal/attempts.js';
import { findFile } from '../gateway/journal/files.js';
import type { FileHistory, FileReport } from '../gateway/journal/search.js';
import type { FileRow } from '../gateway/journal/tables.js';
import { pacedSource } from '../model/pacing.js';
import type { Source } from '../model/source.js';
import { HttpError } from './api.js';

/** A partner sees what it has sent and what is on its way to it, but not what we hold back. */
function maySee({ partner }: Caller, file: Pick<FileReport, 'partner' | 'status'>): boolean {
  return partner === null || (file.partner === partner && file.status !== 'held');
}

/** Another partner's file gets the same answer as one that does not exist. */
export async function visibleFile(gateway: Gateway, caller: Caller, id: string): Promise<FileRow> {
  const file = await findFile(gateway.runtime.store.reader, id);
  if (!file || !maySee(caller, file)) throw new HttpError(404, `There is no file ${id}.`);
  return file;
}

/** A held file may have been meant for someone else before it was mended, so its earlier versions stay ours. */
export async function visibleVersion(
  gateway: Gateway,
  caller: Caller,
  id: string,
  attempt: number | undefined,
): Promise<Version> {
  const file = await visibleFile(gateway, caller, id);
  if (caller.partner !== null && file.direction === 'out' && attempt !== undefined && attempt !== file.attempt)
    throw new HttpError(404, `File ${id} has no attempt ${attempt}.`);
  return versionOf(gateway, file, attempt);
}

/** Leaves out, for a partner, what is our own business: where a file came from, and our notes on it. */
export function visibleReports(caller: Caller, files: FileReport[]): FileReport[] {
  if (caller.partner === null) return files;
  return files
    .filter((file) => maySee(caller, file))
    .map(({ parent: _, problem: __, dismissed: ___, ...file }) => file);
}

export function visibleHistory(caller: Caller, history: FileHistory): FileHistory {
  if (caller.partner === null) return history;
  const { attempts, related, events, ...file } = history;
  const delivery = events.filter(({ action }) => action === 'delivered');
  return {
    ...file,
    ...{ parent: undefined, problem: undefined, dismissed: undefined },
    attempts: attempts.filter(({ status }) => status !== 'held'),
    related: visibleReports(caller, related),
    events: delivery,
  };
}

export interface Version {
  source: Source;
  definition: Definition | undefined;
}

/** A file's original bytes, or those that one of its attempts read, with the format that they were read as. */
export async function versionOf(gateway: Gateway, file: FileRow, attempt: number | undefined): Promise<Version> {
  const { store, catalog, signal } = gateway.runtime;
  const read =
    attempt === undefined ? undefined : (await attemptsOf(store.reader, file)).find(({ number }) => number === attempt);
  const source = pacedSource(await gateway.content(file.id, attempt), signal);
  return { source, definition: catalog.find((read ?? file).format ?? '') };
}
