import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { concentrator, each, F1, f1Day, MARCH_6, POINTS_FOR_A_MILLION_ROWS } from './made-up.mjs';
import { BIN, percentile, shown } from './workshop.mjs';

const TOKEN = 'a-made-up-token-for-the-benchmarks';
const MOST_SECONDS = 0.2;

async function serving(home, work) {
  const options = { env: { ...process.env, GRIDPOST_TOKEN: TOKEN }, stdio: ['ignore', 'pipe', 'ignore'] };
  const child = spawn(
    process.execPath,
    [BIN, 'serve', '--port', '0', '--json', '--home', home, '--now', MARCH_6],
    options,
  );
  try {
    const { address } = JSON.parse((await once(child.stdout, 'data'))[0]);
    const time = async (path) => {
      const started = performance.now();
      const response = await fetch(address + path, { headers: { authorization: `Bearer ${TOKEN}` } });
      assert.equal(response.status, 200, await response.text());
      return (performance.now() - started) / 1000;
    };
    await time('/api/overview');
    return await work(time);
  } finally {
    child.kill();
    await once(child, 'exit');
  }
}

/** Requests leave every 20 ms whether or not the last was answered, so that a stall counts in full. */
export async function* latency(shop) {
  const home = concentrator(shop, POINTS_FOR_A_MILLION_ROWS);
  const file = shop.file(F1, each(POINTS_FOR_A_MILLION_ROWS, f1Day));
  const times = await serving(home, async (time) => {
    const asked = [];
    fs.renameSync(file, `${home}/north/inbox/${F1}`);
    while (!fs.existsSync(`${home}/north/outbox/${F1}.ok`)) {
      asked.push(time(asked.length % 2 === 0 ? '/health' : '/api/files'));
      await sleep(20);
    }
    return Promise.all(asked);
  });
  const [usual, worst] = [percentile(times, 0.95), percentile(times, 1)];
  const result = `${times.length} requests, the slowest ${shown(worst)}`;
  yield {
    work: 'The API while that F1 loads, 95th percentile',
    ours: shown(usual),
    result,
    target: 'under 200 ms',
    met: usual < MOST_SECONDS,
  };
}

/** A year of files, one in a thousand refused, written straight into the journal. */
const A_MILLION_FILES = `
  with recursive numbers(n) as (select 1 union all select n + 1 from numbers where n < 1000000)
  insert into files (direction, partner, name, format, status, size, arrival, "createdAt")
  select iif(n % 2, 'in', 'out'), 'north', 'F1_0063_' || n, 'simel.F1', iif(n % 1000 = 1, 'rejected', iif(n % 2, 'accepted', 'sent')), 0, n,
    strftime('%Y-%m-%dT%H:%M:%SZ', '2018-03-06', (n * 31) || ' seconds') from numbers;
  insert into file_keys select 'ES' || (id % 40000), id from files where name like 'F1%';
  insert into file_codes select 'simel.not-in-force', id from files where status = 'rejected';
`;

const SEARCHES = [
  ...[
    '',
    'before=500',
    'status=rejected',
    'attention=true',
    'partner=staff',
    'format=simel.CUPS',
    'code=simel.not-in-force',
  ],
  ...[
    'search=ES123',
    'search=F1_0063_4711',
    'since=2018-04-01&until=2018-04-01',
    'partner=north&status=rejected',
    'market=simel',
  ],
];

export async function* search(shop) {
  const home = concentrator(shop, 1);
  new Database(`${home}/.gridpost/ledger.sqlite`).exec(A_MILLION_FILES).close();
  const paths = ['/api/overview', ...SEARCHES.map((query) => `/api/files?${query}`)];
  const [worst] = await serving(home, async (time) => {
    const medians = [];
    for (const path of paths)
      medians.push({ path, seconds: percentile([await time(path), await time(path), await time(path)], 0.5) });
    return medians.sort((a, b) => b.seconds - a.seconds);
  });
  const work = `The slowest of ${paths.length} console queries on a million files`;
  yield {
    work,
    ours: shown(worst.seconds),
    result: `\`${worst.path}\``,
    target: 'under 200 ms',
    met: worst.seconds < MOST_SECONDS,
  };
}
