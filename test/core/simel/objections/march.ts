import { errorCodes } from '../../../home.js';
import { agclRow, aggregation, concentrator, cups, cupsRow, f1Day, magclRow } from '../concentrator.js';

// March 2019 closes provisionally on 30 October. Self-objections run from 31 October to 14 November and objections from
// 18 November to 9 December. Answers are due on 31 December and taken until 13 January. Review requests run from 15 to
// 22 January, their answers to the 27th, and the month is final on 4 February.

export const A = cups(1);
export const noon = (day) => `${day}T12:00:00Z`;

export const claim = ({
  point = A,
  reason = '100',
  published = 2400,
  proposed = 2640,
  comment = 'Lectura real',
} = {}) => `${point};20190301 01;20190401 00;${reason};${published};${proposed};${comment};`;

export const aggregatedClaim = ({ key = aggregation(), reason = '100', proposed = 80 } = {}) =>
  `${key};2019/03/01 01;2019/04/01 00;${reason};50;${proposed};Faltan puntos;`;

export const YES = 'S;;Conforme;';
export const NO = 'N;1;Medida correcta;';
export const ID = 'CU_0804_0063_201903_0001';

/** A concentrator in which retailer 0804 has point A, with 2400 kWh, and an aggregation, with 50, in March 2019 alone. */
export async function march() {
  const home = await concentrator();
  await home.register(A);
  await home.inventory(cupsRow('B;', A, '0804', '2019/03/01', '2019/04/01'));
  await home.send('north', 'F1_0063_20190305_20190306', f1Day(A));
  await home.send('north', 'AGCL_0063_20190306', agclRow('A;', aggregation(), '20190301'));
  await home.send('north', 'MAGCL_0063_201903_20190306', magclRow(aggregation(), '2019/03/05 01', 50));
  return withSteps(home, claim());
}

/** A concentrator without an inventory, so that its closures publish nothing. The claims have reason 001. */
export async function emptyMarch() {
  return withSteps(await concentrator(), claim({ reason: '001' }));
}

function withSteps(home, usual) {
  const report = (day, from, name, ...rows) =>
    home.at(noon(day)).send(from, `${name}_${day.replaceAll('-', '')}`, rows);
  /** Sends a file at noon, and gives the codes of its errors. */
  const on = async (...file) => [...new Set(errorCodes(await report(...file)))];
  return Object.assign(home, {
    report,
    on,
    object: (day, row = usual) => on(day, 'sun', 'OBJE2_0804_0063_201903', `${row}N;`),
    selfObject: (day, row = usual, second = '9999') => on(day, 'north', `AUTOBJE_0063_0804_${second}_201903`, row),
    answer: (day, reply, row = usual, second = '9999') =>
      on(day, 'north', `REOBJE2_0063_0804_${second}_201903`, `${row}N;${reply}`),
    review: (day, id = ID) => on(day, 'sun', 'REVCL_0804_201903', `${id};;Insistimos;N;`),
    measure: (day) => on(day, 'north', 'F1_0063_20190305', f1Day(A, 110).join('\n')),
    /** Gives the point to a retailer from 20 March. */
    modify: (day, retailer = '0804') =>
      on(day, 'north', 'CUPS_0063', cupsRow('M;', A, retailer, '2019/03/20', '2019/04/01', { power: 900 })),
    /** The Annex II text in the last answer to a partner. */
    said: async (partner) => (await home.sent(partner)).at(-1).text.split(';')[1],
    statuses: async () => (await home.export('simel.objections')).map(({ status }) => status),
    named: async (partner, prefix) => (await home.sent(partner)).filter(({ name }) => name.startsWith(prefix)),
  });
}
