import { once } from 'node:events';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { Gateway } from '../../src/gateway/gateway.js';
import { cups, F1, f1Day } from '../core/simel/concentrator.js';
import { lines, openHome } from '../home.js';
import { eventually } from './servers/ports.js';
import { postgresCluster } from './servers/postgres.js';
import { traffic } from './traffic.js';

const cluster = postgresCluster();

const serve = (load) => load.start('serve', '--port', '0');
const hasProcessed = (node) => node.log.includes(': accepted');

async function stop(nodes) {
  for (const { child } of nodes) child.kill('SIGTERM');
  expect(await Promise.all(nodes.map(({ exited }) => exited))).toEqual(nodes.map(() => [0, null]));
}

/** Two gateways in this process on one database, with these markets. */
async function twoNodes(markets = []) {
  const store = await cluster.newStore();
  const home = await openHome(
    { ...store, markets: Object.fromEntries(markets.map(({ id }) => [id, {}])) },
    { markets },
  );
  const other = await Gateway.open(home.folder, { markets });
  onTestFinished(() => other.close());
  return { store, nodes: [home.gateway, other] };
}

test.each([
  ['three nodes on PostgreSQL', 3, () => cluster.newStore()],
  ['two processes on one SQLite home', 2, () => ({ store: 'ledger.sqlite' })],
])('%s share the work, and take over that of one that is killed', async (_, count, store) => {
  const load = await traffic({ settle: 0.1, ...(await store()) });
  const nodes = Array.from({ length: count }, () => serve(load));
  await eventually(() => {
    if (load.owed() < 30) load.send(10);
    expect(nodes.filter(hasProcessed).length).toBeGreaterThan(1);
  });
  load.send(100);
  const [victim] = await Promise.race(nodes.map((node) => once(node.child.stderr, 'data').then(() => [node])));
  victim.child.kill('SIGKILL');
  await load.finished();
  await stop(nodes.filter((node) => node !== victim));
  await load.expectEachOnce();
});

test('a node rides out a crash and restart of the database', async () => {
  const load = await traffic({ settle: 0.1, ...(await cluster.newStore()) });
  load.send(150);
  const node = serve(load);
  await eventually(() => expect(hasProcessed(node)).toBe(true));
  await cluster.crash();
  load.send(20);
  await eventually(() => expect(node.log).toContain('Trying again')).finally(() => cluster.start());
  await load.finished();
  await stop([node]);
  await load.expectEachOnce();
});

test('due work that two nodes are offered at once is done once', async () => {
  const publish = async ({ ledger }) => {
    const { rows } = await sql`select pg_sleep(0.2), (select count(*) from published) as count`.execute(ledger);
    if (rows[0].count === 0) await sql`insert into published values (1)`.execute(ledger);
  };
  const migrations = [{ number: 1, name: 'published', up: (schema) => schema.table('published', { day: 'integer' }) }];
  const market = {
    id: 'daily',
    config: z.object({}),
    findings: [],
    handlers: [],
    datasets: [],
    migrations,
    dueWork: [{ name: 'publish', run: publish }],
  };
  const { store, nodes } = await twoNodes([market]);
  await Promise.all(nodes.map((node) => node.run()));
  expect(await cluster.query(store, 'select day from published')).toHaveLength(1);
});

test('two transactions that deadlock both come through', async () => {
  const { nodes } = await twoNodes();
  const locks = ['market:a', 'market:b'];
  const taken = new Set();
  const cross = (node, index) =>
    node.runtime.store.transaction(async (transaction) => {
      await transaction.lock(locks[index]);
      taken.add(index);
      await eventually(() => expect(taken.size).toBe(2));
      await transaction.savepoint(() => transaction.lock(locks[1 - index]));
      return index;
    });
  expect(await Promise.all(nodes.map(cross))).toEqual([0, 1]);
});

test('work under a lock keeps others out, and is told when its connection is lost', async () => {
  const { store, nodes } = await twoNodes();
  const under = ({ runtime }, work) => runtime.store.exclusively('collect:north', runtime.signal, work);
  await under(nodes[0], async (lost) => {
    expect(await Promise.all(nodes.map((node) => under(node, async () => 'in')))).toEqual([undefined, undefined]);
    await cluster.query(store, "select pg_terminate_backend(pid) from pg_locks where locktype = 'advisory'");
    await eventually(() => expect(lost.aborted).toBe(true));
  });
  for (const node of nodes) await eventually(async () => expect(await under(node, async () => 'in')).toBe('in'));
});

test('a SQLite ledger is copied into PostgreSQL, where the gateway goes on from it', async () => {
  const load = await traffic({ store: 'ledger.sqlite' });
  load.send(10);
  await load.home.run();
  const before = await load.home.files();
  const { store } = await cluster.newStore();
  expect((await load.home.cli('ledger', 'copy', store)).status).toBe(0);
  expect((await load.home.cli('ledger', 'copy', store)).stderr).toContain('not empty');
  await load.home.restart({ store });
  expect(await load.home.files()).toEqual(before);
  load.send(10);
  await load.home.run();
  await load.expectEachOnce();
  expect((await load.home.submit(F1, lines(f1Day(cups(1))), { from: 'north' })).status).toBe('duplicate');
});

test.each([
  ['PostgreSQL', () => cluster.newStore()],
  ['SQLite', () => ({ store: 'ledger.sqlite' })],
])('a backup of %s under load restores to one consistent moment', async (_, store) => {
  const load = await traffic({ settle: 0.1, ...(await store()) });
  load.send(150);
  const node = serve(load);
  await eventually(() => expect(hasProcessed(node)).toBe(true));
  const backup = `${load.home.folder}/backup.sqlite`;
  expect((await load.home.cli('ledger', 'backup', backup)).status).toBe(0);
  await stop([node]);

  const restored = await openHome({ ...(await store()), markets: { simel: { role: 'operator' } } });
  expect((await restored.cli('ledger', 'restore', backup)).status).toBe(0);
  const accepted = await restored.files({ status: ['accepted'], format: 'simel.*' });
  const days = accepted.filter(({ format }) => format === 'simel.F1').length;
  expect(accepted.length).toBeGreaterThan(1);
  expect(await restored.files({ format: 'simel.ok' })).toHaveLength(accepted.length - 1);
  expect(await restored.export('simel.measures')).toHaveLength(days * 24);
});
