import { expect, test } from 'vitest';
import { aggregatedClaim, claim, emptyMarch, ID, NO, noon, YES } from './march.js';

const POINT = claim({ reason: '001' });
const AGGREGATION = aggregatedClaim({ reason: '001' });

const names = async (home, partner, prefix) => (await home.named(partner, prefix)).map(({ name }) => name);
const last = async (home, partner, prefix) => (await home.named(partner, prefix)).at(-1).text;

test('an acknowledgement falls due at 08:00 on each working day, once', async () => {
  const home = await emptyMarch();
  await home.at('2019-11-21T07:30:00Z').run();
  await home.object('2019-11-21');
  for (const at of ['21T13:00', '22T06:59']) await home.at(`2019-11-${at}:00Z`).run();
  expect(await names(home, 'north', 'AOBJE2')).toEqual([]);
  for (const at of ['22T07:00', '22T15:00', '23T09:00', '24T09:00', '25T07:00'])
    await home.at(`2019-11-${at}:00Z`).run();
  expect(await names(home, 'north', 'AOBJE2')).toEqual([
    'AOBJE2_0063_201903_20191122.0',
    'AOBJE2_0063_201903_20191125.0',
  ]);
});

test('missed days are made up once, and none follows the day before the last advance', async () => {
  const home = await emptyMarch();
  await home.object('2019-11-20');
  for (const day of ['2020-01-24', '2020-01-29', '2020-01-30']) await home.at(noon(day)).run();
  expect(await names(home, 'sun', 'AOBJE2')).toEqual([
    'AOBJE2_0804_201903_20200124.0',
    'AOBJE2_0804_201903_20200129.0',
  ]);
});

test("each party gets all of its own objections and none of another's", async () => {
  const home = await emptyMarch();
  const rivals = claim({ reason: '001', published: 0 });
  await home.object('2019-11-20');
  await home.on('2019-11-20', 'wind', 'OBJE2_0801_0063_201903', `${rivals}N;`);
  await home.answer('2019-11-21', NO);
  await home.at(noon('2019-11-22')).run();
  const own = `${ID};${POINT}N;${NO}\n`;
  const other = `CU_0801_0063_201903_0001;${rivals}N;;;;\n`;
  expect(await last(home, 'sun', 'AOBJE2')).toBe(own);
  expect(await last(home, 'wind', 'AOBJE2')).toBe(other);
  expect(await last(home, 'north', 'AOBJE2')).toBe(other + own);
  expect(await home.sent('south')).toEqual([]);
});

test('silence past the deadline shows as not admitted, without a reason', async () => {
  const home = await emptyMarch();
  await home.object('2019-11-20');
  await home.at(noon('2019-12-31')).run();
  expect(await last(home, 'sun', 'AOBJE2')).toBe(`${ID};${POINT}N;;;;\n`);
  await home.at(noon('2020-01-02')).run();
  expect(await last(home, 'sun', 'AOBJE2')).toBe(`${ID};${POINT}N;N;;Sin respuesta en plazo;\n`);
});

test('pre-objections are acknowledged on Fridays, up to the first after their last day', async () => {
  const home = await emptyMarch();
  await home.at(noon('2019-09-30')).run();
  await home.on('2019-09-30', 'sun', 'PREOBJE2_0804_0063_201903', POINT);
  await home.on('2019-09-30', 'sun', 'PREOBJEAGCL_0804_0063_201903', AGGREGATION);
  for (const day of ['03', '04', '11']) await home.at(noon(`2019-10-${day}`)).run();
  expect((await home.named('north', 'APRE')).map(({ name, text }) => [name, text])).toEqual([
    ['APREOBJE2_0063_201903_20191004.0', `${ID};${POINT}\n`],
    ['APREOBJEAGCL_0063_201903_20191004.0', `AG_0804_0063_201903_0001;${AGGREGATION}\n`],
  ]);
});

test('self-objections are acknowledged to their two parties, and not to a second retailer', async () => {
  const home = await emptyMarch();
  await home.selfObject('2019-11-05', POINT, '0801');
  await home.on('2019-11-05', 'north', 'AUTOBJEAGCL_0063_0804_9999_201903', AGGREGATION);
  await home.at(noon('2019-11-06')).run();
  expect(await names(home, 'sun', 'AAUT')).toEqual([
    'AAUTOBJE_0804_201903_20191106.0',
    'AAUTOBJEAGCL_0804_201903_20191106.0',
  ]);
  expect(await last(home, 'north', 'AAUTOBJE_')).toBe(`${ID};${POINT}\n`);
  expect(await home.sent('wind')).toEqual([]);
});

test('review requests are acknowledged with their answers until the working day after their last', async () => {
  const home = await emptyMarch();
  await home.object('2019-11-20');
  await home.answer('2019-12-12', NO);
  await home.review('2020-01-22');
  await home.answer('2020-01-22', YES);
  for (const day of ['23', '24']) await home.at(noon(`2020-01-${day}`)).run();
  expect((await home.named('sun', 'AREVCL')).map(({ name, text }) => [name, text])).toEqual([
    ['AREVCL_0804_201903_20200123.0', `${ID};;Insistimos;N;${YES}\n`],
  ]);
  expect(await last(home, 'sun', 'AOBJE2')).toBe(`${ID};${POINT}N;${YES}\n`);
});

test('publish sends the chosen acknowledgement now, under the next version', async () => {
  const home = await emptyMarch();
  await home.selfObject('2019-11-05');
  await home.object('2019-11-20');
  await home.cli('simel', 'publish', 'aobje2', '--month', '2019-03', '--party', '0804');
  const second = await home.cli('simel', 'publish', 'AOBJE2', '--json');
  expect(second.json().map(({ name }) => name)).toEqual([
    'AOBJE2_0063_201903_20191120.0',
    'AOBJE2_0804_201903_20191120.1',
  ]);
  expect(await names(home, 'sun', 'AAUT')).toEqual([]);
  expect((await home.cli('simel', 'publish', 'F1')).status).toBe(2);
});
