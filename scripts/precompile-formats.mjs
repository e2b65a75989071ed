// Checks the built-in definitions and stores them resolved, so that a command need not parse their YAML.
import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { PRECOMPILED } from '../dist/formats/catalog.js';
import { loadDefinitions } from '../dist/formats/load.js';
import { packagePath } from '../dist/model/package-files.js';

const folder = packagePath('formats');
const definitions = loadDefinitions([folder]).map((definition) => ({
  ...definition,
  sample: definition.sample && relative(folder, definition.sample),
}));
writeFileSync(PRECOMPILED, JSON.stringify(definitions));
