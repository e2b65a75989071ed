import { describe, expect, test } from 'vitest';
import { errorCodes, lines } from '../../home.js';
import { annexHome } from './annex-home.js';
import { agclRow, aggregation, columns, concentrator, lastAnswer, magclRow } from './concentrator.js';

const KEY = aggregation();
const agcl = (home, ...rows) => home.send('north', 'AGCL_0063_20190306', rows);
const magcl = (home, ...rows) => home.send('north', 'MAGCL_0063_201903_20190306', rows);
const periods = (home) => columns(home, 'simel.aggregations', 'retailer', 'from', 'to');

async function registered() {
  const home = await concentrator();
  await agcl(home, agclRow('A;', KEY, '20190301'));
  return home;
}

describe("the guide's examples", () => {
  async function example(distributor, ...files) {
    const home = await annexHome(distributor);
    for (const [day, ...rows] of files) {
      const name = `AGCL_${distributor}_${day.replaceAll('-', '')}.0`;
      expect((await home.at(`${day}T09:00:00Z`).submit(name, lines(rows), { from: 'them' })).status).toBe('accepted');
    }
    return periods(home);
  }

  test('example 2: a change of retailer', async () => {
    expect(
      await example(
        '0049',
        ['2010-01-04', 'A;;0049;0802;E1;31;E3;03;HU;2010010100;;'],
        [
          '2012-10-20',
          'B;;0049;0802;E1;31;E3;03;HU;2010010100;2012110100;',
          'A;;0049;0808;E1;31;E3;03;HU;2012110100;3000010100;',
        ],
      ),
    ).toEqual([
      ['0802', '2009-12-31T23:00:00Z', '2012-10-31T23:00:00Z'],
      ['0808', '2012-10-31T23:00:00Z', null],
    ]);
  });

  test('example 3: the start is corrected', async () => {
    expect(
      await example(
        '0064',
        ['2012-06-04', 'A;;0064;0810;E0;30;E3;3;AB;2012060200;3000010100;'],
        ['2012-10-25', 'C;A;0064;0810;E0;30;E3;3;AB; 2012060100;3000010100;'],
      ),
    ).toEqual([['0810', '2012-05-31T22:00:00Z', null]]);
  });

  test('example 4: the end is corrected', async () => {
    expect(
      await example(
        '0069',
        ['2011-01-03', 'A;;0069;0801;E0;30;E3;3;AB;2011010100;3000010100;'],
        ['2012-10-01', 'B;;0069;0801;E0;30;E3;3;AB;2011010100;2012120200;'],
        ['2012-10-15', 'C;B;0069;0801;E0;30;E3;3;AB; 2011010100;2012120100;'],
      ),
    ).toEqual([['0801', '2010-12-31T23:00:00Z', '2012-11-30T23:00:00Z']]);
  });
});

test.each([
  ['simel.already-in-force', 'El cups (o agregación) está vigente', agclRow('A;', KEY, '20190305')],
  ['simel.overlap', 'Se produce solapamiento de fechas en la agregación', agclRow('A;', KEY, '20190201')],
  ['simel.not-ended', 'Se debe enviar una baja', agclRow('C;B', KEY, '20190301', '20190320')],
  ['simel.not-registered', 'No existe la agregación', agclRow('B;', aggregation('0801'), '20190301', '20190320')],
  ['simel.not-midnight', 'no es fecha o el formato', `B;;${KEY};2019030100;2019032007;`],
  ['simel.wrong-sender', 'Participante inválido', agclRow('A;', KEY.replace('0063', '0064'), '20190301')],
  ['format.invalid-code', 'Formato de registro incorrecto', agclRow('M;', KEY, '20190305')],
  ['format.invalid-code', 'Formato de registro incorrecto', agclRow('A;', KEY.replace(';5;', ';2;'), '20190305')],
])('%s is answered with its text and changes nothing', async (code, text, row) => {
  const home = await registered();
  expect(errorCodes(await agcl(home, row))).toEqual([code]);
  expect(await lastAnswer(home)).toContain(text);
  expect(await periods(home)).toEqual([['0804', '2019-02-28T23:00:00Z', null]]);
});

