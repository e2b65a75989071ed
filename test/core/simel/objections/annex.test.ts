import { expect, test } from 'vitest';
import { errorCodes, lines, openHome } from '../../../home.js';
import { f1Row, magclRow } from '../concentrator.js';

// Examples 8 to 13 of the guide's Annex I. They are dated 2012, before objections had to wait for the publication
// that follows self-objections, so some are sent later here. An answer's misprints are mended to repeat its objection.

async function example(distributor, retailers, published = []) {
  const home = await openHome({
    markets: { simel: { role: 'operator' } },
    partners: { distributor: { ids: { simel: distributor } }, retailers: { ids: { simel: retailers } } },
  });
  const codes = [`${distributor},distributor`, ...retailers.map((code) => `${code},retailer`)];
  await home.load('simel.participants', ['code,kind,from', ...codes.map((code) => `${code},2000-01-01`)]);
  if (published.length > 0) await home.load('simel.published-dates', ['month,milestone,date', ...published]);
  /** Sends a file on the date in its name, from the participant in its name. */
  const send = async (name, ...rows) => {
    const [, year, month, day] = /(\d{4})(\d\d)(\d\d)\.\d+$/.exec(name);
    const from = name.split('_')[1] === distributor ? 'distributor' : 'retailers';
    return errorCodes(await home.at(`${year}-${month}-${day}T12:00:00Z`).submit(name, lines(rows), { from }));
  };
  const accepted = async (...file) => expect(await send(...file), file[0]).toEqual([]);
  const texts = async (partner, prefix) =>
    (await home.sent(partner)).filter(({ name }) => name.startsWith(prefix)).map(({ text }) => text);
  return Object.assign(home, { send, accepted, texts });
}

const POINT = 'ES0061111111111111AA0F';
const railway = (operation, retailer, from, to) =>
  `${operation};${POINT};RENFE;B23439524;0061;${retailer};1;E2;61;G0;A;J;451;2311;${from} 00:00:00;${to} 00:00:00;`;
const WRONG_START = `${POINT};20120301 01;20120401 00;002;;;Punto está comercializado por 0801 desde el 10 de marzo;N;`;
const WRONG_END = `${POINT}; 20120301 01;20120401 00;003;;;El punto está comercializado por 0045 hasta el 10 de marzo;N;`;
const WILL_CHANGE = 'S;;Enviaremos cambio fecha inicio vigencia al OS;';
const CORRECTION = [
  railway('C;B', '0045', '2010/01/01', '2012/03/10'),
  railway('C;A', '0801', '2012/03/10', '3000/01/01'),
];

async function changeOfRetailer() {
  const home = await example('0061', ['0801', '0045'], ['2012-03,provisionalClosure,2012-10-19']);
  await home.accepted('CUPS_0061_20100102.0', railway('A;', '0045', '2010/01/01', '3000/01/01'));
  await home.accepted('CUPS_0061_20120313.0', railway('M;', '0801', '2012/03/12', '3000/01/01'));
  await home.accepted('OBJE2_0801_0061_201203_20121108.0', WRONG_START);
  await home.accepted('OBJE2_0045_0061_201203_20121109.0', WRONG_END);
  return home;
}

async function expectCorrected(home) {
  await home.accepted('CUPS_0061_20121125.0', ...CORRECTION);
  expect(await home.export('simel.supply-points')).toMatchObject([
    { retailer: '0045', to: '2012-03-09T23:00:00Z' },
    { retailer: '0801', from: '2012-03-09T23:00:00Z', to: null },
  ]);
  expect(await home.export('simel.objections')).toMatchObject([{ status: 'accepted' }, { status: 'accepted' }]);
}

test('example 8: one answer with a second retailer settles both objections to a change of retailer', async () => {
  const home = await changeOfRetailer();
  await home.accepted('REOBJE2_0061_0801_0045_201203_20121123.0', WRONG_START + WILL_CHANGE);
  await expectCorrected(home);
});

