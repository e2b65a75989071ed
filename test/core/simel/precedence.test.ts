import { expect, test } from 'vitest';
import { errorCodes, lines } from '../../home.js';
import { columns, concentrator, cups, F1, f1Row } from './concentrator.js';

const A = cups(1);
const hour = (kWh, firm = 1) => f1Row(A, '2019/03/05 01', kWh, { firm });
const stored = (home, ...more) => columns(home, 'simel.measures', 'activeIn', ...more);

test.each([
  ['link', 0, 'link', 0, true],
  ['link', 0, 'link', 1, true],
  ['link', 1, 'link', 1, true],
  ['link', 1, 'link', 0, false],
  ['link', 0, 'web', 1, false],
  ['link', 1, 'web', 1, false],
  ['web', 1, 'web', 1, true],
  ['web', 0, 'link', 0, true],
  ['web', 1, 'link', 1, true],
  ['web', 1, 'link', 0, false],
])('%s with firmness %i is replaced by %s with firmness %i: %s', async (first, wasFirm, second, isFirm, replaced) => {
  const home = await concentrator({ partners: { north: { ids: { simel: '0063' }, settings: { channel: first } } } });
  await home.register(A);
  const earlier = await home.send('north', 'F1_0063_20190305_20190306', hour(1, wasFirm));
  const later = await home.submit(F1, lines(hour(2, isFirm)), { from: 'north', settings: { channel: second } });
  expect(errorCodes(later)).toEqual(replaced ? [] : ['simel.outranked']);
  const winner = replaced ? ['2', second, Number(later.id)] : ['1', first, Number(earlier.id)];
  expect(await stored(home, 'origin', 'file')).toEqual([winner]);
});

test('the replay of an old file does not undo a newer one', async () => {
  const home = await concentrator();
  const old = await home.send('north', 'F1_0063_20190305_20190306', hour(1));
  await home.register(A);
  await home.send('north', 'F1_0063_20190305_20190306', hour(2));
  expect([errorCodes(await home.replay(old.id)), await stored(home)]).toEqual([['simel.outranked'], [['2']]]);
});

test('an hour that a file has twice is counted once, with a warning', async () => {
  const home = await concentrator();
  await home.register(A);
  const { findings } = await home.send('north', 'F1_0063_20190305_20190306', hour(1), hour(2));
  expect([findings, await stored(home)]).toMatchObject([[{ code: 'simel.repeated-hour', line: 2 }], [['2']]]);
});

test('the overflow threshold is a setting', async () => {
  const home = await concentrator({ markets: { simel: { role: 'operator', overflow: 500 } } });
  await home.register(A);
  const send = async (kWh) => errorCodes(await home.send('north', 'F1_0063_20190305_20190306', hour(kWh)));
  expect([await send(500), await send(500.5)]).toEqual([[], ['simel.overflow']]);
});

test.each(['F1_0063_0804_20190305_20190306.0', 'F1_0063_20190306.0', '0063_F1_0063_20190305_20190306.17'])(
  '%s is a name of F1',
  async (name) => {
    const home = await concentrator();
    await home.register(A);
    await home.submit(name, lines(hour(7)), { from: 'north' });
    expect(await stored(home)).toEqual([['7']]);
  },
);
