// Usage: node scripts/keep-ledger.mjs NAME, after a build.
// Keeps the demo's ledger and all that it exports under test/data/ledgers/NAME, for later versions to be held to.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { MARKETS } from '../dist/core/markets.js';
import { datasetsOf } from '../dist/gateway/datasets.js';
import { demoConfig, startDemo } from '../dist/gateway/demo.js';
import { Gateway } from '../dist/gateway/gateway.js';
import { configPath, ledgerPath } from '../dist/gateway/home.js';
import { packagePath } from '../dist/model/package-files.js';
import { sha256Of } from '../dist/model/source.js';
import { systemClock } from '../dist/model/time.js';

async function all(batches) {
  const items = [];
  for await (const batch of batches) items.push(...batch);
  return items;
}

const [name] = process.argv.slice(2);
const kept = packagePath(`test/data/ledgers/${name}`);
if (!name || fs.existsSync(kept)) throw new Error('Give a new name: a ledger that is kept is never written again.');

const now = systemClock();
const home = fs.mkdtempSync(path.join(os.tmpdir(), 'gridpost-'));
fs.writeFileSync(configPath(home), await demoConfig(MARKETS));
const gateway = await Gateway.open(home, { clock: () => now });
await startDemo(gateway.runtime);
await gateway.run();

const datasets = {};
for (const { dataset } of datasetsOf(gateway.runtime))
  datasets[dataset.id] = await all(gateway.export(dataset.id).batches);
const files = [];
for (const { id } of await all(gateway.files()))
  files.push({ ...(await gateway.file(id)), sha256: await sha256Of(await gateway.content(id)) });
await gateway.close();

const database = new Database(ledgerPath(home));
database.exec('vacuum; pragma wal_checkpoint(truncate)').close();
fs.mkdirSync(kept, { recursive: true });
fs.copyFileSync(configPath(home), configPath(kept));
fs.writeFileSync(path.join(kept, 'ledger.sqlite.gz'), gzipSync(fs.readFileSync(ledgerPath(home)), { level: 9 }));
fs.writeFileSync(path.join(kept, 'exports.json.gz'), gzipSync(JSON.stringify({ now, datasets, files }), { level: 9 }));
fs.rmSync(home, { recursive: true });