test('example 8: so do two answers, but not one of them alone', async () => {
  const home = await changeOfRetailer();
  await home.accepted('REOBJE2_0061_0801_9999_201203_20121123.0', WRONG_START + WILL_CHANGE);
  expect(await home.send('CUPS_0061_20121123.0', ...CORRECTION)).toContain('simel.provisional-closure');
  await home.accepted('REOBJE2_0061_0045_9999_201203_20121123.0', WRONG_END + WILL_CHANGE);
  await expectCorrected(home);
});

test("example 9: an accepted objection lets a point's measures be corrected", async () => {
  const home = await example('0063', ['0804'], ['2012-03,provisionalClosure,2012-10-19']);
  const point = 'ES0063300033965008LS0F';
  const objection = `${point};20120301 01;20120401 00;100;1120000;1250000;Disponemos de medida real tomada por telemedida;N;`;
  await home.accepted(
    'CUPS_0063_20120302.0',
    `A;;${point};TALLER;B00000000;0063;0804;2;E1;61;G0;A;S;750;3600;2012/03/01 00:00:00;;`,
  );
  await home.accepted('F1_0063_20120305_20120306.0', f1Row(point, '2012/03/05 01', 1120000));
  await home.accepted('OBJE2_0804_0063_201203_20121108.0', objection);
  await home.accepted('REOBJE2_0063_0804_9999_201203_20121122.0', `${objection}S;;Reenviamos medida al OS;`);
  await home.accepted('F1_0063_20120305_20121122.0', f1Row(point, '2012/03/05 01', 1250000));
  expect(await home.export('simel.measures')).toMatchObject([{ activeIn: '1250000' }]);
});

test('example 10: an aggregation is objected to, and the detail of its points is passed on', async () => {
  const home = await example('0067', ['0810']);
  const key = '0067;0810;E0;30;E3;3;A';
  const objection = (space) =>
    `${key};2012/04/01 01;2012/05/01 00;100;330000;550000;${space}El valor de la energía activa de entrada debería ser 550.000;N;`;
  const detail =
    'ES0067098765432109ZY0F;20120401 01;20120501 00;100;230000;450000;Disponemos de medida real telemedida;N;';
  const reply = `${detail}S;;Estamos a la espera de la curva;`;
  const measures = (kWh) => magclRow(key, '2012/04/05 01', kWh, { season: 1 });
  await home.accepted('AGCL_0067_20120402.0', `A;;${key};2012040100;3000010100;`);
  await home.accepted('MAGCL_0067_201204_20120710.0', measures(330000));
  await home.accepted('OBJEAGCL_0810_0067_201204_20121218.0', objection(''));
  await home.accepted('OBJEINME_0810_0067_201204_20121218.0', detail);
  await home.accepted('REOBJEINME_0067_0810_9999_201204_20121218.0', reply);
  expect(await home.texts('distributor', 'OBJEINME')).toEqual([lines(detail)]);
  expect(await home.texts('retailers', 'REOBJEINME')).toEqual([lines(reply)]);
  expect(await home.send('MAGCL_0067_201204_20121219.0', measures(550000))).toEqual(['simel.provisional-closure']);
  await home.accepted(
    'REOBJEAGCL_0067_0810_9999_201204_20121220.0',
    `${objection(' ')}S;;Enviaremos de nuevo esta agregación;`,
  );
  // The guide still says CLMAG here, which MAGCL has replaced.
  await home.accepted('MAGCL_0067_201204_20121220.0', measures(550000));
});

