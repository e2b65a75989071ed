import { describeFormat, type FormatPage, summaryOf } from '../../codecs/format-page.js';
import { loadCatalog } from '../../formats/catalog.js';
import { formatsPath } from '../../gateway/home.js';
import { UsageError } from '../../model/errors.js';
import { fileSource } from '../../model/source.js';
import type { Action } from '../command.js';
import { table } from '../text/table.js';

function pageText({ id, title, status, source, description, names, layout, sections }: FormatPage): string {
  const about = [
    `${id}: ${title}`,
    description,
    `Layout: ${layout}`,
    `Status: ${status}${source ? ` (${source})` : ''}`,
  ];
  const tables = sections.map((section) => {
    const rows = section.fields.map(({ name, label = '', type, required, rules }) => ({
      field: name,
      label,
      type,
      required: required ? 'yes' : '',
      rules: rules.join('; '),
    }));
    return `\n${section.title}\n${table(rows)}`;
  });
  return [...about.filter(Boolean), ...names.map((name) => `Name: ${name}`), ...tables].join('\n');
}

export const formats: Action<{ sample?: boolean }> = async (invocation, [id], options) => {
  const catalog = await loadCatalog(formatsPath(invocation.home));
  if (id === undefined) {
    const summaries = catalog.all.map(summaryOf);
    if (!invocation.json)
      return invocation.write(`${table(summaries.map(({ id, status, title }) => ({ id, status, title })))}\n`);
    return invocation.write(summaries.map((summary) => `${JSON.stringify(summary)}\n`).join(''));
  }
  const definition = catalog.get(id);
  if (!options.sample) {
    const page = await describeFormat(definition);
    return invocation.print(page, () => pageText(page));
  }
  if (!definition.sample) throw new UsageError(`${definition.id} has no sample.`);
  for await (const chunk of (await fileSource(definition.sample)).open()) await invocation.write(chunk);
};
