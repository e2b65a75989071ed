import type { Catalog } from '../formats/catalog.js';
import type { Definition } from '../formats/schema/definition.js';
import { Unreadable } from '../model/finding.js';
import type { Limits } from '../model/limits.js';
import type { Source } from '../model/source.js';
import { findTitles, missingFields } from './delimited/titles.js';
import { FORMAT, INTAKE } from './findings.js';
import { quietText, textHeadOf } from './intake/text.js';

/** How well the start of one file fits a format; 0 when it does not. */
type Likeness = (definition: Definition) => number;

const ADVICE = 'Correct the name, or give --format; `gridpost formats` lists them.';

function byTitles(head: string): Likeness {
  const lines = head.split(/\r\n|\r|\n/);
  return (definition) => {
    if (definition.codec !== 'delimited' || definition.header !== true) return 0;
    const found = findTitles(definition, lines);
    if (!found || found.matched < 2 || missingFields(definition, found).length > 0) return 0;
    const others = definition.otherColumns === 'ignore' ? found.titles.filter(Boolean).length - found.matched : 0;
    return found.matched > others ? found.matched : 0;
  };
}

async function byElements(head: string): Promise<Likeness> {
  const { outlineOf, xmlLikeness } = await import('./xml/outline.js');
  const outline = outlineOf(head);
  return (definition) => (definition.codec === 'xml' ? xmlLikeness(definition, outline) : 0);
}

/** The format that fits best, if any does. Between equals we do not guess. */
export function likeliest(scores: { definition: Definition; score: number }[]): Definition | undefined {
  const best = Math.max(...scores.map(({ score }) => score));
  const equals = scores.filter(({ score }) => score > 0 && score === best).map(({ definition }) => definition);
  if (equals.length <= 1) return equals[0];
  throw new Unreadable(FORMAT.unknown, `The file could be ${equals.map(({ id }) => id).join(' or ')}. ${ADVICE}`);
}

/** Tells a wire file's format from its content, when its name does not. */
export async function detect(source: Source, catalog: Catalog, limits: Limits): Promise<Definition> {
  const head = (await textHeadOf(source, quietText(limits))).trimStart();
  if (head === '') throw new Unreadable(INTAKE.empty, 'The file is empty.');
  const likeness = head.startsWith('<') ? await byElements(head) : byTitles(head);
  const definition = likeliest(catalog.all.map((candidate) => ({ definition: candidate, score: likeness(candidate) })));
  if (definition) return definition;
  throw new Unreadable(FORMAT.unknown, `Neither the name nor the content is that of a known format. ${ADVICE}`);
}
