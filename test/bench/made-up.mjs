// The files of the benchmarks, each as pieces of text. Values vary, so that no cache makes a reader look good.
import { cupsLetters, gs1Digit } from '../../dist/model/check-digits.js';
import { gridpost } from './workshop.mjs';

export const F1 = 'F1_0063_20190305_20190306.0';
export const MARCH_6 = '2019-03-06T06:00:00Z';
export const POINTS_FOR_A_MILLION_ROWS = 41_667;

const padded = (number, length) => String(number).padStart(length, '0');
const scattered = (a, b, most) => (Math.imul(a * 2657 + b, 2_654_435_761) >>> 8) % most;

export function* each(count, piece, first = '') {
  yield first;
  for (let from = 0; from < count; from += 200) {
    yield Array.from({ length: Math.min(200, count - from) }, (_, index) => piece(from + index)).join('');
  }
}

function cups(point) {
  const digits = `0063${padded(point, 12)}`;
  return `ES${digits}${cupsLetters(digits)}0F`;
}

export function f1Day(point) {
  const code = cups(point);
  const hours = Array.from({ length: 24 }, (_, hour) => {
    const label = hour === 23 ? '2019/03/06 00' : `2019/03/05 ${padded(hour + 1, 2)}`;
    return `${code};11;${label}:00:00;0;${scattered(point, hour, 5000)};0;${scattered(hour, point, 900)};0;0;0;0;0;1;1;\n`;
  });
  return hours.join('');
}

/** A concentrator without points, and the arguments with which distributor `north` registers so many. */
export function newConcentrator(shop, points) {
  const config = { markets: { simel: { role: 'operator' } }, partners: { north: { ids: { simel: '0063' } } } };
  const participants = 'code,kind,from,to\n0063,distributor,2000-01-01,\n0804,retailer,2000-01-01,\n';
  const home = shop.home(config, MARCH_6, { 'simel.participants': participants });
  const row = (point) => `A;;${cups(point)};TALLER;B00000000;0063;0804;2;E1;61;G0;A;S;750;3600;2019/03/01 00:00:00;;\n`;
  const file = shop.file('CUPS_0063_20190306.0', each(points, row));
  return { home, submit: ['submit', file, '--from', 'north', '--home', home, '--now', MARCH_6] };
}

/** A concentrator at which `north` has registered so many points. */
export function concentrator(shop, points) {
  const { home, submit } = newConcentrator(shop, points);
  gridpost(...submit);
  gridpost('run', '--home', home, '--now', MARCH_6);
  return home;
}

/** Puts an F1 for each of so many points into `north`'s inbox. */
export function fillInbox(shop, home, points) {
  for (let point = 0; point < points; point++)
    shop.file(`${home}/north/inbox/${F1.replace(/0$/, point)}`, f1Day(point));
  return home;
}

const gs1 = (digits) => digits + gs1Digit(digits);
export const [GRID, SUPPLIER] = [gs1('549999900000'), gs1('549999900090')];

function e13Message(number) {
  const reference = number + 1;
  const values = Array.from({ length: 96 }, (_, at) => [
    `SEQ++${at + 1}`,
    `QTY+136:${(scattered(number, at, 99_999) / 1000).toFixed(3)}`,
  ]);
  const segments = [
    `UNH+${reference}+UTILTS:D:07B:UN:E5BE05`,
    ...[`BGM+E13::260+D${reference}+9+NA`, 'DTM+137:202011102300:203', 'DTM+735:?+0100:406', 'MKS+23'],
    ...[
      `NAD+MS+${GRID}::9`,
      `NAD+MR+${SUPPLIER}::9`,
      `IDE+24+T${reference}`,
      `LOC+172+${gs1(`5499999${padded(number, 10)}`)}::9`,
    ],
    ...['DTM+324:202011090000202011100000:719', 'DTM+354:15:806', 'MEA+AAZ++KWT', 'CCI+++E12::260', 'CAV+E17::260'],
    ...values.flat(),
  ];
  return `${segments.join("'")}'UNT+${segments.length + 1}+${reference}'`;
}

