import { openHome } from '../../home.js';

const RETAILERS = ['0052', '0061', '0098', '0099', '0801', '0802', '0803', '0808', '0810', '0937'];

/** A concentrator that knows the retailers of the guide's examples, and one distributor as the partner `them`. */
export async function annexHome(distributor) {
  const home = await openHome({
    markets: { simel: { role: 'operator' } },
    partners: { them: { ids: { simel: distributor } }, retailers: { ids: { simel: RETAILERS } } },
  });
  await home.load('simel.participants', [
    'code,kind,from,to',
    `${distributor},distributor,2000-01-01,`,
    ...RETAILERS.map((code) => `${code},retailer,2000-01-01,`),
  ]);
  return home;
}
