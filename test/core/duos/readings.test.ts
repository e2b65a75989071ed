import { expect, test } from 'vitest';
import { codes, domestic, MPRN, message, network, POINTS, picked, RATES, READINGS, reading } from './network.js';

const OPENING = reading('2026-08-31', 1000);
const SCHEDULE = ['cycle,date', 'C1,2026-09-30', 'C1,2026-10-30', 'C1,2026-11-29', 'C1,2027-03-01'];

const units = (home, columns = 'from to quantity') => home.charges(columns, { charge: 'unit' });
const house = (readings, rows = [domestic('2026-09-01')], more = {}) =>
  network({ 'meter-points': [POINTS, ...rows], ...more, readings });

/** On a cycle that is read every 30 days, with a usage factor of 10 kWh a day. */
function onCycle(...readings) {
  return network({
    'read-schedule': SCHEDULE,
    'meter-points': [`${POINTS},cycle`, `${domestic('2026-09-01')},C1`],
    readings: [
      `${READINGS},usageFactor,received`,
      `${OPENING},3650,`,
      ...readings.map((row) => (row.split(',').length > 4 ? row : `${row},,`)),
    ],
  });
}

test('a period runs from reading to reading, and is billed in the month in which it ends', async () => {
  const nie = await house([READINGS, OPENING, reading('2026-11-10', 1710)]);
  await nie.bill('2026-10', '2026-11');
  expect(await nie.charges('month charge from to quantity amount')).toEqual([
    '2026-11 unit 2026-09-01 2026-11-11 710 35.5',
    '2026-11 standing 2026-09-01 2026-11-11 71 7.1',
  ]);
});

test('each register is billed in its band, with its multiplier and across a rollover', async () => {
  const nie = await house([
    `${READINGS},register,timeslot,multiplier,digits`,
    `${reading('2026-08-31', 99950)},1,00D,10,5`,
    `${reading('2026-08-31', 200)},2,00N,1,5`,
    `${reading('2026-09-30', 30)},1,,,`,
    `${reading('2026-09-30', 450)},2,,,`,
  ]);
  await nie.bill('2026-09');
  expect(await units(nie, 'band quantity amount')).toEqual(['D01 800 48', 'N01 250 2.5']);
});

test('a register that lacks its first reading holds the point', async () => {
  const nie = await house([
    `${READINGS},register`,
    `${OPENING},1`,
    `${reading('2026-09-30', 1300)},1`,
    `${reading('2026-09-30', 70)},2`,
  ]);
  expect(codes(await nie.job('duos', 'bill', { month: '2026-09' }))).toEqual(['duos.no-reading']);
});

test('on one day meter works come before scheduled readings, and those before customers', async () => {
  const day = (...types) => types.map(([type, value]) => reading('2026-09-30', value, type));
  const three = await onCycle(...day(['customer', 1310], ['meter-works', 1330], ['scheduled', 1320]));
  const two = await onCycle(...day(['scheduled', 1320], ['customer', 1310]));
  for (const nie of [three, two]) await nie.bill('2026-09');
  expect([await units(three, 'quantity'), await units(two, 'quantity')]).toEqual([['330'], ['320']]);
});

test('the first reading received in the billing window is used, whatever its type or date', async () => {
  const nie = await onCycle(
    reading('2026-09-20', 1190, 'customer'),
    `${reading('2026-09-29', 1280)},,2026-10-04`,
    `${reading('2026-10-02', 1305, 'customer')},,2026-10-02`,
  );
  await nie.bill('2026-09');
  expect(await units(nie)).toEqual(['2026-09-01 2026-10-03 305']);
});

test('without a reading the scheduled date is estimated, and the estimate stands when a higher reading follows', async () => {
  const nie = await onCycle();
  await nie.bill('2026-09');
  await nie.add({ readings: [READINGS, reading('2026-10-30', 1450)] });
  await nie.bill('2026-10');
  expect(await units(nie, 'type to quantity')).toEqual(['new 2026-10-01 300', 'new 2026-10-31 150']);
});

test('without a usage factor an estimate follows the last two actual readings', async () => {
  const nie = await house([READINGS, reading('2026-08-11', 900), OPENING], [domestic('2026-09-01', '2026-09-11')]);
  await nie.bill('2026-09');
  expect(await units(nie)).toEqual(['2026-09-01 2026-09-11 50']);
});

test('with nothing to estimate from, the point is held', async () => {
  const nie = await house([READINGS, OPENING], [domestic('2026-09-01', '2026-09-11')]);
  expect([codes(await nie.job('duos', 'bill', { month: '2026-09' })), await nie.charges()]).toEqual([
    ['duos.no-reading'],
    [],
  ]);
});

test('a reading below an estimate cancels every estimate since the last actual, which are then interpolated', async () => {
  const nie = await onCycle();
  await nie.bill('2026-09', '2026-10');
  // The estimates were 1300 and 1600: only the second is above it.
  expect(codes(await nie.offer('readings', [READINGS, reading('2026-11-29', 1450)]))).toEqual([
    'duos.reading-withdrawn',
  ]);
  await nie.bill('2026-11');
  expect((await units(nie, 'type quantity')).slice(2)).toEqual([
    'reversal -300',
    'reversal -300',
    'rebill 150',
    'rebill 150',
    'new 150',
  ]);
});

