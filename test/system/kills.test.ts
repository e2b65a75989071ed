import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { openSsh } from './servers/openssh.js';
import { postgresCluster } from './servers/postgres.js';
import { traffic } from './traffic.js';

const KILLS = Number(process.env.KILLS ?? 200);
const SEED = Number(process.env.SEED ?? 7);
const MOST_OWED = 60;

const cluster = postgresCluster();

/** Park and Miller's generator: numbers from 0 up to 1. */
function seeded(seed) {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** Each kill comes a drawn time after a drawn sign of life, so that it hits work and not the start-up. */
async function killAgainAndAgain(load, kills, random) {
  const signs = [
    { watched: load.waiting, longest: 20 },
    { watched: load.waiting, longest: 300 },
    { watched: load.staged, longest: 20 },
    { watched: load.delivered, longest: 40 },
  ];
  const caughtUp = { watched: () => load.owed() > MOST_OWED / 2, longest: 5 };
  for (let killed = 0; killed < kills; ) {
    load.send(3);
    const { watched, longest } = load.owed() > MOST_OWED ? caughtUp : signs[Math.floor(random() * signs.length)];
    const before = watched();
    const { child, exited } = load.start('run');
    while (child.exitCode === null && watched() === before) await sleep(5);
    await sleep(random() ** 2 * longest);
    child.kill('SIGKILL');
    const [status, signal] = await exited;
    if (signal === 'SIGKILL') killed += 1;
    else expect(status).toBe(0);
    load.expectNothingPartial();
  }
  expect(await load.start('run').exited).toEqual([0, null]);
  await load.expectEachOnce();
}

test(`${KILLS} kills under load lose nothing, double nothing and show no partial file (seed ${SEED})`, {
  timeout: 1_800_000,
}, async () => {
  const onSqlite = await traffic({ store: 'ledger.sqlite' });
  const onPostgres = await traffic({
    ...(await cluster.newStore()),
    partners: { south: { mailbox: (await openSsh()).mailbox } },
  });
  const outcomes = await Promise.allSettled([
    killAgainAndAgain(onSqlite, KILLS / 2, seeded(SEED)),
    killAgainAndAgain(onPostgres, KILLS / 2, seeded(SEED + 1)),
  ]);
  for (const { reason } of outcomes) if (reason) throw reason;
});