test("example 11: a self-objection lets an aggregation's estimate be replaced two months later", async () => {
  const published = ['2012-02,provisionalClosure,2012-09-20', '2012-02,selfObjectionsEnd,2012-10-11'];
  const home = await example('0070', ['0804'], published);
  const key = '0070;0804;E1;61;G0;3;AB';
  await home.accepted('AGCL_0070_20120202.0', `A;;${key};2012020100;3000010100;`);
  await home.accepted('MAGCL_0070_201202_20120510.0', magclRow(key, '2012/02/05 01', 5101));
  expect(await home.send('MAGCL_0070_201202_20121009.0', magclRow(key, '2012/02/05 01', 4361))).toEqual([
    'simel.provisional-closure',
  ]);
  await home.accepted(
    'AUTOBJEAGCL_0070_0804_9999_201202_20121010.0',
    `${key};2012/02/01 01;2012/03/01 00;100; 5101; 4361; Medida estimada. Publicamos medida real;`,
  );
  await home.accepted('MAGCL_0070_201202_20121212.0', magclRow(key, '2012/02/05 01', 4361));
});

test('example 12: a self-objection and an objection ask for a missing aggregation', async () => {
  const home = await example('0055', ['0807'], ['2012-01,provisionalClosure,2012-08-20']);
  const key = '0055;0807;E1;61;G0;3;AL';
  const selfObjection = `${key};2012/01/01 01;2012/02/01 00;001;0;;Dar de alta el 01/01/2012 00:00:00;`;
  const objection = `${key};2012/01/01 01;2012/02/01 00;001;;01/01/2012;Dar de alta el 01/01/2012 00:00:00;N;`;
  // The guide misprints the month in this name as 201202.
  await home.accepted('AUTOBJEAGCL_0055_0807_9999_201201_20120830.0', selfObjection);
  await home.accepted('OBJEAGCL_0807_0055_9999_201201_20120905.0', objection);
  await home.accepted(
    'REOBJEAGCL_0055_0807_9999_201201_20120910.0',
    `${objection}S;;Enviamos fichero AGCL con el alta y las medidas;`,
  );
  await home.accepted('AGCL_0055_20120910.0', `A;;${key};2012010100;3000010100;`);
  await home.accepted('MAGCL_0055_201201_20120910.0', magclRow(key, '2012/01/05 01', 70));
  expect(await home.export('simel.objections')).toMatchObject([
    { kind: 'self-objection', status: 'self-objected' },
    { kind: 'objection', status: 'accepted', proposed: '01/01/2012' },
  ]);
});

test('example 13: an objection without an answer is reviewed, by the id in its acknowledgement', async () => {
  const home = await example(
    '0044',
    ['0802'],
    ['2012-01,provisionalClosure,2012-08-20', '2012-01,answersEnd,2012-10-01'],
  );
  const key = '0044;0802;E0;30;E3;3;A';
  const objection = `${key};2012/01/01 01;2012/02/01 00;100;11308142;11269892;Reclamacion de Energia;N`;
  await home.accepted('AGCL_0044_20120102.0', `A;;${key};2012010100;3000010100;`);
  await home.accepted('OBJEAGCL_0802_0044_201201_20120905.0', objection);
  await home.at('2012-10-02T08:00:00Z').run();
  const [id] = (await home.texts('retailers', 'AOBJEAGCL_0802_201201_20121002.0'))[0].split(';');
  expect(id).toMatch(/^AG_0802_0044_201201_/);
  // Review requests now begin after the publication to retailers, which falls on 11 October.
  await home.accepted('REVAC_0802_201201_20121015.0', `${id};11269892;Reclamacion de energía;N`);
  await home.at('2012-10-16T08:00:00Z').run();
  const acknowledged = [`${id};11269892;Reclamacion de energía;N;;;;\n`];
  expect(await home.texts('distributor', 'AREVAC_0044_201201_20121016.0')).toEqual(acknowledged);
  expect(await home.texts('retailers', 'AREVAC_0802_201201_20121016.0')).toEqual(acknowledged);
  await home.accepted(
    'REOBJEAGCL_0044_0802_9999_201201_20121017.0',
    `${objection};S;;Enviamos fichero MAGCL para corregir las medidas;`,
  );
  await home.accepted('MAGCL_0044_201201_20121017.0', magclRow(key, '2012/01/05 01', 70));
});