describe('MAGCL', () => {
  const stored = (home) => columns(home, 'simel.aggregation-measures', 'demandType', 'magnitude', 'end', 'energy');

  test('keeps a curve for each demand type and magnitude, and a later file replaces its hours', async () => {
    const home = await registered();
    const row = (kWh, options) => magclRow(KEY, '2019/03/05 01', kWh, options);
    await magcl(home, row(1), row(2, { magnitude: 'AS' }), row(3, { demandType: 41 }));
    await magcl(home, row(4, { demandType: '00' }));
    expect(await stored(home)).toEqual([
      ['0', 'AE', '2019-03-05T00:00:00Z', '4'],
      ['0', 'AS', '2019-03-05T00:00:00Z', '2'],
      ['41', 'AE', '2019-03-05T00:00:00Z', '3'],
    ]);
  });

  test.each([
    ['invalid-magnitude', 'Código de magnitud no valido', magclRow(KEY, '2019/03/05 01', 1, { magnitude: 'XX' })],
    ['not-in-force', 'no está vigente en la fecha de la medida', magclRow(aggregation('0801'), '2019/03/05 01', 1)],
    ['wrong-day', 'no coincidente con la etiqueta', magclRow(KEY, '2019/03/01 00', 1)],
    ['negative-measure', 'Medidas con valor negativo', magclRow(KEY, '2019/03/05 01', -1)],
    ['overflow', 'desbordamiento', magclRow(KEY, '2019/03/05 01', 10_000_001)],
  ])('simel.%s is answered with its text and loads nothing', async (code, text, row) => {
    const home = await registered();
    expect(errorCodes(await magcl(home, row))).toContain(`simel.${code}`);
    expect([await lastAnswer(home), await stored(home)]).toEqual([expect.stringContaining(text), []]);
  });

  test("an aggregation's end annuls the hours after it and no others", async () => {
    const home = await registered();
    await magcl(home, magclRow(KEY, '2019/03/05 00', 1), magclRow(KEY, '2019/03/05 01', 2));
    await agcl(home, agclRow('B;', KEY, '20190301', '20190305'));
    expect(await stored(home)).toEqual([['0', 'AE', '2019-03-04T23:00:00Z', '1']]);
  });
});

test('remainders are taken only for a finally closed month, may be negative, and leave its measures alone', async () => {
  const home = await registered();
  await magcl(home, magclRow(KEY, '2019/03/05 01', 50));
  const send = (now) => home.at(now).send('north', 'RCLMAG_0063_201903_20200305', magclRow(KEY, '2019/03/05 01', -7));
  expect(errorCodes(await send('2019-12-05T09:00:00Z'))).toEqual(['simel.not-finally-closed']);
  expect((await send('2020-03-05T09:00:00Z')).status).toBe('accepted');
  expect(await columns(home, 'simel.remainders', 'energy')).toEqual([['-7']]);
  expect(await columns(home, 'simel.aggregation-measures', 'energy')).toEqual([['50']]);
});

test("a self-objection opens a closed month's inventory for the aggregation, and for its twin with the second retailer", async () => {
  const home = await registered();
  await agcl(home, agclRow('B;', KEY, '20190301', '20190401'));
  home.at('2019-11-05T09:00:00Z');
  const shorten = () => agcl(home, agclRow('C;B', KEY, '20190301', '20190320'));
  expect(errorCodes(await shorten())).toEqual(['simel.provisional-closure']);
  const grounds = `${KEY};2019/03/01 01;2019/04/01 00;003;;;Cambio de comercializador;`;
  await home.send('north', 'AUTOBJEAGCL_0063_0804_0801_201903_20191105', grounds);
  expect(errorCodes(await shorten())).toEqual([]);
  expect(errorCodes(await agcl(home, agclRow('A;', aggregation('0801'), '20190320')))).toEqual([]);
});
