import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Writable } from 'node:stream';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { runCommandLine } from '../src/cli/program.js';
import { Gateway } from '../src/gateway/gateway.js';
import { bytesOf, bytesSource } from '../src/model/source.js';

export const lines = (...rows) => `${rows.flat().join('\n')}\n`;
export const errors = (report) => report.findings.filter((finding) => finding.severity === 'error');
export const errorCodes = (report) => errors(report).map((finding) => finding.code);

export async function all(batches) {
  const items = [];
  for await (const batch of batches) items.push(...batch);
  return items;
}

export function temporaryFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'gridpost-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFile(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
  return file;
}

async function onServer(server, statement) {
  const client = new pg.Client(server);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** With TEST_POSTGRES set to a server's address, each test gets a database of its own in place of SQLite. */
export async function newStore(server = process.env.TEST_POSTGRES) {
  if (!server) return {};
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await onServer(server, `create database ${name}`);
  onTestFinished(() => onServer(server, `drop database ${name} with (force)`));
  return { store: Object.assign(new URL(server), { pathname: `/${name}` }).href };
}

/** Runs the command line in this process. */
export async function cli(...args) {
  const chunks = { stdout: [], stderr: [] };
  const sink = (name) =>
    new Writable({
      write(chunk, _encoding, done) {
        chunks[name].push(chunk);
        done();
      },
    });
  const status = await runCommandLine(args, { stdout: sink('stdout'), stderr: sink('stderr') });
  const bytes = Buffer.concat(chunks.stdout);
  const stdout = bytes.toString();
  const json = () =>
    stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  return { status, bytes, stdout, stderr: Buffer.concat(chunks.stderr).toString(), json };
}

/** A gateway in a new home. `now` is its clock, which `at` sets; `files` are written into the home first. */
export async function openHome(config, { now = '2019-03-06T06:00:00Z', files = {}, ...options } = {}) {
  const folder = temporaryFolder();
  writeFile(path.join(folder, 'gridpost.yaml'), JSON.stringify({ settle: 0, ...(await newStore()), ...config }));
  for (const [name, content] of Object.entries(files)) writeFile(path.join(folder, name), content);
  let arrival = Date.now() / 1000 - 3600;
  const open = () => Gateway.open(folder, { clock: () => home.now, ...options });

  const home = {
    folder,
    now,
    gateway: await open(),
    at(instant) {
      home.now = instant;
      return home;
    },
    /** Starts again, with these keys of the configuration changed. */
    async restart(changes = {}) {
      await home.gateway.close();
      const file = path.join(folder, 'gridpost.yaml');
      writeFile(file, JSON.stringify({ ...JSON.parse(fs.readFileSync(file, 'utf8')), ...changes }));
      home.gateway = await open();
    },
    submit: async (name, content, request) => (await home.gateway.submit(bytesSource(name, content), request))[0],
    /** Loads a table as staff, and fails unless all of it is accepted. */
    async load(format, rows, request) {
      const report = await home.submit(`${randomUUID()}.csv`, lines(rows), { format, ...request });
      if (report.status !== 'accepted') throw new Error(`${format}: ${JSON.stringify(report.findings)}`);
      return report;
    },
    replay: async (id, request) => (await home.gateway.replay(id, request))[0],
    job: (market, job, input = {}, request = {}) => home.gateway.job({ market, job, input, ...request }),
    run: () => home.gateway.run(),
    export: (dataset, where) => all(home.gateway.export(dataset, where).batches),
    files: (filter) => all(home.gateway.files(filter)),
    /** What has been queued for a partner, oldest first, each with its `text`. */
    async sent(partner, encoding = 'latin1') {
      const sent = await home.files({ direction: 'out', partner });
      for (const file of sent)
        file.text = (await bytesOf((await home.gateway.content(file.id)).open())).toString(encoding);
      return sent;
    },
    /** Leaves a file in an inbox; files arrive in the order of the calls. */
    drop(partner, name, content) {
      const file = writeFile(path.join(folder, partner, 'inbox', name), content);
      arrival += 1;
      fs.utimesSync(file, arrival, arrival);
      return file;
    },
    list(partner, box) {
      const inside = path.join(folder, partner, box);
      return fs.existsSync(inside) ? fs.readdirSync(inside).sort() : [];
    },
    read: (partner, name) => fs.readFileSync(path.join(folder, partner, 'outbox', name), 'latin1'),
    cli: (...args) => cli(...args, '--home', folder, '--now', home.now),
  };
  onTestFinished(() => home.gateway.close());
  return home;
}
