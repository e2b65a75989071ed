import type { Catalog } from '../formats/catalog.js';
import type { Definition } from '../formats/schema/definition.js';
import { Unreadable } from '../model/finding.js';
import type { Limits } from '../model/limits.js';
import type { Source } from '../model/source.js';
import { findTitles, missingFields } from './delimited/titles.js';
import { FORMAT, INTAKE } from './findings.js';
import { headLinesOf } from './intake/lines.js';
import { quietText } from './intake/text.js';

/** How well the first lines of a file fit a format; 0 when they do not. */
function likeness(definition: Definition, lines: string[]): number {
  if (definition.codec !== 'delimited' || definition.header !== true) return 0;
  const found = findTitles(definition, lines);
  if (!found || found.matched < 2 || missingFields(definition, found).length > 0) return 0;
  return found.matched * 2 > found.titles.filter(Boolean).length ? found.matched : 0;
}

/** Tells a wire file's format from its name, or failing that from its content. */
export async function detect(source: Source, catalog: Catalog, limits: Limits): Promise<Definition> {
  const named = catalog.byFileName(source.name);
  if (named) return named;
  const lines = await headLinesOf(source, quietText(limits));
  if (lines.every((line) => line.trim() === '')) throw new Unreadable(INTAKE.empty, 'The file is empty.');
  const scores = catalog.all.map((definition) => ({ definition, score: likeness(definition, lines) }));
  const best = Math.max(1, ...scores.map(({ score }) => score));
  const [first, ...others] = scores.filter(({ score }) => score === best).map(({ definition }) => definition);
  if (first && others.length === 0) return first;
  const what = first
    ? `The file could be ${[first, ...others].map(({ id }) => id).join(' or ')}.`
    : 'Neither the name nor the content is that of a known format.';
  throw new Unreadable(FORMAT.unknown, `${what} Correct the name, or give --format; \`gridpost formats\` lists them.`);
}
