import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { Gateway } from '../../src/gateway/gateway.js';
import { configPath, ledgerPath } from '../../src/gateway/home.js';
import { sha256Of } from '../../src/model/source.js';
import { all, temporaryFolder, writeFile } from '../home.js';

const KEPT = path.resolve(import.meta.dirname, '../data/ledgers');

// A later version may add fields, datasets and columns. It may not lose or change any.
test.each(fs.readdirSync(KEPT))('the ledger of version %s opens whole', async (version) => {
  const unpacked = (name) => gunzipSync(fs.readFileSync(path.join(KEPT, version, name)));
  const { now, datasets, files } = JSON.parse(unpacked('exports.json.gz'));
  const home = temporaryFolder();
  fs.copyFileSync(configPath(path.join(KEPT, version)), configPath(home));
  writeFile(ledgerPath(home), unpacked('ledger.sqlite.gz'));
  const gateway = await Gateway.open(home, { clock: () => now });
  onTestFinished(() => gateway.close());

  const filled = Object.keys(datasets).filter((id) => datasets[id].length > 0);
  expect(new Set(filled.map((id) => id.split('.')[0]))).toEqual(new Set(['simel', 'umig', 'duos', 'pathway']));
  for (const [id, rows] of Object.entries(datasets))
    expect(await all(gateway.export(id).batches), id).toMatchObject(rows);
  expect(await all(gateway.files())).toHaveLength(files.length);
  for (const file of files) {
    expect({ ...(await gateway.file(file.id)), sha256: await sha256Of(await gateway.content(file.id)) }).toMatchObject(
      file,
    );
  }
});
