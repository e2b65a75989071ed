import type { Catalog } from '../../formats/catalog.js';
import type { Definition } from '../../formats/schema/definition.js';
import { Unreadable } from '../../model/finding.js';
import type { Source } from '../../model/source.js';
import { codecOf } from '../compile.js';
import { findTitles, wireTitles } from '../delimited/titles.js';
import { detect, likeliest } from '../detect.js';
import { FORMAT } from '../findings.js';
import { textHeadOf } from '../intake/text.js';
import { textOptions } from '../intake/text-options.js';
import { type CsvLayout, type CsvTitles, csvLayoutOf, csvTitlesIn } from './csv-layout.js';
import { type CommonForm, withoutFormSuffix } from './form.js';
import type { FormContext } from './form-reading.js';

/** How a file is written. The format of JSON and XML may be known only once their head is read. */
export type Recognised =
  | { form: 'wire'; definition: Definition }
  | { form: 'csv'; definition: Definition; layout: CsvLayout; titles: CsvTitles }
  | { form: Exclude<CommonForm, 'csv'>; definition: Definition | undefined };

export type RecognisingContext = FormContext & { catalog: Catalog };

/** Line breaks may fall anywhere in EDIFACT, and some senders put a few characters of their own before it. */
function isEdifact(head: string): boolean {
  const start = head.slice(0, 512).replace(/[\r\n]/g, '');
  return /^\s*UN(?:A\W{5}|[BH]\+)/i.test(start) || /^.{0,80}?UN(?:A\W{6}\s*UNB|B\+UNO[A-Z]:\d\+)/.test(start);
}

function isLineOfNdjson(line: string): boolean {
  try {
    return line.startsWith('{') && !('records' in JSON.parse(line));
  } catch {
    return false;
  }
}

function markedForm(name: string, head: string): Exclude<CommonForm, 'csv'> | undefined {
  const text = head.trimStart();
  if (/^\{\s*["}]|^\[\s*[{\]]/.test(text)) {
    const [first = ''] = text.split('\n', 1);
    const listed = text.startsWith('[') || /"records"\s*:/.test(first);
    return isLineOfNdjson(first) || (/\.(ndjson|jsonl)$/i.test(name) && !listed) ? 'ndjson' : 'json';
  }
  if (/\.json$/i.test(name)) return 'json';
  if (text === '' && /\.(ndjson|jsonl)$/i.test(name)) return 'ndjson';
  const firstElement = text.startsWith('<') ? text.replace(/<!--.*?(-->|$)/gs, '').match(/<[^?!][^\s/>]*/) : undefined;
  return /^<(\w+:)?gridpost$/.test(firstElement?.[0] ?? '') ? 'xml' : undefined;
}

const layouts = new WeakMap<Definition, CsvLayout>();

async function asCsv(definition: Definition, lines: string[]): Promise<(Recognised & { form: 'csv' }) | undefined> {
  const titled = definition.codec === 'delimited' && definition.header;
  // A format with a row of titles reads CSV itself.
  if (titled === true) return undefined;
  const layout = layouts.get(definition) ?? csvLayoutOf(definition, (await codecOf(definition)).shape);
  layouts.set(definition, layout);
  const titles = csvTitlesIn(lines, layout);
  if (!titles) return undefined;
  if (titled === 'ignored' && definition.codec === 'delimited') {
    // Its own files have titles too, so only ours, to the letter, tell the two apart.
    const ours = layout.columns.map(({ title }) => title).join();
    if (lines[0] !== ours || lines[0] === wireTitles(definition).join(definition.separator)) return undefined;
  }
  return { form: 'csv', definition, layout, titles };
}

/** The format whose columns a CSV file has, when its name does not tell. */
async function csvByTitles(catalog: Catalog, lines: string[]): Promise<Definition | undefined> {
  const scores = catalog.all.map(async (definition) => {
    const csv = await asCsv(definition, lines);
    const needed = csv?.layout.columns.filter(({ column }) => column?.required) ?? [];
    const fits = csv && csv.titles.matched > 1 && needed.every((column) => csv.titles.columns.includes(column));
    return {
      definition,
      score: fits ? csv.titles.matched / Math.max(csv.layout.columns.length, csv.titles.titles.length) : 0,
    };
  });
  return likeliest(await Promise.all(scores));
}

/** A table that has no field for some of the titles yields to the format whose CSV has exactly those. */
async function byContent(
  source: Source,
  lines: string[],
  { catalog, limits }: RecognisingContext,
): Promise<Definition> {
  const detected = await detect(source, catalog, limits).catch(async (error: unknown) => {
    const byTitles =
      error instanceof Unreadable && error.kind === FORMAT.unknown && (await csvByTitles(catalog, lines));
    if (byTitles) return byTitles;
    throw error;
  });
  const found = detected.codec === 'delimited' && detected.header === true ? findTitles(detected, lines) : undefined;
  if (!found || found.matched === found.titles.length) return detected;
  const scores = catalog.all.map(async (definition) => {
    const titles = (await asCsv(definition, lines))?.layout.columns.map(({ title }) => title);
    return { definition, score: Number(titles?.join() === found.titles.join()) };
  });
  return likeliest(await Promise.all(scores)) ?? detected;
}

/** Tells a file's form from its content, and its format from `given`, its name or its content. */
export async function recognise(
  source: Source,
  given: Definition | undefined,
  context: RecognisingContext,
): Promise<Recognised> {
  const { catalog, limits } = context;
  const head = await textHeadOf(source, textOptions(context, 'utf-8', true, true));
  const form = markedForm(source.name, head);
  if (form) return { form, definition: given };

  if ((given?.codec ?? 'edifact') === 'edifact' && isEdifact(head)) {
    const { formatOfInterchanges } = await import('../edifact/survey.js');
    return { form: 'wire', definition: given ?? (await formatOfInterchanges(source, catalog, limits)) };
  }

  const lines = head.split(/\r\n|\r|\n/, 50);
  const known = given ?? catalog.byFileName(source.name) ?? catalog.byFileName(withoutFormSuffix(source.name));
  const definition = known ?? (await byContent(source, lines, context));
  return (await asCsv(definition, lines)) ?? { form: 'wire', definition };
}
