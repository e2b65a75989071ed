import { expect } from 'vitest';
import { lines, openHome } from '../../home.js';

// Every rate is made up.

export const MPRN = '81999000011';
export const POINTS = 'mprn,kind,supplier,tariff,energised,mic,capacity,from,to';
export const RATES = 'tariff,from,charge,band,rate,per,threshold';
export const READINGS = 'mprn,date,reading,type';

const BANDS = [
  'tariff,band,months,days,from,to',
  ...['HH1', 'HH2'].flatMap((tariff) => [
    `${tariff},SMO,1-12,Mon-Fri,08:00,20:00`,
    `${tariff},NT,1-12,Mon-Sun,00:00,24:00`,
  ]),
];

const STATEMENT = [
  RATES,
  ...[
    'HH1,unit,SMO,0.02,,',
    'HH1,unit,NT,0.01,,',
    'HH1,standing,,30,month,',
    'HH1,capacity,SMO,1.5,month,',
    'HH1,reactive,SMO,0.004,,0.5',
    'HH2,unit,SMO,0.04,,',
    'HH2,unit,NT,0.02,,',
    'HH2,standing,,60,month,',
    'DOM,unit,UNR,0.05,,',
    'DOM,unit,D01,0.06,,',
    'DOM,unit,N01,0.01,,',
    'DOM,standing,,0.1,day,',
    'BIZ,unit,UNR,0.08,,',
    'UNM,unit,UNMTRD,0.02,,',
  ].map((rate) => rate.replace(',', ',2025-01-01,')),
];

/** Half hours from one UTC time to another, at 80 kW and 60 kVAr (100 kVA) unless `except` has them or null. */
export function halfHours(from, to, except = {}, mprn = MPRN) {
  const rows = ['mprn,start,unit,value'];
  for (let at = Date.parse(`${from}Z`); at < Date.parse(`${to}Z`); at += 1_800_000) {
    const start = new Date(at).toISOString().slice(0, 16);
    const [kW, kVAr] = start in except ? (except[start] ?? []) : [80, 60];
    if (kW !== undefined) rows.push(`${mprn},${start}Z,kW,${kW}`);
    if (kVAr !== undefined) rows.push(`${mprn},${start}Z,kVAr,${kVAr}`);
  }
  return rows;
}

/** November 2026 has 30 days, 21 of them weekdays, and no summer time: 252 hours of SMO and 468 of NT. */
export const november = (except, mprn) => halfHours('2026-11-01T00:00', '2026-12-01T00:00', except, mprn);
export const december = (except) => halfHours('2026-12-01T00:00', '2027-01-01T00:00', except);

export const interval = (from, to = '', { supplier = 'SU1', tariff = 'HH1', energised = 'yes', capacity = 90 } = {}) =>
  `${MPRN},interval,${supplier},${tariff},${energised},500,${capacity},${from},${to}`;

export const domestic = (from, to = '', { supplier = 'SU1', tariff = 'DOM', energised = 'yes' } = {}) =>
  `${MPRN},non-interval,${supplier},${tariff},${energised},12,,${from},${to}`;

export const reading = (date, value, type = 'scheduled') => `${MPRN},${date},${value},${type}`;

export const pence = (amounts) => amounts.reduce((sum, amount) => sum + Math.round(Number(amount) * 100), 0);

export const codes = ({ findings }) => findings.map(({ code }) => code);

export function message(type, body, { sender = 'NIE', recipient = 'SU1' } = {}) {
  const header = `<MessageHeader MessageTypeCode="${type}" SenderID="${sender}" RecipientID="${recipient}"/>`;
  return `<ieXMLDocument>${header}${body}</ieXMLDocument>`;
}

async function open(duos, partners, tables) {
  const home = await openHome({ markets: { duos }, partners }, { now: '2028-01-10T09:00:00Z' });
  const add = async (all) => {
    for (const [name, rows] of Object.entries(all)) await home.load(`duos.${name}`, rows);
  };
  await add({ bands: BANDS, rates: STATEMENT });
  await add(tables);
  /** The charges that match, each as its values of `columns` with spaces between. */
  const charges = async (columns = 'charge band quantity amount', where = {}) =>
    (await home.export('duos.charges', where)).map((row) => picked(row, columns));
  let count = 0;
  const offer = (name, rows, request) =>
    home.submit(`${count++}.csv`, lines(rows), { format: `duos.${name}`, ...request });
  return Object.assign(home, { add, charges, offer });
}

export const picked = (row, columns) =>
  columns
    .split(' ')
    .flatMap((column) => row[column] ?? [])
    .join(' ');

/** The network operator, with suppliers SU1 (one) and SU2 (two), the rates above and these tables. */
export async function network(tables = {}, config = {}) {
  const partners = { one: { ids: { duos: 'SU1' } }, two: { ids: { duos: 'SU2' } }, soni: { ids: { duos: 'SONI' } } };
  const home = await open({ role: 'operator', id: 'NIE', ...config }, partners, tables);
  return Object.assign(home, {
    /** Bills each month, and fails on any finding. */
    async bill(...months) {
      for (const month of months) expect((await home.job('duos', 'bill', { month })).findings).toEqual([]);
    },
    named: async (pattern, partner = 'one') =>
      (await home.sent(partner, 'utf8')).filter(({ name }) => pattern.test(name)),
  });
}

/** Supplier SU1, with the same rates. */
export function supplier(tables = {}, config = {}) {
  return open({ role: 'participant', id: 'SU1', ...config }, { nie: { ids: { duos: 'NIE' } } }, tables);
}
