// Writes the files that follow from the definitions, the finding lists and the demos.
// With --check it only says which are stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { MARKETS } from '../dist/core/markets.js';
import { loadCatalog } from '../dist/formats/catalog.js';
import { definitionJsonSchema } from '../dist/formats/schema/json-schema.js';
import { demoConfig } from '../dist/gateway/demo.js';
import { packagePath } from '../dist/model/package-files.js';
import { findingLists, findingsPage, unlistedCodes } from './generate/findings-page.mjs';
import { formatsPage } from './generate/formats-page.mjs';
import { recordTypes } from './generate/record-types.mjs';

const { all: definitions } = await loadCatalog();
const lists = await findingLists();
const files = {
  'mailbox/gridpost.yaml': await demoConfig(MARKETS),
  'formats/definition.schema.json': `${JSON.stringify(definitionJsonSchema(), null, 2)}\n`,
  'docs/formats.md': await formatsPage(definitions),
  'docs/findings.md': findingsPage(lists),
  'src/library/formats.generated.ts': await recordTypes(definitions),
};

const problems = unlistedCodes(definitions, lists).map(
  (code) => `A definition uses ${code}, which no finding list has.`,
);
for (const [name, content] of Object.entries(files)) {
  const path = packagePath(name);
  if (existsSync(path) && readFileSync(path, 'utf8') === content) continue;
  if (process.argv.includes('--check')) problems.push(`${name} is stale: run \`npm run generate\`.`);
  else writeFileSync(path, content);
}
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
