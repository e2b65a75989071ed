import { relative } from 'node:path';
import { describeFormat } from '../../dist/codecs/format-page.js';
import { packagePath } from '../../dist/model/package-files.js';
import { page, plain, table } from './markdown.mjs';

function fieldRow({ name, label, type, required, description, rules, codes }) {
  const meanings = Object.entries(codes ?? {}).flatMap(([code, meaning]) => (meaning ? [`${code}: ${meaning}`] : []));
  const unsaid = rules.filter((rule) => meanings.length === 0 || rule !== Object.keys(codes).join(', '));
  const notes = [unsaid.join('; '), description, ...meanings].filter(Boolean).map((note) => plain(note));
  return [`\`${name}\``, plain(label), type, required ? 'yes' : '', notes.join('<br>')];
}

async function section(definition) {
  const { id, title, description, status, source, layout, names, sections } = await describeFormat(definition);
  const sample = definition.sample && relative(packagePath('docs'), definition.sample).replaceAll('\\', '/');
  const facts = [
    `Status: **${status}**. Source: ${plain(source)}`,
    `Layout: ${plain(layout)}`,
    ...names.map((name) => `Name: \`${name}\``),
    sample && `[Sample](${encodeURI(sample)})`,
  ];
  const tables = sections.flatMap(({ title: heading, fields }) => [
    sections.length > 1 && `**${plain(heading)}**`,
    table(['Field', 'Label', 'Type', 'Required', 'Rules'], fields.map(fieldRow)),
  ]);
  const list = facts.filter(Boolean).map((fact) => `- ${fact}`);
  return [`## ${id}`, `${plain(title)}. ${plain(description)}`.trim(), list.join('\n'), ...tables];
}

export async function formatsPage(definitions) {
  const anchor = (id) => id.toLowerCase().replaceAll('.', '');
  const index = definitions.map(({ id, title, codec, status }) => [
    `[${id}](#${anchor(id)})`,
    plain(title),
    codec,
    status ?? '',
  ]);
  return page([
    '# Formats',
    'A layout is `confirmed` when a public source gives it or the format is our own, and `provisional` when it is ' +
      "inferred and may differ from the market's. [Adding a format](adding-a-format.md) shows how to replace one.",
    table(['Format', 'Title', 'Codec', 'Status'], index),
    ...(await Promise.all(definitions.map(section))).flat(),
  ]);
}
