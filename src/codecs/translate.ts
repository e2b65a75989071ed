import { properName } from '../formats/file-names.js';
import type { Definition } from '../formats/schema/definition.js';
import type { DataRecord } from '../model/document.js';
import { Findings } from '../model/findings.js';
import { DEFAULT_LIMITS } from '../model/limits.js';
import type { Report } from '../model/report.js';
import type { Source } from '../model/source.js';
import { type Draft, rehearse } from './forms/draft.js';
import type { Form } from './forms/form.js';
import type { Placed } from './forms/form-reading.js';
import { nameInForm, writeForm } from './forms/write-form.js';
import { memberOf } from './intake/archives.js';
import { OpenFile, type OpenOptions, openFile } from './open.js';
import { openOptions, type ReadOptions } from './read-options.js';
import { reportOn, reportOnArchive } from './validate.js';

export interface TranslateOptions extends ReadOptions {
  to: Form;
  /** The id of another layout, which takes the values by field name. */
  as?: string | undefined;
  /** Which file of an archive, if it has several. */
  member?: string | undefined;
}

export interface Translation {
  /** The market name, with the form's extension unless that is wire. */
  name: string;
  /** Wire comes whole or not at all. The other forms hold every record that could be read. */
  chunks: AsyncIterable<Buffer>;
  /** Final once the chunks are consumed. */
  report(): Report;
}

async function* nothing(): AsyncIterable<Buffer> {}

/** An open file as a draft: the pass that reports is its own reading, and each other pass opens it again. */
function draftOfFile(file: OpenFile, definition: Definition, reopen: () => Promise<OpenFile>): Draft {
  async function* records(quiet: boolean): AsyncIterable<Placed[]> {
    const reading = quiet ? await reopen() : file;
    for await (const entries of reading.batches())
      yield reading.form === 'wire' ? entries : entries.map(reading.placed);
  }
  return { definition, name: properName(definition, file.name), header: file.header, records };
}

async function written(draft: Draft, to: Form, findings: Findings): Promise<AsyncIterable<Buffer>> {
  if (to === 'wire' && findings.errors > 0) {
    for await (const _ of draft.records(false));
    return nothing();
  }
  if (to === 'wire') {
    const { wire, sound } = await rehearse(draft, findings);
    return sound && findings.errors === 0 ? wire.open() : nothing();
  }
  async function* batches(): AsyncIterable<DataRecord[]> {
    for await (const records of draft.records(false)) {
      yield records.filter(({ readable }) => readable).map(({ values }) => values);
    }
  }
  const { definition, name, header } = draft;
  return writeForm(to, { format: definition.id, name, header, batches: batches() }, definition, findings);
}

/** The report on a file that was read, and then read again in another layout. */
function joined(source: Report, target: Report): Report {
  const total = source.records.accepted + source.records.rejected;
  const accepted = Math.min(source.records.accepted, target.records.accepted);
  const clean = source.status === 'accepted' && target.status === 'accepted';
  const omitted = (source.findingsOmitted ?? 0) + (target.findingsOmitted ?? 0);
  const known = new Set(source.findings.map(({ code, record, field }) => `${code} ${record} ${field}`));
  const added = target.findings.filter(({ code, record, field }) => !known.has(`${code} ${record} ${field}`));
  const refusedStatus = accepted > 0 ? 'partial' : 'rejected';
  return {
    ...source,
    status: clean ? 'accepted' : refusedStatus,
    records: { accepted, rejected: total - accepted },
    findings: [...source.findings, ...added],
    ...(omitted > 0 && { findingsOmitted: omitted }),
  };
}

/** One reading of a file, as `start` opens it, and the means to read it again. */
async function opened(
  start: (options: OpenOptions) => Promise<OpenFile>,
  options: ReadOptions,
): Promise<{ file: OpenFile; findings: Findings; draft: Draft | undefined }> {
  const opening = openOptions(options);
  const file = await start(opening);
  const reopen = (): Promise<OpenFile> => start({ ...opening, findings: new Findings({ cap: 0 }) });
  return { file, findings: opening.findings, draft: file.definition && draftOfFile(file, file.definition, reopen) };
}

async function translateMember(member: Source, options: TranslateOptions): Promise<Translation> {
  const { to } = options;
  const target = options.as === undefined ? undefined : options.catalog.get(options.as);
  const { file, findings, draft } = await opened((opening) => openFile(member, opening), options);
  const report = (): Report => reportOn(member.name, file, findings);
  if (!draft) return { name: nameInForm(file.name, to, undefined), chunks: nothing(), report };
  if (!target || target === draft.definition) {
    return { name: nameInForm(draft.name, to, draft.definition), chunks: await written(draft, to, findings), report };
  }

  await file.drain();
  const { relaid } = await import('./relayout.js');
  const other = await opened(
    async (opening) => new OpenFile(member, opening).start(await relaid(draft, target, opening.findings)),
    options,
  );
  const chunks = other.draft && (await written(other.draft, to, other.findings));
  return {
    name: nameInForm(other.file.name, to, target),
    chunks: chunks && (to !== 'wire' || findings.errors === 0) ? chunks : nothing(),
    report: () => joined(report(), reportOn(member.name, other.file, other.findings)),
  };
}

/** Turns a file of any form into another form, or another layout. Bad input never throws. */
export async function translateFile(source: Source, options: TranslateOptions): Promise<Translation> {
  try {
    return await translateMember(await memberOf(source, options.limits ?? DEFAULT_LIMITS, options.member), options);
  } catch (error) {
    const report = reportOnArchive(source.name, error);
    return { name: source.name, chunks: nothing(), report: () => report };
  }
}
