import { expect, test } from 'vitest';
import { cli } from '../../../home.js';
import { cups, inmeclRow, magclRow } from '../concentrator.js';
import { A, FINAL, INTERMEDIATE, KEY, march, PROVISIONAL } from './month.js';

test('a closure is published at 08:00 on its day, once, and gives each participant its own part', async () => {
  const home = await march();
  await home.reach('2019-06-17T05:59:59Z');
  const { sun, wind } = await home.reach(INTERMEDIATE);
  expect(sun).toEqual([
    'CUPS_0804_P2_201903.1',
    'AGCL_0804_P2_201903.1',
    'EPFPF_H3_CLE_0804_P2_20190305.0',
    'ACUM_H3_CLE_0804_P2_201903.0',
    'MAGCLOS_H3_0804_P2_20190305.0',
    'INMECLOS_H3_0804_P2_201903_20190617.0',
  ]);
  expect(wind).toEqual(['CUPS_0801_P2_201903.1']);
  expect(home.rows('wind', wind[0])).toEqual([
    expect.stringMatching(/;0801;.*2019\/03\/06 00:00:00;2019\/03\/07 00:00:00;$/),
  ]);
  expect(home.rows('sun', sun[1])).toEqual([`${KEY};2019/03/05 00;2019/03/06 00;`]);
  expect(home.rows('sun', sun[2])).toContain(`${A};2019;03;05;24;AE;100;F;;1;`);
  expect(home.rows('sun', sun[3])[0]).toBe(`${A};AE;0;0;0;0;2400;24;2400;24;`);
  expect(home.rows('sun', sun[4])).toEqual([magclRow(KEY, '2019/03/05 01', 50)]);
  expect(home.rows('sun', sun[5])).toEqual([inmeclRow(cups(5), KEY, 50)]);
  expect(await home.reach('2019-06-18T06:00:00Z')).toEqual({ north: [], sun: [], wind: [] });
});

test("the provisional closure publishes the operator's estimates as such, and the final one makes them firm", async () => {
  const home = await march();
  await home.reach(PROVISIONAL);
  expect(home.rows('wind', 'EPFPF_HP_CLE_0801_P2_20190306.0')[0]).toBe(`${A};2019;03;06;1;AE;100;P;P;9;`);
  expect(home.rows('north', 'ACUM_HP_CLE_0063_P1_201903.0')[0]).toBe(`${A};AE;2400;24;0;0;2400;24;4800;48;`);
  await home.reach(FINAL);
  expect(home.rows('wind', 'EPFPF_HC_CLE_0801_P2_20190306.0')[0]).toBe(`${A};2019;03;06;1;AE;100;F;D;9;`);
});

test('the advance publications go to both, then to distributors, to retailers, and to both', async () => {
  const home = await march();
  await home.reach(PROVISIONAL);
  const served = [];
  for (const day of ['2019-11-15', '2020-01-03', '2020-01-14', '2020-01-28']) {
    const got = await home.reach(`${day}T07:00:00Z`);
    served.push(['north', 'sun'].filter((partner) => got[partner].some((name) => name.startsWith('ACUM_HP'))));
  }
  expect(served).toEqual([['north', 'sun'], ['north'], ['sun'], ['north', 'sun']]);
});

test('after an outage each closure is made up once, and the advances and reports that it overtook are not', async () => {
  const home = await march();
  const { sun } = await home.reach(FINAL);
  expect(sun.filter((name) => /^(ACUM|GAPS)/.test(name))).toEqual([
    'ACUM_H2_CLE_0804_P2_201903.0',
    'ACUM_H3_CLE_0804_P2_201903.0',
    'ACUM_HP_CLE_0804_P2_201903.0',
    'GAPS_0804_P2_201903_20200204.0',
    'ACUM_HC_CLE_0804_P2_201903.0',
  ]);
});

test('every published file is valid in its own format', async () => {
  const home = await march();
  const { north } = await home.reach(FINAL);
  const reports = (
    await cli('validate', '--json', ...north.map((name) => `${home.folder}/north/outbox/${name}`))
  ).json();
  expect(new Set(reports.map(({ format }) => format)).size).toBe(7);
  expect(reports.flatMap(({ findings }) => findings)).toEqual([]);
});

test.each([
  [false, []],
  [true, ['ACUM_HD_CLE_0804_P2_201903.0']],
])('with weeklyPublications %s, Monday brings %j', async (weeklyPublications, expected) => {
  const home = await march({ markets: { simel: { role: 'operator', weeklyPublications } } });
  const { sun } = await home.reach('2019-03-11T07:00:00Z');
  expect(sun.filter((name) => name.startsWith('ACUM'))).toEqual(expected);
});

test('republish sends the last closure again under the next version', async () => {
  const home = await march();
  await home.reach(PROVISIONAL);
  const sent = (await home.cli('simel', 'republish', '2019-03', '--party', '0801', '--json')).json();
  expect(sent.map(({ name }) => name)).toEqual([
    'CUPS_0801_P2_201903.3',
    'EPFPF_HP_CLE_0801_P2_20190306.1',
    'ACUM_HP_CLE_0801_P2_201903.1',
  ]);
});

test("an early final closure estimates and closes one retailer's month, and nobody else's", async () => {
  const home = await march();
  await home.load('simel.early-closures', ['retailer,through,date', '0801,2019-03,2019-04-02']);
  expect(await home.reach('2019-04-02T06:00:00Z')).toEqual({
    north: [
      'CUPS_0063_P1_201903.0',
      'EPFPF_HD_CLE_0063_P1_20190305.0',
      'EPFPF_HD_CLE_0063_P1_20190306.0',
      'ACUM_HD_CLE_0063_P1_201903.0',
    ],
    wind: ['CUPS_0801_P2_201903.0', 'EPFPF_HC_CLE_0801_P2_20190306.0', 'ACUM_HC_CLE_0801_P2_201903.0'],
    sun: [],
  });
  expect(await home.export('simel.aggregation-measures')).toHaveLength(1);
  expect((await home.reach(INTERMEDIATE)).wind).toEqual([]);
  expect(home.rows('north', 'EPFPF_H3_CLE_0063_P1_20190305.0')[0]).toBe(`${A};2019;03;05;1;AE;100;F;;1;`);
  expect(home.rows('north', 'EPFPF_H3_CLE_0063_P1_20190306.0')[0]).toBe(`${A};2019;03;06;1;AE;100;F;D;9;`);
  const again = await home.job('simel', 'republish', { month: '2019-03', party: '0801' });
  expect(again.rows.at(-1).name).toBe('ACUM_HC_CLE_0801_P2_201903.1');
});

test('nothing provisional follows a final closure that the operator has brought forward', async () => {
  const home = await march();
  await home.load('simel.published-dates', ['month,milestone,date', '2019-03,finalClosure,2020-01-20']);
  expect((await home.reach('2020-01-20T07:00:00Z')).sun).toContain('ACUM_HC_CLE_0804_P2_201903.0');
  expect(await home.reach(FINAL)).toEqual({ north: [], sun: [], wind: [] });
});
