import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { codecOf } from '../../dist/codecs/compile.js';
import { nameParts } from '../../dist/formats/file-names.js';
import { packagePath } from '../../dist/model/package-files.js';

const TYPES = {
  integer: 'number',
  boolean: 'boolean',
  decimal: 'Decimal',
  date: 'Day',
  month: 'Month',
  instant: 'Instant',
  json: 'Value',
};

const IMPORTS = {
  '../model/decimal.js': ['Decimal'],
  '../model/document.js': ['Value'],
  '../model/time.js': ['Day', 'Instant', 'Month'],
};

const MOST_CODES = 12;

function typeOf({ name, type, required, field, columns }) {
  if (type === 'list') return `{${membersOf(columns ?? [])}}[]`;
  const codes = type === 'code' && !field?.partial ? Object.keys(field?.values ?? {}) : [];
  const listed = codes.length > 0 && codes.length <= MOST_CODES;
  const written = listed ? codes.map((code) => JSON.stringify(code)).join(' | ') : (TYPES[type] ?? 'string');
  // An interval's start is worked out, so it is always there.
  return required || type === 'json' || (name === 'start' && !field) ? written : `${written} | null`;
}

function membersOf(columns) {
  return columns.map((column) => `\n${JSON.stringify(column.name)}: ${typeOf(column)};`).join('');
}

async function entryOf(definition) {
  const { shape } = await codecOf(definition);
  const inName = nameParts(definition)
    .filter((part) => !shape.header.some(({ name }) => name === part))
    .map(
      (part) =>
        `\n${part}?: ${definition.names.some((mask) => mask.includes(`{${part}:number}`)) ? 'number' : 'string'};`,
    );
  const header = inName.join('') + membersOf(shape.header);
  const record = `{${membersOf(shape.record)}}${shape.open ? ' & Record<string, Value>' : ''}`;
  return `/** ${definition.title} */
    '${definition.id}': {\nheader: ${header ? `{${header}}` : 'Record<string, never>'};\nrecord: ${record};\n};`;
}

export async function recordTypes(definitions) {
  const body = (await Promise.all(definitions.map(entryOf))).join('\n');
  const imports = Object.entries(IMPORTS).flatMap(([path, names]) => {
    const used = names.filter((name) => new RegExp(`[:,] ${name}[; >]`).test(body));
    return used.length > 0 ? [`import type { ${used.join(', ')} } from '${path}';`] : [];
  });
  const source = `// Written by \`npm run generate\` from the definitions under formats/.
    ${imports.join('\n')}\n\nexport interface Formats {\n${body}\n}`;
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
  const options = { input: source, encoding: 'utf8', cwd: packagePath('') };
  return execFileSync(
    process.execPath,
    [biome, 'format', '--stdin-file-path=src/library/formats.generated.ts'],
    options,
  );
}
