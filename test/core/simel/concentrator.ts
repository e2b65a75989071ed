import { lines, openHome } from '../../home.js';

export const OPEN = '3000/01/01 00:00:00';
export const F1 = 'F1_0063_20190305_20190306.0';

export function cups(number, distributor = '0063') {
  const digits = distributor + String(number).padStart(12, '0');
  const rest = Number(BigInt(digits) % 529n);
  const letters = 'TRWAGMYFPDXBNJZSQVHLCKE';
  return `ES${digits}${letters[Math.floor(rest / 23)]}${letters[rest % 23]}0F`;
}

/** `from` and `to` are dates such as 2019/03/01. */
export function cupsRow(
  operation,
  point,
  retailer,
  from,
  to = '3000/01/01',
  { power = 750, distributor = '0063' } = {},
) {
  const attributes = `TALLER DE PRUEBA;B00000000;${distributor};${retailer};2;E1;61;G0;A;S;${power};3600`;
  return `${operation};${point};${attributes};${from} 00:00:00;${to} 00:00:00;`;
}

export const f1Row = (point, label, kWh, { season = 0, method = 1, firm = 1 } = {}) =>
  `${point};11;${label}:00:00;${season};${kWh};0;0;0;0;0;0;0;${method};${firm};`;

/** The 24 hours of 5 March 2019. */
export const f1Day = (point, kWh = 100) =>
  Array.from({ length: 24 }, (_, hour) =>
    f1Row(point, hour === 23 ? '2019/03/06 00' : `2019/03/05 ${String(hour + 1).padStart(2, '0')}`, kWh),
  );

/** A concentrator with distributors 0063 (north) and 0064 (south), and retailers 0804 (sun) and 0801 (wind). */
export async function concentrator(config = {}, options = {}) {
  const ids = { north: '0063', south: '0064', sun: '0804', wind: '0801' };
  const partners = Object.fromEntries(Object.entries(ids).map(([name, simel]) => [name, { ids: { simel } }]));
  const keys = { markets: { simel: { role: 'operator' } }, ...config, partners: { ...partners, ...config.partners } };
  const home = await openHome(keys, options);
  await home.load('simel.participants', [
    'code,kind,from,to',
    ...['0063', '0064'].map((code) => `${code},distributor,2000-01-01,`),
    ...['0804', '0801'].map((code) => `${code},retailer,2000-01-01,`),
  ]);
  let version = 100;
  /** Submits rows under a new version of `name`. */
  const send = (from, name, ...rows) => home.submit(`${name}.${version++}`, lines(...rows), { from });
  const inventory = (...rows) => send('north', 'CUPS_0063_20190306', ...rows);
  const register = (...points) => inventory(points.map((point) => cupsRow('A;', point, '0804', '2019/03/01')));
  const energy = async () =>
    (await home.export('simel.measures')).reduce((sum, { activeIn }) => sum + Number(activeIn), 0);
  return Object.assign(home, { send, inventory, register, energy });
}

/** An aggregation of distributor 0063. */
export const aggregation = (retailer = '0804') => `0063;${retailer};E0;2A;E1;5;S`;

/** `from` and `to` are dates such as 20190301. */
export const agclRow = (operation, key, from, to = '30000101') => `${operation};${key};${from}00;${to}00;`;

export const magclRow = (key, label, kWh, { magnitude = 'AE', demandType = 0, season = 0 } = {}) =>
  `${key};${demandType};${label}:00;${season};${magnitude};${kWh};10;0;0;0;0;${kWh};10;0;0;`;

/** A record of CUPS5 or CUPS34. `from` and `to` are dates such as 2019/03/01. */
export const monthlyRow = (point, retailer, from, to, { type = 5, power = 5.5 } = {}) =>
  `${point};0063;${retailer};${type};E0;2A;E1;S;${power};S;${from} 00:00:00;${to} 00:00:00;`;

export const inmeclRow = (point, key, kWh, from = '2019/03/01 01', to = '2019/04/01 00') =>
  `${point};${key};0;B;${from};${to};${kWh};0;0;0;0;0;0;0;0;0;`;

/** Some columns of a dataset. */
export const columns = async (home, dataset, ...names) =>
  (await home.export(dataset)).map((row) => names.map((name) => row[name]));

export const lastAnswer = async (home, partner = 'north') => (await home.sent(partner)).at(-1).text;
