import { expect, test } from 'vitest';
import { openHome } from '../../../home.js';
import { columns, cupsRow } from '../concentrator.js';
import { A, INTERMEDIATE, march } from './month.js';

/** A participant's own gateway, once it has taken in all that the concentrator has published to it. */
async function reader(operator, partner, id) {
  const home = await openHome({ markets: { simel: { role: 'participant', id } }, partners: { ree: {} } });
  const published = (await operator.sent(partner)).filter(({ name }) => /^(?!GAPS).*_P[12]_/.test(name));
  for (const { name, text } of published) {
    expect(await home.submit(name, Buffer.from(text, 'latin1'), { from: 'ree' })).toMatchObject({ status: 'accepted' });
  }
  return home;
}

test('energy that has moved to another retailer is withdrawn from the first, and not held by both', async () => {
  const operator = await march();
  await operator.reach('2019-04-05T06:00:00Z');
  await operator.inventory(cupsRow('C;M', A, '0801', '2019/03/05', '2019/03/06'));
  await operator.reach(INTERMEDIATE);
  const [sun, wind] = [await reader(operator, 'sun', '0804'), await reader(operator, 'wind', '0801')];
  for (const dataset of ['points', 'measures', 'totals']) {
    expect(await sun.export(`simel.published-${dataset}`)).toEqual([]);
  }
  expect(await wind.export('simel.published-totals', { magnitude: 'AE' })).toMatchObject([{ total: '2400' }]);
});

test("a distributor keeps its other retailers' energy when one is closed early", async () => {
  const operator = await march();
  await operator.load('simel.early-closures', ['retailer,through,date', '0801,2019-03,2019-04-02']);
  await operator.reach(INTERMEDIATE);
  const north = await reader(operator, 'north', '0063');
  // 2400 kWh measured on sun's day, and as much estimated on wind's.
  const [active] = await columns(north, 'simel.published-totals', 'magnitude', 'closure', 'total');
  expect(active).toEqual(['AE', 'H3', '4800']);
});
