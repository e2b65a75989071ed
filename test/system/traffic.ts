import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { expect, onTestFinished } from 'vitest';
import { concentrator, cups, cupsRow, f1Day } from '../core/simel/concentrator.js';
import { lines, writeFile } from '../home.js';
import { eventually } from './servers/ports.js';

const DISTRIBUTORS = { north: '0063', south: '0064' };

const namesIn = (folder) => (fs.existsSync(folder) ? fs.readdirSync(folder).sort() : []);

/**
 * A concentrator under traffic from two distributors. For each point they send its registration and then a day of
 * measures, which is routed on to `office`. Out of order the measures are refused, and so is a registration that is
 * applied twice.
 */
export async function traffic(config = {}) {
  const partners = Object.entries(DISTRIBUTORS).map(([name, simel]) => [
    name,
    { ids: { simel }, ...config.partners?.[name] },
  ]);
  const home = await concentrator({
    poll: 0.2,
    routes: [{ format: 'simel.F1', to: 'office' }],
    ...config,
    partners: { office: {}, ...Object.fromEntries(partners) },
  });
  const folderOf = (partner, box) => config.partners?.[partner]?.mailbox?.[box] ?? `${home.folder}/${partner}/${box}`;
  /** For each partner, the text of every file that it should get, by name. */
  const expected = { north: new Map(), south: new Map(), office: new Map() };
  const sent = [];
  let arrival = Date.now() / 1000 - 100_000;

  function drop(partner, name, rows) {
    const path = writeFile(`${folderOf(partner, 'inbox')}/.${name}`, lines(rows));
    arrival += 1;
    fs.utimesSync(path, arrival, arrival);
    fs.renameSync(path, `${folderOf(partner, 'inbox')}/${name}`);
    expected[partner].set(`${name}.ok`, lines(`${name};${rows.length};`));
    sent.push(name);
  }

  function send(points) {
    for (let left = points; left > 0; left--) {
      const number = sent.length / 2;
      const partner = number % 2 === 0 ? 'north' : 'south';
      const distributor = DISTRIBUTORS[partner];
      const point = cups(number + 1, distributor);
      const measures = `F1_${distributor}_20190305_20190306.${number}`;
      drop(partner, `CUPS_${distributor}_20190306.${number}`, [
        cupsRow('A;', point, '0804', '2019/03/01', undefined, { distributor }),
      ]);
      drop(partner, measures, f1Day(point));
      expected.office.set(measures, lines(f1Day(point)));
    }
  }

  const seenWhole = new Set();
  function expectNothingPartial() {
    for (const [partner, texts] of Object.entries(expected)) {
      const outbox = folderOf(partner, 'outbox');
      for (const name of namesIn(outbox).filter((each) => !each.startsWith('.') && !seenWhole.has(each))) {
        expect(fs.readFileSync(`${outbox}/${name}`, 'latin1'), name).toBe(texts.get(name));
        seenWhole.add(name);
      }
    }
  }

  const finished = () =>
    eventually(async () => {
      expect(await home.files({ status: ['received', 'pending'] })).toEqual([]);
      for (const partner of Object.keys(DISTRIBUTORS)) expect(namesIn(folderOf(partner, 'inbox'))).toEqual([]);
      expect(await home.files({ status: ['received', 'pending'] })).toEqual([]);
    });

  async function expectEachOnce() {
    seenWhole.clear();
    expectNothingPartial();
    for (const [partner, texts] of Object.entries(expected))
      expect(namesIn(folderOf(partner, 'outbox'))).toEqual([...texts.keys()].sort());
    const [, ...files] = await home.files();
    const answers = Object.values(expected).flatMap((texts) => [...texts.keys()]);
    expect(files.map(({ name, status }) => `${name} ${status}`).sort()).toEqual(
      [...sent.map((name) => `${name} accepted`), ...answers.map((name) => `${name} sent`)].sort(),
    );
    expect(await home.energy()).toBe((sent.length / 2) * 24 * 100);
  }

  /** Starts the built command in a process of its own. */
  function start(...args) {
    const command = ['dist/cli/main.js', ...args, '--home', home.folder, '--now', home.now];
    const child = spawn(process.execPath, command, { stdio: ['ignore', 'ignore', 'pipe'] });
    const node = { child, log: '', exited: once(child, 'close') };
    child.stderr.on('data', (text) => {
      node.log += text;
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    return node;
  }

  const waiting = () => Object.keys(DISTRIBUTORS).flatMap((partner) => namesIn(folderOf(partner, 'inbox'))).length;
  const inOutboxes = () => Object.keys(expected).flatMap((partner) => namesIn(folderOf(partner, 'outbox')));
  const staged = () =>
    inOutboxes()
      .filter((name) => name.startsWith('.'))
      .join();
  const delivered = () => inOutboxes().filter((name) => !name.startsWith('.')).length;
  const owed = () => Object.values(expected).reduce((sum, texts) => sum + texts.size, 0) - delivered();
  return { home, send, start, finished, waiting, staged, delivered, owed, expectNothingPartial, expectEachOnce };
}
