import { gs1Digit } from '../../../src/model/check-digits.js';
import { cli, openHome, temporaryFolder, writeFile } from '../../home.js';

const withDigit = (digits) => digits + gs1Digit(digits);
export const ean = (number) => withDigit(`5499999${String(number).padStart(10, '0')}`);
export const GRID = withDigit('549999900000');
export const SUPPLIER = withDigit('549999900090');
export const RIVAL = withDigit('549999900091');
export const A = ean(1);

/** Wednesday the 11th is a holiday, so the fourth working day is Monday the 16th. */
export const MONDAY = '2020-11-09T09:00:00Z';

/** Midnight in Brussels, in winter. */
export const midnight = (day) => new Date(Date.parse(day) - 3_600_000).toISOString().replace('.000', '');

export function csv(records) {
  const columns = [...new Set(records.flatMap(Object.keys))];
  return [columns.join(), ...records.map((record) => columns.map((column) => record[column] ?? '').join())];
}

export const point = (changes = {}) => ({
  ...{ ean: A, energy: 'electricity', smart: 'yes', meters: 1, dials: 5, slp: 'S11' },
  ...{ supplier: SUPPLIER, from: '2020-01-01', ...changes },
});

export const daily = (day, high, low, register = 'A+') => [
  { ean: A, register: `${register}HI`, time: midnight(day), value: high },
  { ean: A, register: `${register}LO`, time: midnight(day), value: low },
];

/** The indexes of quarter hours from `start`, with the kWh that `usage` gives for each. */
export function quarters(start, first, usage, { register = 'A+', count = 96, point = A } = {}) {
  let wh = first * 1000;
  return Array.from({ length: count + 1 }, (_, at) => {
    const time = new Date(Date.parse(start) + at * 900_000).toISOString();
    const row = { ean: point, register, time, value: (wh % 1e8) / 1000 };
    wh += Math.round(usage(at) * 1000);
    return row;
  });
}

/** An interchange of one message, from segments. */
export function interchange(reference, from, to, type, code, body, time = '202011090900') {
  const header = [`BGM+${code}::260+${reference}+9+NA`, `DTM+137:${time}:203`, 'DTM+735:?+0100:406', 'MKS+23'];
  const message = [`UNH+1+${type}:D:07B:UN:E5BE05`, ...header, `NAD+MS+${from}::9`, `NAD+MR+${to}::9`, ...body];
  const start = `UNB+UNOC:3+${from}:14+${to}:14+201109:0900+${reference}`;
  return `${[start, ...message, `UNT+${message.length + 1}+1`, `UNZ+1+${reference}`].join("'")}'`;
}

async function recordsOf(file) {
  const path = writeFile(`${temporaryFolder()}/${file.name}`, Buffer.from(file.text, 'latin1'));
  return JSON.parse((await cli('translate', path, '--to', 'json')).stdout).records;
}

export function withTables(home) {
  home.table = (format, records) => home.load(`umig.${format}`, csv(records));
  let count = 0;
  home.offer = (format, records) =>
    home.submit(`${format}-${++count}.csv`, `${csv(records).join('\n')}\n`, { format: `umig.${format}` });
  /** The records of one format that have gone to a partner, read back from the wire. */
  home.told = async (format, partner = 'supplier') => {
    const files = (await home.sent(partner)).filter((file) => file.format === `umig.${format}`);
    return (await Promise.all(files.map(recordsOf))).flat();
  };
  home.runAt = async (instant) => {
    const { problems } = await home.at(instant).run();
    if (problems > 0) throw new Error(`The run at ${instant} had problems`);
  };
  return home;
}

/** A grid operator that has had these access points since January. Its clock then stands at MONDAY. */
export async function gridOperator(points = [point()], settings = {}) {
  const partners = { supplier: { ids: { umig: SUPPLIER } }, rival: { ids: { umig: RIVAL } } };
  const markets = { umig: { role: 'operator', id: GRID, ...settings } };
  const home = withTables(await openHome({ markets, partners }, { now: '2020-01-02T09:00:00Z' }));
  await home.table('access-points', points);
  let count = 0;
  home.request = (id, code, day, { from = 'supplier', point = A, supplier } = {}) => {
    const sender = from === 'rival' ? RIVAL : SUPPLIER;
    const validity = `DTM+157:${day.replaceAll('-', '')}0000:203`;
    const body = [
      `IDE+24+${id}`,
      validity,
      `STS+7++${code}:BEL:260`,
      `LOC+172+${point}::9`,
      `NAD+DDQ+${supplier ?? sender}::9`,
    ];
    return home.submit(`${++count}.edi`, interchange(`I${count}`, sender, GRID, 'UTILMD', '392', body), { from });
  };
  home.closure = async (id, partner) => {
    const closures = (await home.told('rectification-closure', partner)).filter(({ requestId }) => requestId === id);
    return closures.map(({ accepted, reason }) => `${accepted ? 36 : 95} ${reason}`).join(' and ') || undefined;
  };
  /** The master data updates and readings that a partner has had, in short. */
  home.notices = async (partner) => [
    ...(await home.told('master-data', partner)).map(({ validFrom, slp, registers }) =>
      ['B04', validFrom, slp, ...registers.map(({ register }) => register)].join(' '),
    ),
    ...(await home.told('E11', partner)).map(({ status, readings }) =>
      [status, ...readings.map(({ index, volume }) => index ?? `(${volume})`)].join(' '),
    ),
  ];
  return home.at(MONDAY);
}
