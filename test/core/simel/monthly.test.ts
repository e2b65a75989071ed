import { describe, expect, test } from 'vitest';
import { bytesSource } from '../../../src/model/source.js';
import { errorCodes, errors, lines } from '../../home.js';
import { aggregation, columns, concentrator, cups, inmeclRow, monthlyRow } from './concentrator.js';

const [A, B] = [cups(1), cups(2)];
const march = (point, from = '03/01', to = '04/01', options = {}) =>
  monthlyRow(point, options.retailer ?? '0804', `2019/${from}`, `2019/${to}`, options);
const cups5 = (home, ...rows) => home.send('north', 'CUPS5_0063_0804_201903_20190402', ...rows);
const stored = (home) => columns(home, 'simel.monthly-points', 'cups', 'power');

test("a new version replaces a point's month, and leaves the points that it does not name", async () => {
  const home = await concentrator();
  await cups5(home, march(A, '03/01', '03/10'), march(A, '03/10', '04/01', { power: 3.3 }), march(B));
  expect(await stored(home)).toHaveLength(3);
  await cups5(home, march(A, '03/05', '03/20', { power: 15 }));
  expect(await stored(home)).toEqual([
    [A, '15'],
    [B, '5.5'],
  ]);
});

test("an annulment that is mended and replayed spares the file's records that follow it", async () => {
  const home = await concentrator();
  const [annulment, period] = [march(A, '03/01', '03/01'), march(A, '03/15', '04/01')];
  const name = 'CUPS5_0063_0804_201903_20190402.0';
  const first = await home.submit(name, lines(annulment.replace(';S;5.5', ';S;x'), period), { from: 'north' });
  const again = await home.replay(first.id, { correction: bytesSource(name, lines(annulment, period)) });
  expect([first.status, again.status]).toEqual(['partial', 'accepted']);
  expect(await columns(home, 'simel.monthly-points', 'from')).toEqual([['2019-03-14T23:00:00Z']]);
});

test.each([
  ['link', 'web', ['simel.outranked'], ['50', 'link']],
  ['web', 'link', [], ['60', 'link']],
  ['web', 'web', [], ['60', 'web']],
])('monthly energy sent by %s and then by %s has the errors %j', async (first, second, codes, kept) => {
  const home = await concentrator();
  const send = (channel, kWh) =>
    home.submit(`INMECL_0063_0804_201903_20190402.${kWh}`, lines(inmeclRow(A, aggregation(), kWh)), {
      from: 'north',
      settings: { channel },
    });
  await send(first, 50);
  expect(errorCodes(await send(second, 60))).toEqual(codes);
  expect(await columns(home, 'simel.monthly-energy', 'activeIn', 'origin')).toEqual([kept]);
});

test('two overlapping records of a file are both refused, however far apart', async () => {
  const home = await concentrator();
  await cups5(home, march(A, '03/01', '04/01', { power: 9 }));
  const between = Array.from({ length: 3000 }, (_, index) => march(cups(index + 2)));
  const report = await cups5(home, march(A, '03/01', '03/20'), between, march(A, '03/19', '04/01'));
  expect(errors(report).map(({ code, line }) => [code, line])).toEqual([
    ['simel.overlap', 1],
    ['simel.overlap', 3002],
  ]);
  expect((await stored(home))[0]).toEqual([A, '9']);
});

test('a point that changes type within a month stands in both lists', async () => {
  const home = await concentrator();
  await cups5(home, march(A, '03/01', '03/10'));
  const cups34 = (from) =>
    home.send('north', 'CUPS34_0063_0804_201903_20190402', march(A, from, '04/01', { type: 4, power: 20 }));
  expect(errorCodes(await cups34('03/09'))).toEqual(['simel.overlap']);
  await cups34('03/10');
  expect(await columns(home, 'simel.monthly-points', 'pointType')).toEqual([['5'], ['4']]);
});

test.each([
  ['power-out-of-range', march(A, '03/01', '04/01', { power: 15.001 })],
  ['wrong-retailer', march(A, '03/01', '04/01', { retailer: '0801' })],
  ['wrong-day', march(A, '03/01', '04/02')],
  ['wrong-day', march(A, '02/28', '03/05')],
  ['start-after-end', march(A, '03/10', '03/05')],
  ['wrong-sender', march(A).replace(';0063;', ';0064;')],
])('simel.%s loads nothing and passes nothing on', async (code, row) => {
  const home = await concentrator();
  expect(errorCodes(await cups5(home, row))).toEqual([`simel.${code}`]);
  expect([await stored(home), await home.sent('sun'), await home.sent('wind')]).toEqual([[], [], []]);
});

test('a provisionally closed month takes the lists, and a finally closed one does not', async () => {
  const home = await concentrator();
  expect((await cups5(home.at('2019-11-20T09:00:00Z'), march(A))).status).toBe('accepted');
  expect(errorCodes(await cups5(home.at('2020-03-02T09:00:00Z'), march(B)))).toEqual(['simel.final-closure']);
});

