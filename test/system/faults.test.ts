import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { tally } from '../gateway/tally.js';
import { lines } from '../home.js';
import { postgresCluster } from './servers/postgres.js';

const VOLUME_CALLS = ['names', 'stat', 'create', 'rename', 'delete', 'sync'];
/** The steps whose effect outlasts a failure: any other is undone with its transaction. */
const LASTING_STEPS = ['create', 'rename', 'delete', 'sync', 'begin', 'begin immediate', 'commit'];

const cluster = postgresCluster();

/** Counts every call on a mailbox's volume and every query, and makes the chosen one fail. */
async function saboteur({ runtime, posts }) {
  const plan = { step: 0, at: 0, tookEffect: false, lasting: false, hit: false };
  async function step(name, call) {
    const number = plan.tookEffect && !LASTING_STEPS.includes(name) ? -1 : ++plan.step;
    const dead = plan.hit && plan.lasting;
    if (number !== plan.at && !dead) return call();
    plan.hit = true;
    if (plan.tookEffect && !dead) await call();
    throw Object.assign(new Error('No space left on device'), { code: 'ENOSPC' });
  }

  for (const { volume } of posts) {
    for (const name of VOLUME_CALLS) {
      const call = volume[name].bind(volume);
      volume[name] = (...args) => step(name, () => call(...args));
    }
    const read = volume.read.bind(volume);
    volume.read = async function* (...args) {
      for await (const chunk of read(...args)) yield await step('read', () => chunk);
    };
  }
  const connections = await runtime.store.reader
    .getExecutor()
    .provideConnection(async (one) => Object.getPrototypeOf(one));
  const { executeQuery } = connections;
  connections.executeQuery = function (query) {
    const call = () => executeQuery.call(this, query);
    // A database rolls back by itself when its client dies.
    return query.sql === 'rollback' ? call() : step(query.sql, call);
  };
  onTestFinished(() => void Object.assign(connections, { executeQuery }));
  return plan;
}

const FAULTS = [
  { name: 'fails', tookEffect: false, lasting: false },
  { name: 'takes effect, but is reported as failed', tookEffect: true, lasting: false },
  { name: 'is the last before a crash', tookEffect: true, lasting: true },
];
const STORES = [
  ['SQLite', async () => ({ store: 'ledger.sqlite' })],
  ['PostgreSQL', () => cluster.newStore()],
];

test.each(STORES.flatMap(([store, keys]) => FAULTS.map((fault) => [store, fault.name, keys, fault])))(
  'on %s, each file takes effect once when any one step %s',
  { timeout: 600_000 },
  async (_store, _name, keys, fault) => {
    const home = await tally({ ...(await keys()), routes: [{ from: 'north', to: 'south' }] });
    await home.run();
    const plan = await saboteur(home.gateway);
    const expected = { rows: [], north: [], south: [] };
    let at = 0;
    for (let hit = true; hit; ) {
      at += 1;
      home.drop('north', `entries-${at}a`, lines(`a${at},1`, `b${at},2`));
      home.drop('north', `entries-${at}b.gz`, gzipSync(lines(`c${at},3`)));
      expected.rows.push(`a${at},1`, `b${at},2`, `c${at},3`);
      expected.north.push(`entries-${at}a.accepted`, `entries-${at}b.accepted`);
      expected.south.push(`entries-${at}a`, `entries-${at}b`);

      Object.assign(plan, fault, { step: 0, at, hit: false });
      await home.run().catch((error) => expect(error.message).toBe('No space left on device'));
      ({ hit } = plan);
      Object.assign(plan, { at: 0, hit: false });
      expect((await home.run()).problems, `step ${at}`).toBe(0);
      expect(home.list('north', 'inbox'), `step ${at}`).toEqual([]);
      for (const partner of ['north', 'south'])
        expect(
          home.list(partner, 'outbox').filter((name) => !name.startsWith('.')),
          `step ${at}`,
        ).toEqual(expected[partner].toSorted());
      expect(home.read('south', `entries-${at}b`)).toBe(lines(`c${at},3`));
    }
    expect(at).toBeGreaterThan(20);
    // A file that cannot be read holds up no other, so two may change places.
    expect((await home.rows()).sort()).toEqual(expected.rows.sort());
    expect(await home.files({ status: ['received', 'duplicate', 'failed', 'rejected', 'pending'] })).toEqual([]);
    expect(await home.files({ direction: 'out' })).toHaveLength(at * 4);
    expect([home.list('north', 'outbox'), home.list('south', 'outbox')]).toEqual([
      expected.north.sort(),
      expected.south.sort(),
    ]);
  },
);