test('an earlier reading above a billed one withdraws it', async () => {
  const nie = await house([READINGS, OPENING, reading('2026-09-30', 1200)]);
  await nie.bill('2026-09');
  await nie.add({ readings: [READINGS, reading('2026-09-20', 1250)] });
  await nie.bill('2026-10');
  expect(await units(nie, 'to quantity')).toEqual(['2026-10-01 200', '2026-10-01 -200', '2026-09-21 250']);
});

test('a withdrawn reading is cancelled, and its days go into the next period', async () => {
  const nie = await house([READINGS, OPENING, reading('2026-09-30', 1200)]);
  await nie.bill('2026-09');
  await nie.add({
    readings: [`${READINGS},withdrawn`, `${reading('2026-09-30', 1200)},yes`, `${reading('2026-10-30', 1500)},no`],
  });
  await nie.bill('2026-10');
  expect((await units(nie)).slice(1)).toEqual(['2026-09-01 2026-10-01 -200', '2026-09-01 2026-10-31 500']);
});

test.each([
  ["below the register's first", reading('2026-10-30', 900)],
  ['that is an estimate below an actual one', reading('2026-10-30', 1100, 'estimate')],
])('a reading %s is refused, and withdraws nothing', async (_, row) => {
  const nie = await house([READINGS, OPENING, reading('2026-09-30', 1200)]);
  expect(codes(await nie.offer('readings', [READINGS, row]))).toEqual(['duos.implausible-reading']);
  expect((await nie.export('duos.readings')).map(({ withdrawn }) => withdrawn)).toEqual([false, false]);
});

test('consumption is split by days at a rate change', async () => {
  const rates = [RATES, 'DOM,2026-09-11,unit,UNR,0.07,,'];
  const nie = await house([READINGS, OPENING, reading('2026-09-30', 1100)], undefined, { rates });
  await nie.bill('2026-09');
  expect(await units(nie, 'quantity amount')).toEqual(['33.333 1.67', '66.667 4.67']);
});

test('a change of tariff starts a consumption period, and a change of supplier ends a billing period', async () => {
  const rows = [
    domestic('2026-09-01'),
    domestic('2026-09-11', '', { tariff: 'BIZ' }),
    domestic('2026-09-21', '', { supplier: 'SU2' }),
  ];
  const nie = await house([READINGS, OPENING, reading('2026-10-10', 1400)], rows);
  await nie.bill('2026-09', '2026-10');
  expect(await units(nie, 'month supplier tariff quantity')).toEqual([
    '2026-09 SU1 DOM 100',
    '2026-09 SU1 BIZ 100',
    '2026-10 SU2 DOM 200',
  ]);
});

test('a late de-energisation withdraws the estimate, and its days are no longer billed', async () => {
  const nie = await onCycle();
  await nie.bill('2026-09');
  await nie.add({ 'meter-points': [`${POINTS},cycle`, `${domestic('2026-09-21', '', { energised: 'no' })},C1`] });
  await nie.bill('2026-10');
  expect(await nie.charges('charge quantity', { month: '2026-10' })).toEqual([
    'unit -300',
    'standing -30',
    'unit 200',
    'standing 20',
  ]);
});

test('a late meter change ends the old meter at its last reading', async () => {
  const nie = await onCycle();
  await nie.bill('2026-09');
  const exchange = [
    `${reading('2026-09-15', 1120, 'meter-works')},`,
    `${reading('2026-09-15', 0, 'meter-works')},NEW`,
    `${reading('2026-09-30', 90)},NEW`,
  ];
  await nie.add({ readings: [`${READINGS},meter`, ...exchange] });
  await nie.bill('2026-10');
  expect(await units(nie, 'type quantity')).toEqual(['new 300', 'reversal -300', 'rebill 120', 'rebill 90', 'new 180']);
});

test.each([
  ['its first observation', [], ['300', '-300', '200']],
  ["a customer's reading in the quarter before", [reading('2026-09-10', 1070, 'customer')], ['270', '-270', '70']],
])('long-term vacancy stops estimated consumption from %s', async (_, readings, quantities) => {
  const nie = await onCycle(...readings);
  await nie.bill('2026-09');
  await nie.add({ 'meter-points': [`${POINTS},cycle,vacant`, `${domestic('2026-09-21')},C1,yes`] });
  await nie.bill('2026-10');
  expect(await units(nie, 'quantity')).toEqual(quantities);
  expect(await nie.charges('quantity', { charge: 'standing', from: '2026-10-01' })).toEqual(['30']);
});

test('a point whose read cycle has no dates is reported', async () => {
  const nie = await network({ 'meter-points': [`${POINTS},cycle`, `${domestic('2026-09-01')},C9`] });
  expect(codes(await nie.job('duos', 'bill', { month: '2026-09' }))).toEqual(['duos.no-read-schedule']);
});

