import { expect, test } from 'vitest';
import { codes, domestic, interval, MPRN, network, november, POINTS, picked, READINGS, reading } from './network.js';

const RULES = [
  'tariff,group,voltage,kind,micFrom,micBelow,distanceFrom,distanceBelow',
  'HH2,BUSINESS,LV,interval,70,,0,100',
  'HH1,BUSINESS,LV,interval,70,,,',
  'BIZ,BUSINESS,,,,70,,',
  'DOM,DOMESTIC,,,,,,',
];
const CHANGES = 'mprn,cause,date,group,tariff';
const DESCRIBED = `${POINTS},group,voltage,distance`;

const timeline = async (home, columns) => (await home.export('duos.meter-points')).map((row) => picked(row, columns));

test.each([
  [99, 'HH2'],
  [100, 'HH1'],
])('the first rule that a point meets gives its tariff: at a distance of %i, %s', async (distance, tariff) => {
  const point = `${interval('2026-11-01', '', { tariff: '' })},BUSINESS,LV,${distance}`;
  const nie = await network({ 'tariff-rules': RULES, 'meter-points': [DESCRIBED, point], intervals: november() });
  await nie.bill('2026-11');
  expect(await nie.charges('tariff', { charge: 'standing' })).toEqual([tariff]);
});

test('a stated tariff that the table contradicts is a warning', async () => {
  const nie = await network({ 'tariff-rules': RULES });
  const { findings } = await nie.offer('meter-points', [DESCRIBED, `${domestic('2026-09-01')},BUSINESS,LV,`]);
  expect(findings).toMatchObject([{ code: 'duos.tariff-differs', expected: 'BIZ' }]);
});

test.each([
  ['', 'duos.no-tariff'],
  ['TYPO', 'duos.no-rate'],
])('a point with the tariff "%s" is held, not billed at nothing', async (tariff, code) => {
  const nie = await network({
    'meter-points': [`${POINTS},dailyKwh`, `${MPRN},unmetered,SU1,${tariff},yes,,,2026-11-01,,0`],
  });
  expect(codes(await nie.job('duos', 'bill', { month: '2026-11' }))).toEqual([code]);
});

async function billedToOctober(...readings) {
  const nie = await network({
    'tariff-rules': RULES,
    'meter-points': [POINTS, domestic('2026-09-01')],
    readings: [READINGS, reading('2026-08-31', 1000), reading('2026-09-30', 1300), ...readings],
  });
  await nie.bill('2026-09');
  return nie;
}

test.each([
  ['a change of metering, from its date', 'metering', [], '2026-10-20'],
  [
    'a change of usage with a reading, from the required date',
    'usage',
    [reading('2026-10-20', 1500, 'customer')],
    '2026-10-20',
  ],
  [
    'one without, from the day after the latest reading since the bill',
    'usage',
    [reading('2026-10-08', 1380)],
    '2026-10-09',
  ],
  ['one with no reading since the bill, from the day after the bill', 'usage', [], '2026-10-01'],
])('a non-interval tariff changes with %s', async (_, cause, readings, from) => {
  const nie = await billedToOctober(...readings);
  await nie.add({ 'tariff-changes': [CHANGES, `${MPRN},${cause},2026-10-20,BUSINESS,`] });
  expect(await timeline(nie, 'from group')).toEqual(['2026-09-01', `${from} BUSINESS`]);
});

test('an interval tariff changes on the required date, and each tariff has its days of the standing charge', async () => {
  const nie = await network({ 'meter-points': [POINTS, interval('2026-11-01')], intervals: november() });
  await nie.add({ 'tariff-changes': [CHANGES, `${MPRN},usage,2026-11-11,,HH2`] });
  await nie.bill('2026-11');
  expect(await nie.charges('tariff amount', { charge: 'standing' })).toEqual(['HH1 10', 'HH2 40']);
  expect(await nie.charges('tariff amount', { charge: 'capacity' })).toEqual(['HH1 50']);
});

test('only the correction of an error may reach into a billed period, which is then cancelled and re-billed', async () => {
  const nie = await billedToOctober();
  expect(codes(await nie.offer('tariff-changes', [CHANGES, `${MPRN},usage,2026-08-31,BUSINESS,`]))).toEqual([
    'duos.unknown-point',
  ]);
  expect(codes(await nie.offer('tariff-changes', [CHANGES, `${MPRN},mic,2026-09-30,BUSINESS,`]))).toEqual([
    'duos.retrospective-change',
  ]);
  await nie.add({ 'tariff-changes': [CHANGES, `${MPRN},correction,2026-09-01,BUSINESS,`] });
  await nie.bill('2026-10');
  expect(await nie.charges('type tariff amount', { month: '2026-10' })).toEqual([
    'reversal DOM -15',
    'reversal DOM -3',
    'rebill BIZ 24',
  ]);
});

test('a row with an end replaces earlier rows that start within it, and says so', async () => {
  const nie = await network({
    'meter-points': [POINTS, interval('2026-11-01', '2026-11-11'), interval('2026-11-11', '', { supplier: 'SU2' })],
  });
  expect(codes(await nie.offer('meter-points', [POINTS, interval('2026-11-01', '2026-11-21')]))).toEqual([
    'duos.period-superseded',
  ]);
  expect(await timeline(nie, 'supplier from to')).toEqual(['SU1 2026-11-01 2026-11-21', 'SU2 2026-11-21']);
});

test('a correction reaches through a change of supplier, but does not undo a later change of tariff', async () => {
  const nie = await network({
    'meter-points': [POINTS, domestic('2026-09-01'), domestic('2026-10-01', '', { supplier: 'SU2' })],
  });
  await nie.add({ 'tariff-changes': [CHANGES, `${MPRN},metering,2026-11-01,,HH2`] });
  await nie.add({ 'tariff-changes': [CHANGES, `${MPRN},correction,2026-09-01,,BIZ`] });
  expect(await timeline(nie, 'from tariff')).toEqual(['2026-09-01 BIZ', '2026-10-01 BIZ', '2026-11-01 HH2']);
});
