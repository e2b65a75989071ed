import type { Draft } from '../../codecs/forms/draft.js';
import { OpenFile, type OpenOptions, openFile } from '../../codecs/open.js';
import { properName } from '../../formats/file-names.js';
import type { Definition } from '../../formats/schema/definition.js';
import type { Entry } from '../../model/document.js';
import { Findings } from '../../model/findings.js';
import type { Source } from '../../model/source.js';
import type { Runtime } from '../runtime.js';

/** A file that has been read, and can be read again. */
export type ReadFile = Pick<OpenFile, 'name' | 'header' | 'wire'>;

export function readAgain({ catalog, config }: Runtime, wire: Source, definition: Definition): Promise<OpenFile> {
  const findings = new Findings({ cap: 0 });
  return openFile(wire, { catalog, limits: config.limits, format: definition.id, findings });
}

/** The records of a file, as something to write anew. `chooser` gives each pass over them its own filter. */
export function draftOf(
  runtime: Runtime,
  file: ReadFile,
  definition: Definition,
  chooser: () => (entry: Entry) => boolean = () => () => true,
): Draft {
  async function* records(): AsyncIterable<Entry[]> {
    const isChosen = chooser();
    const again = await readAgain(runtime, file.wire, definition);
    for await (const entries of again.batches()) yield entries.filter(isChosen);
  }
  return { definition, name: properName(definition, file.name), header: file.header, records };
}

/** Writes a draft as a file of the `target` format and reads that through, so that the findings hold all its faults. */
export async function written(
  draft: Draft,
  target: Definition,
  given: Source,
  options: OpenOptions,
): Promise<OpenFile> {
  const { relaid } = await import('../../codecs/relayout.js');
  const laidOut = target === draft.definition ? draft : await relaid(draft, target, options.findings);
  const file = await new OpenFile(given, options).start(laidOut);
  await file.drain();
  return file;
}
