import { FORMAT } from '../../codecs/findings.js';
import type { Draft } from '../../codecs/forms/draft.js';
import { type OpenFile, type OpenOptions, openFile } from '../../codecs/open.js';
import { openOptions } from '../../codecs/read-options.js';
import { defaultName, readName, writeName } from '../../formats/file-names.js';
import type { Definition } from '../../formats/schema/definition.js';
import type { DataRecord } from '../../model/document.js';
import type { Findings } from '../../model/findings.js';
import type { Source } from '../../model/source.js';
import type { Runtime } from '../runtime.js';
import { draftOf, written } from './drafts.js';

/** A back office's file, opened and not yet read. */
export interface Given {
  source: Source;
  opened: OpenFile;
  definition: Definition;
  findings: Findings;
}

/** The market file that was made of it, read through. */
export interface Prepared {
  file: OpenFile;
  findings: Findings;
}

/** Fills in a header. It sees the first record too. */
export type Stamp = (header: DataRecord, first: DataRecord | undefined) => Promise<DataRecord>;

async function firstRecordOf(draft: Draft): Promise<DataRecord | undefined> {
  for await (const [first] of draft.records(true)) if (first) return first.values;
  return undefined;
}

/** A name that fits the format stays; otherwise the stamped header gives one. */
async function stamped(draft: Draft, stamp: Stamp): Promise<Draft> {
  const { definition, name } = draft;
  const header = await stamp(draft.header, await firstRecordOf(draft));
  if (!definition.names) return { ...draft, header, name: name.includes('.') ? name : defaultName(definition, name) };
  return { ...draft, header, name: readName(definition, name) ? name : (writeName(definition, header) ?? name) };
}

/** Makes the market file: a document or another layout is stamped and written, and wire is only cleaned if it needs it. */
export async function prepare(runtime: Runtime, given: Given, target: Definition, stamp: Stamp): Promise<Prepared> {
  const { catalog, config } = runtime;
  const { source, opened, definition } = given;
  const severity = { [FORMAT.fileName.code]: 'error', ...config.severity } as const;
  const options = openOptions({ catalog, limits: config.limits, severity, format: target.id });
  const stamping: OpenOptions = { ...options, complete: (draft) => stamped(draft, stamp) };
  const { findings } = options;

  if (definition !== target) {
    await opened.drain();
    if (given.findings.errors > 0) return { file: opened, findings: given.findings };
    return { file: await written(draftOf(runtime, opened, definition), target, source, stamping), findings };
  }
  const file = await openFile(source, stamping);
  await file.drain();
  const mended = file.name !== source.name || findings.codes.some((code) => code.startsWith('intake.'));
  if (file.form !== 'wire' || findings.errors > 0 || !mended) return { file, findings };
  const cleaning = openOptions({ catalog, limits: config.limits, severity });
  const clean = await written(draftOf(runtime, file, target), target, source, cleaning);
  return { file: clean, findings: cleaning.findings.errors > 0 ? cleaning.findings : findings };
}
