import { expect, test } from 'vitest';
import { openHome } from '../../home.js';
import { A, GRID, interchange, MONDAY, SUPPLIER } from './grid.js';

/** Days are those of November 2020. */
function e11({ id, replaces, from = '02', to, volume, written }) {
  const body = [
    `IDE+24+${id}`,
    `LOC+172+${A}::9`,
    `DTM+324:202011${from}0000202011${to}0000:719`,
    'STS+7++E24',
    'MEA+AAZ++KWH',
    ...(replaces ? [`RFF+ACW:${replaces}`] : []),
    ...['SEQ++1', 'RFF+AES:A?+HI', `QTY+136:${volume}`],
  ];
  return interchange(`M${id}${written}`, GRID, SUPPLIER, 'UTILTS', 'E11', body, `202011${written}0900`);
}

async function after(...readings) {
  const markets = { umig: { role: 'participant', id: SUPPLIER, gridOperator: GRID } };
  const home = await openHome({ markets, partners: { grid: { ids: { umig: GRID } } } }, { now: MONDAY });
  const codes = [];
  for (const [at, reading] of readings.entries()) {
    const { findings } = await home.submit(`${at}.edi`, e11(reading), { from: 'grid' });
    codes.push(...findings.map(({ code }) => code));
  }
  return { codes, volumes: (await home.export('umig.readings')).map(({ volume }) => volume) };
}

const VERSIONS = {
  a: { id: 'a', to: '05', volume: 30, written: '06' },
  b: { id: 'b', replaces: 'a', to: '06', volume: 40, written: '07' },
  c: { id: 'c', replaces: 'b', from: '01', to: '04', volume: 25, written: '08' },
};

test.each(['abc', 'acb', 'bac', 'bca', 'cab', 'cba'])(
  'of rectifications that move the dates only the last stands, when they come as %s',
  async (order) => {
    expect((await after(...[...order].map((id) => VERSIONS[id]))).volumes).toEqual(['25']);
  },
);

test('a rectification leaves the next period alone, also when that uses an old id again', async () => {
  const next = { id: 'a', from: '06', to: '08', volume: 7, written: '09' };
  expect(await after(VERSIONS.a, VERSIONS.b, next)).toEqual({ codes: [], volumes: ['40', '7'] });
});

test('a rectification of an unknown id replaces the reading with its start, or else is warned of', async () => {
  expect(await after(VERSIONS.a, { ...VERSIONS.b, replaces: 'x' })).toEqual({ codes: [], volumes: ['40'] });
  expect(await after(VERSIONS.c)).toEqual({ codes: ['umig.unknown-original'], volumes: ['25'] });
});
