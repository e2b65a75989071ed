import { execFile, execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { promisify } from 'node:util';
import pg from 'pg';
import { afterAll, beforeAll } from 'vitest';
import { newStore } from '../../home.js';
import { freePort } from './ports.js';

const INSTALLED = '/usr/lib/postgresql';

/** The newest version's program, or else the one on the PATH. */
function program(name) {
  const [version] = fs.existsSync(INSTALLED) ? fs.readdirSync(INSTALLED).sort((a, b) => b - a) : [];
  return version ? `${INSTALLED}/${version}/bin/${name}` : name;
}

/** PostgreSQL refuses to run as root. */
function owner() {
  const id = (kind) => Number(execFileSync('id', [kind, 'postgres']));
  return process.getuid() === 0 ? { uid: id('-u'), gid: id('-g') } : { uid: process.getuid(), gid: process.getgid() };
}

/** A PostgreSQL cluster on loopback, for the tests of one file. */
export function postgresCluster() {
  const user = owner();
  let folder = '';
  let port = 0;
  const run = (name, ...args) =>
    promisify(execFile)(program(name), ['-D', `${folder}/data`, ...args], { ...user, cwd: folder });
  const cluster = {
    start: () => run('pg_ctl', 'start', '-w', '-l', `${folder}/log`, '-o', `-h 127.0.0.1 -p ${port} -k ${folder}`),
    /** As in a crash: no goodbye to the clients, and recovery at the next start. */
    crash: () => run('pg_ctl', 'stop', '-w', '-m', 'immediate'),
    /** The `store` key for a new database. */
    newStore: () => newStore(`postgres://postgres@127.0.0.1:${port}/postgres`),
    async query({ store }, text) {
      const client = new pg.Client(store);
      await client.connect();
      return (await client.query(text).finally(() => client.end())).rows;
    },
  };
  beforeAll(async () => {
    folder = fs.mkdtempSync(`${os.tmpdir()}/gridpost-postgres-`);
    fs.chownSync(folder, user.uid, user.gid);
    port = await freePort();
    await run('initdb', '--no-sync', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8');
    await cluster.start();
  });
  afterAll(() => cluster.crash().finally(() => fs.rmSync(folder, { recursive: true, force: true })));
  return cluster;
}