export function* e13Interchange(messages) {
  yield* each(messages, e13Message, `UNA:+.? 'UNB+UNOC:3+${GRID}:14+${SUPPLIER}:14+201110:2300+1++++1'`);
  yield `UNZ+${messages}+1'`;
}

export const NOVEMBER_3 = '2026-11-03T09:00:00Z';

/** A network operator with so many interval points, and the arguments that load their October 2026. The rates are made up. */
export function network(shop, points) {
  const mprn = (point) => `81${padded(point, 9)}`;
  const starts = Array.from({ length: 1490 }, (_, at) =>
    new Date(Date.parse('2026-09-30T23:00:00Z') + at * 1_800_000).toISOString().replace('.000', ''),
  );
  const month = (point) =>
    starts
      .map(
        (start, at) =>
          `${mprn(point)},${start},kW,${scattered(point, at, 3000) / 10}\n${mprn(point)},${start},kVAr,${scattered(at, point, 1500) / 10}\n`,
      )
      .join('');
  const rates = [
    'unit,SMO,0.02,,',
    'unit,NT,0.005,,',
    'unit,EW,0.01,,',
    'standing,,31,month,',
    'capacity,SMO,1.5,month,',
    'reactive,SMO,0.004,,0.33',
  ];
  const config = {
    markets: { duos: { role: 'operator', id: 'NIE' } },
    partners: { one: { ids: { duos: 'SU1' } } },
    limits: { fileSize: 2 ** 32 },
  };
  const home = shop.home(config, NOVEMBER_3, {
    'duos.bands':
      'tariff,band,months,days,from,to\nX100,SMO,3-10,Mon-Fri,08:00,20:30\nX100,NT,1-12,Mon-Sun,22:30,08:00\nX100,EW,1-12,Mon-Sun,00:00,24:00\n',
    'duos.rates': `tariff,from,charge,band,rate,per,threshold\n${rates.map((rate) => `X100,2026-10-01,${rate}\n`).join('')}`,
    'duos.meter-points': each(
      points,
      (point) => `${mprn(point)},interval,SU1,X100,yes,500,150,2026-10-01,\n`,
      'mprn,kind,supplier,tariff,energised,mic,capacity,from,to\n',
    ),
  });
  const file = shop.file(`${shop.fresh()}.csv`, each(points, month, 'mprn,start,unit,value\n'));
  return { home, submit: ['submit', file, '--format', 'duos.intervals', '--home', home, '--now', NOVEMBER_3] };
}

const ROLL_LAYOUT = `id: council.roll
title: A roll
codec: fixed-width
handler: pathway.valuations
fields:
  - { name: vgNumber, width: 10, required: true }
  - { name: LV, type: decimal, width: 9 }
  - { name: CV, type: decimal, width: 9 }
`;

/** A council with so many properties, and the arguments that load a roll for them. */
export function council(shop, properties) {
  const number = (property) => padded(property * 100 + 100, 10);
  const home = shop.home({ markets: { pathway: {} } }, NOVEMBER_3, {
    'pathway.valuation-types': 'code,description,sequence\nLV,Land value,1\nCV,Capital value,2\n',
    'pathway.properties': each(properties, (property) => `${number(property)},,current\n`, 'vgNumber,tenancy,status\n'),
  });
  shop.file(`${home}/formats/roll.yaml`, ROLL_LAYOUT);
  const row = (property) =>
    `${number(property)}${padded(100_000 + scattered(property, 1, 400_000), 9)}${padded(500_000 + scattered(property, 2, 900_000), 9)}\n`;
  const file = shop.file(`${shop.fresh()}.txt`, each(properties, row));
  return {
    home,
    submit: ['submit', file, '--format', 'council.roll', '--set', 'year=2026', '--set', 'effective=2026-07-01'],
  };
}