test('the replay of an old file does not undo a newer one', async () => {
  const home = await concentrator();
  await home.load('simel.combinations', ['voltage,tariff,timeBands,from', 'E0,2A,E2,2000-01-01']);
  const old = await cups5(home, march(A));
  await home.load('simel.combinations', ['voltage,tariff,timeBands,from', 'E0,2A,E1,2000-01-01']);
  await cups5(home, march(A, '03/01', '04/01', { power: 3.3 }));
  expect(errorCodes(await home.replay(old.id))).toEqual(['simel.outranked']);
  expect(await stored(home)).toEqual([[A, '3.3']]);
});

test('the retailer gets the accepted records and no others', async () => {
  const home = await concentrator();
  const { name } = await cups5(
    home,
    march(A),
    march(B, '03/01', '04/01', { power: 16 }),
    march(cups(3), '03/01', '03/01'),
  );
  expect(await home.sent('sun')).toMatchObject([{ name, text: lines(march(A), march(cups(3), '03/01', '03/01')) }]);
});

describe('hourly measures of type 5', () => {
  const hour = (point, Wh, invoice = '') => `${point};2019/03/05 01:00;0;${Wh};0;0;0;0;0;1;1;${invoice}`;
  const energy = (home) => columns(home, 'simel.type5-measures', 'cups', 'activeIn', 'invoice');

  async function declared() {
    const home = await concentrator();
    await cups5(home, march(A));
    await home.send('north', 'CUPS5_0063_0801_201903_20190402', march(B, '03/01', '04/01', { retailer: '0801' }));
    return home;
  }

  test('F5D replaces F5, and RF5D replaces F5D', async () => {
    const home = await declared();
    await home.send('north', 'F5_0063_0804_20190305_20190306', hour(A, 100));
    await home.send('north', 'F5D_0063_0804_20190410', hour(A, 110, 'FE1;'));
    expect(await energy(home)).toEqual([[A, '110', 'FE1']]);
    await home.send('north', 'RF5D_0063_0804_20190510', hour(A, 90, 'FR1;88;0;'));
    expect(await energy(home)).toEqual([[A, '90', 'FR1']]);
    expect((await home.sent('sun')).map(({ format }) => format).slice(1)).toEqual([
      'simel.F5',
      'simel.F5D',
      'simel.RF5D',
    ]);
  });

  test("a retailer never gets another's point", async () => {
    const home = await declared();
    const report = await home.send(
      'north',
      'F5D_0063_0804_20190410',
      [A, B, cups(3)].map((point) => hour(point, 1, ';')),
    );
    expect(errorCodes(report)).toEqual(['simel.wrong-retailer', 'simel.not-in-force']);
    expect((await home.sent('sun')).at(-1).text).toBe(lines(hour(A, 1, ';')));
  });

  test('a file that names no retailer is divided among them', async () => {
    const home = await declared();
    await home.submit('F5_0063_20190305_20190306.0', lines(hour(A, 1), hour(B, 2)), { from: 'north' });
    expect([(await home.sent('sun')).at(-1), (await home.sent('wind')).at(-1)]).toMatchObject([
      { name: 'F5_0063_0804_20190305_20190306.0', text: lines(hour(A, 1)) },
      { name: 'F5_0063_0801_20190305_20190306.0', text: lines(hour(B, 2)) },
    ]);
  });

  test('after a replay the retailer has the whole file', async () => {
    const home = await declared();
    const rows = [hour(A, 1, ';'), hour(cups(3), 2, ';')];
    const { id } = await home.send('north', 'F5D_0063_0804_20190410', rows);
    await cups5(home, march(cups(3)));
    await home.replay(id);
    expect((await home.sent('sun')).at(-1).text).toBe(lines(rows));
  });

  test('the threshold is in kWh though the file is in Wh', async () => {
    const home = await declared();
    const send = (Wh) => home.send('north', 'F5_0063_0804_20190305_20190306', hour(A, Wh));
    expect([errorCodes(await send(10_000_000_000)), errorCodes(await send(10_000_000_001))]).toEqual([
      [],
      ['simel.overflow'],
    ]);
  });
});

test("a replay does not bring back a point's month that a later file has annulled", async () => {
  const home = await concentrator();
  const name = 'CUPS5_0063_0804_201903_20190402.0';
  const faulty = [A, B].map((point) => march(point, '03/01', '04/01', { power: 'x' }));
  const { id } = await home.submit(name, lines(faulty), { from: 'north' });
  await cups5(home, march(A, '03/01', '03/01'));
  const again = await home.replay(id, { correction: bytesSource(name, lines(march(A), march(B))) });
  expect([errorCodes(again), await stored(home)]).toEqual([['simel.outranked'], [[B, '5.5']]]);
  expect(errorCodes(await cups5(home, march(A)))).toEqual([]);
});