test('a 300 gives a reading and where the register stood before, a 300S another, and a 300W withdraws one', async () => {
  const nie = await network({ 'meter-points': [POINTS, domestic('2026-09-01')] });
  const send = async (type, name, date, attributes) => {
    const register = `<RegisterLevelInfo MeterRegisterSequence="001" UOM_Code="KWH" MeterMultiplier="2" ${attributes}/>`;
    const body = `<MIM${type}_${name} MPRN="${MPRN}" ReadDate="${date}"><MeterID SerialNumber="M1">${register}</MeterID></MIM${type}_${name}>`;
    return codes(await nie.submit(`${type}-${date}.xml`, message(type, body)));
  };
  await send(
    '300',
    'ValidatedNonIntervalReadingsScheduled',
    '2026-09-30',
    'ReadingValue="500" PreviousReadDate="2026-08-31" Consumption="200"',
  );
  await send('300S', 'ValidatedNonIntervalReadingsSpecial', '2026-10-05', 'ReadingValue="520"');
  await send('300W', 'WithdrawnNonIntervalReadings', '2026-10-05', 'ReadingValue="520"');
  expect(await send('300W', 'WithdrawnNonIntervalReadings', '2026-10-06', 'ReadingValue="1"')).toEqual([
    'duos.no-such-reading',
  ]);
  expect((await nie.export('duos.readings')).map((row) => picked(row, 'date reading type withdrawn'))).toEqual([
    '2026-08-31 400 estimate false',
    '2026-09-30 500 scheduled false',
    '2026-10-05 520 meter-works true',
  ]);
});

test('timeslots tell registers apart where no register is named', async () => {
  const rows = [
    ['2026-08-31', 10, 500],
    ['2026-09-30', 110, 700],
  ].flatMap(([date, day, night]) => [`${reading(date, day)},00D`, `${reading(date, night)},00N`]);
  const nie = await house([`${READINGS},timeslot`, ...rows]);
  await nie.bill('2026-09');
  expect(await units(nie, 'band quantity')).toEqual(['D01 100', 'N01 200']);
});

test('a reading is held against the one that counts on each day, not against an estimate that this outranks', async () => {
  const nie = await onCycle();
  await nie.bill('2026-09');
  await nie.add({ readings: [READINGS, reading('2026-09-30', 1100), reading('2026-09-15', 1150)] });
  await nie.bill('2026-10');
  // 1100 is withdrawn. From 1150, 15 and then 30 days are estimated at 10 kWh.
  expect(await units(nie, 'quantity')).toEqual(['300', '300']);
});

test('a corrected multiplier re-bills the estimates that were made with the wrong one', async () => {
  const counted = (multiplier) => [
    `${READINGS},multiplier`,
    `${OPENING},${multiplier}`,
    `${reading('2026-09-30', 1300)},${multiplier}`,
  ];
  const nie = await house(counted(1), [domestic('2026-09-01'), domestic('2026-09-11', '', { supplier: 'SU2' })]);
  await nie.bill('2026-09');
  await nie.add({ readings: counted(10) });
  await nie.bill('2026-10');
  expect(await nie.charges('supplier quantity', { charge: 'unit', type: 'rebill' })).toEqual(['SU1 1000', 'SU2 2000']);
});

test('consumption that two suppliers share is all counted by the multiplier of the reading that ends it', async () => {
  const readings = [`${READINGS},multiplier`, `${OPENING},`, `${reading('2026-09-30', 1300)},10`];
  const nie = await house(readings, [domestic('2026-09-01'), domestic('2026-09-11', '', { supplier: 'SU2' })]);
  await nie.bill('2026-09');
  expect(await units(nie, 'supplier quantity')).toEqual(['SU1 1000', 'SU2 2000']);
});

test('a multiplier that comes too late for the next reading is a warning', async () => {
  const nie = await house([READINGS, reading('2026-09-30', 1300)]);
  expect(codes(await nie.offer('readings', [`${READINGS},multiplier`, `${OPENING},10`]))).toEqual([
    'duos.register-differs',
  ]);
});

test("a meter that is last read on its successor's first day is not estimated afterwards", async () => {
  const readings = [
    `${READINGS},meter`,
    `${OPENING},OLD`,
    `${reading('2026-09-15', 1150)},OLD`,
    `${reading('2026-09-15', 0, 'meter-works')},NEW`,
    `${reading('2026-09-30', 90)},NEW`,
  ];
  const nie = await house(readings, [domestic('2026-09-01'), domestic('2026-09-15')]);
  await nie.bill('2026-09');
  expect((await units(nie, 'quantity')).reduce((sum, kWh) => sum + Number(kWh), 0)).toBe(150 + 90);
});

test('an estimate that we are given for vacant days is not billed, and the next actual reading is', async () => {
  const nie = await network({
    'meter-points': [`${POINTS},vacant`, `${domestic('2026-09-01')},yes`],
    readings: [READINGS, OPENING, reading('2026-09-30', 1300, 'estimate'), reading('2026-10-30', 1340)],
  });
  await nie.bill('2026-09', '2026-10');
  expect(await units(nie, 'month quantity')).toEqual(['2026-10 340']);
});
