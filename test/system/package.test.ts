import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder, writeFile } from '../home.js';

const CHECKOUT = path.resolve(import.meta.dirname, '../..');
const SQLITE_ADDON = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
const INSTALLING = { timeout: 30 * 60_000 };

// As a stranger's shell has it: npm passes its own settings down to what it runs.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local)|GRIDPOST_|VITEST|NODE_ENV)/i.test(name),
  ),
);
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function install(what, ...flags) {
  const folder = temporaryFolder();
  writeFile(path.join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...flags, what);
  return folder;
}

async function expectTheDemo(folder) {
  run(folder, 'npx', '--no', 'gridpost', 'init', '--demo');
  const child = spawn(path.join(folder, 'node_modules/.bin/gridpost'), ['serve', '--port', '0', '--json'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const { address, signIn } = JSON.parse((await once(child.stdout, 'data'))[0]);
  const get = (route) => fetch(address + route, { headers: { authorization: `Bearer ${signIn.split('token=')[1]}` } });

  const script = /src="([^"]+)"/.exec(await (await get('/')).text())[1];
  for (const route of [script, '/formats/simel.F1.html', '/formats/base.css'])
    expect([route, (await get(route)).status]).toEqual([route, 200]);
  await vi.waitFor(async () => expect((await (await get('/api/overview')).json()).attention.total).toBeGreaterThan(0), {
    timeout: 60_000,
  });
  for (const market of ['simel', 'umig', 'duos', 'pathway']) {
    expect((await (await get(`/api/files?market=${market}`)).json()).files, market).not.toEqual([]);
  }
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
}

test('the packed package holds no development file, and runs the demo', INSTALLING, async () => {
  const destination = temporaryFolder();
  const [{ filename, files }] = JSON.parse(
    run(CHECKOUT, 'npm', 'pack', '--json', '--silent', '--pack-destination', destination),
  );
  const shipped =
    /^(package\.json|README\.md|LICENSE|(assets|deploy|docs|formats)\/.*|dist\/.*\.(js|d\.ts|json|css|html))$/;
  expect(files.map((file) => file.path).filter((name) => !shipped.test(name))).toEqual([]);

  // Compiling SQLite takes minutes, and the test below does it; this one borrows the checkout's.
  const folder = install(path.join(destination, filename), '--ignore-scripts');
  fs.cpSync(path.join(CHECKOUT, SQLITE_ADDON), path.join(folder, SQLITE_ADDON));
  await expectTheDemo(folder);
});

test('an install from a git address builds itself, and runs the demo', INSTALLING, async () => {
  await expectTheDemo(install(`git+file://${CHECKOUT}#${run(CHECKOUT, 'git', 'rev-parse', 'HEAD').trim()}`));
});
