// Usage: npm run bench [-- NAME...]. Without names it runs all but those of memory, which take long: `memory` names them all.
import fs from 'node:fs';
import os from 'node:os';
import { e13, f1Load, f1Validate, smallFiles, startUp } from './against-peers.mjs';
import { duosMemory, e13Memory, f1Memory, rollMemory, smallFilesMemory } from './memory.mjs';
import { duosBill, roll } from './scaling.mjs';
import { latency, search } from './serving.mjs';
import { workshop } from './workshop.mjs';

const USUAL = { e13, f1Validate, f1Load, smallFiles, startUp, duosBill, roll, latency, search };
const MEMORY = { e13Memory, f1Memory, smallFilesMemory, duosMemory, rollMemory };
const ALL = { ...USUAL, ...MEMORY };

const given = process.argv.slice(2).flatMap((name) => (name === 'memory' ? Object.keys(MEMORY) : name));
const names = given.length > 0 ? given : Object.keys(USUAL);
const unknown = names.find((name) => !ALL[name]);
if (unknown) throw new Error(`There is no benchmark ${unknown}. Use ${Object.keys(ALL).join(', ')}.`);

console.log(`${os.cpus().length} x ${os.cpus()[0].model}, Node ${process.version}\n`);
console.log('| Work | gridpost | Against | Result | Target |\n|---|---|---|---|---|');
for (const name of names) {
  const shop = workshop();
  try {
    for await (const { work, ours, against = '', result = '', target, met } of ALL[name](shop)) {
      console.log(`| ${work} | ${ours} | ${against} | ${result} | ${target}: ${met ? 'met' : '**missed**'} |`);
    }
  } finally {
    fs.rmSync(shop.folder, { recursive: true, force: true });
  }
}
