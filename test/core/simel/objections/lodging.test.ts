import { expect, test } from 'vitest';
import { errorCodes } from '../../../home.js';
import { aggregation, cups } from '../concentrator.js';
import { A, aggregatedClaim, claim, ID, march, noon } from './march.js';

const LATE = 'Fichero no cargado. Objeción fuera de plazo';

test.each([
  ['PREOBJE2_0804_0063', 'sun', '2019-09-30', []],
  ['PREOBJE2_0804_0063', 'sun', '2019-10-01', ['simel.late']],
  ['AUTOBJE_0063_0804_9999', 'north', '2019-10-29', ['simel.closure-not-published']],
  ['AUTOBJE_0063_0804_9999', 'north', '2019-10-30', ['simel.too-early']],
  ['AUTOBJE_0063_0804_9999', 'north', '2019-10-31', []],
  ['AUTOBJE_0063_0804_9999', 'north', '2019-11-14', []],
  ['AUTOBJE_0063_0804_9999', 'north', '2019-11-15', ['simel.late']],
  ['OBJE2_0804_0063', 'sun', '2019-11-17', ['simel.too-early']],
  ['OBJE2_0804_0063', 'sun', '2019-11-18', []],
  ['OBJE2_0804_0063_9999', 'sun', '2019-12-09', []],
  ['OBJE2_0804_0063', 'sun', '2019-12-10', ['simel.late']],
  ['OBJE2_0804_0063', 'sun', '2020-02-04', ['simel.final-closure']],
  ['OBJE2_0804_0063', 'wind', '2019-11-18', ['simel.wrong-sender']],
])('%s from %s on %s has the errors %j', async (name, from, day, codes) => {
  const home = await march();
  expect(await home.on(day, from, `${name}_201903`, `${claim()}N;`)).toEqual(codes);
  expect(await home.statuses()).toHaveLength(codes.length === 0 ? 1 : 0);
});

test('the last day ends at midnight in Madrid', async () => {
  const home = await march();
  const sendAt = async (at, row) => errorCodes(await home.at(at).send('sun', 'OBJE2_0804_0063_201903_20191209', row));
  expect(await sendAt('2019-12-09T22:59:59Z', `${claim()}N;`)).toEqual([]);
  expect(await sendAt('2019-12-09T23:00:00Z', `${claim({ proposed: 1 })}N;`)).toEqual(['simel.late']);
});

test.each([
  ['2019-10-10', claim(), 'Cierre provisional no publicado'],
  ['2019-12-16', claim(), LATE],
  ['2020-03-02', claim(), 'La fecha que aparece en la etiqueta del fichero está en cierre definitivo'],
  [
    '2019-11-20',
    claim().replace('20190301 01', '20190303 01'),
    'Formato de fecha incorrecta, o fecha no coincidente con la etiqueta del fichero',
  ],
  [
    '2019-11-20',
    claim().replace('20190401 00', '1/4/19'),
    'Formato de fecha incorrecta, o fecha no coincidente con la etiqueta del fichero',
  ],
  ['2019-11-20', claim({ point: cups(2) }), 'El CUPS (o la agregación) no está vigente en el periodo indicado'],
  ['2019-11-20', claim({ reason: 'X' }), 'Valor no permitido para el campo Motivo objeción'],
])("on %s the objection %s is refused in Annex II's words", async (day, row, text) => {
  const home = await march();
  expect(await home.object(day, row)).toHaveLength(1);
  expect(await home.said('sun')).toBe(text);
  expect(await home.statuses()).toEqual([]);
});

test('a retailer that had left before the month cannot object to it', async () => {
  const home = await march();
  await home.load('simel.participants', ['code,kind,from,to', '0801,retailer,2000-01-01,2019-03-01']);
  const row = `${claim({ reason: '001' })}N;`;
  expect(await home.on('2019-11-20', 'wind', 'OBJE2_0801_0063_201903', row)).toEqual(['simel.unknown-participant']);
  expect(await home.said('wind')).toBe('No existe unidad de oferta o no está vigente en el periodo objetado');
});

test('a name that has been loaded is not taken again', async () => {
  const home = (await march()).at(noon('2019-11-20'));
  for (const proposed of [1, 2]) {
    await home.submit('OBJE2_0804_0063_201903_20191120.0', `${claim({ proposed })}N;\n`, { from: 'sun' });
  }
  expect(await home.said('sun')).toBe('FICHERO YA RECIBIDO: El fichero ya fue enviado en el Concentrador Principal');
  expect(await home.statuses()).toEqual(['open']);
});

test('each new objection gets the next id, and one that is repeated is refused', async () => {
  const home = await march();
  const rows = [claim(), claim(), claim({ reason: '002' })].map((row) => `${row}N;`);
  const report = await home.report('2019-11-20', 'sun', 'OBJE2_0804_0063_201903', ...rows);
  expect(report.findings).toMatchObject([{ code: 'simel.duplicate-objection', line: 2 }]);
  expect(await home.said('sun')).toBe(
    'La objeción / respuesta ya fue recibida y cargada anteriormente en el Concentrador Principal',
  );
  await home.object('2019-11-21', claim({ reason: '003' }));
  expect((await home.export('simel.objections')).map(({ id, reason }) => [id, reason])).toEqual([
    [ID, '100'],
    ['CU_0804_0063_201903_0002', '002'],
    ['CU_0804_0063_201903_0003', '003'],
  ]);
});

test("a point that is not the retailer's can be objected to only with a reason 0XX", async () => {
  const home = await march();
  const object = (reason) => home.on('2019-11-20', 'wind', 'OBJE2_0801_0063_201903', `${claim({ reason })}N;`);
  expect(await object('100')).toEqual(['simel.not-in-force']);
  expect(await object('001')).toEqual([]);
});

test("a distributor cannot open another's point", async () => {
  const home = await march();
  const codes = await home.on('2019-11-05', 'south', 'AUTOBJE_0064_0804_9999_201903', claim({ reason: '001' }));
  expect(codes).toEqual(['simel.wrong-sender']);
});

test('an aggregation must be that of the parties in the name', async () => {
  const home = await march();
  const row = `${aggregatedClaim({ key: aggregation('0801'), reason: '001' })}N;`;
  expect(await home.on('2019-11-20', 'sun', 'OBJEAGCL_0804_0063_201903', row)).toEqual(['simel.wrong-sender']);
});

test('an objection to measures cannot propose a date', async () => {
  const home = await march();
  const row = `${aggregatedClaim({ proposed: '01/03/2019' })}N;`;
  expect(await home.on('2019-11-20', 'sun', 'OBJEAGCL_0804_0063_201903', row)).toEqual(['simel.proposed-not-energy']);
});

test('a published value that is not ours is a warning, which gives ours', async () => {
  const home = await march();
  const rows = [claim(), claim({ published: 2399 })].map((row) => `${row}N;`);
  const report = await home.report('2019-11-20', 'sun', 'OBJE2_0804_0063_201903', ...rows);
  expect(report.status).toBe('accepted');
  expect(report.findings).toMatchObject([
    { code: 'simel.published-differs', line: 2, field: 'published', message: expect.stringContaining('2400 kWh') },
  ]);
});

test('an unlisted reason is a warning until the full list is loaded', async () => {
  const home = await march();
  expect(await home.object('2019-11-20', claim({ reason: '101' }))).toEqual([]);
  await home.load('simel.codes', ['list,code', 'reasons,101']);
  expect(await home.object('2019-11-20', claim({ reason: '101', proposed: 1 }))).toEqual([]);
  expect(await home.object('2019-11-20', claim({ reason: '155' }))).toEqual(['simel.unknown-code']);
});

test('a comment that no acknowledgement could hold is refused, and one in ISO 8859-15 is kept', async () => {
  const home = await march();
  expect(await home.object('2019-11-20', claim({ comment: 'Véase → anexo' }))).toEqual(['format.does-not-fit']);
  expect(await home.object('2019-11-20', claim({ comment: 'Energía del año' }))).toEqual([]);
  await home.job('simel', 'publish');
  expect((await home.named('north', 'AOBJE2'))[0].text).toContain(';Energía del año;');
});

test.each([
  ['OBJEINME_0804_0063_201903', 'sun', 'north'],
  ['PREOBJEINME_0804_0063_9999_201903', 'sun', 'north'],
  ['AUTOBJEINME_0063_0804_9999_201903', 'north', 'sun'],
  ['REOBJEINME_0063_0804_9999_201903', 'north', 'sun'],
])('%s is passed on byte for byte, whatever it holds', async (stem, from, to) => {
  const home = await march();
  const name = `${stem}_20191120.0`;
  const content = Buffer.from(`${A};no es una fecha\r\nañadido;;\n`, 'latin1');
  expect(await home.submit(name, content, { from })).toMatchObject({ status: 'accepted' });
  expect((await home.named(to, stem)).map((file) => [file.name, file.text])).toEqual([
    [name, content.toString('latin1')],
  ]);
  expect(await home.sent('wind')).toEqual([]);
});

test('an INME file for nobody, or from somebody else, is not passed on', async () => {
  const home = await march();
  expect(await home.on('2019-11-20', 'sun', 'OBJEINME_0804_0077_201903', 'x')).toEqual(['simel.unknown-participant']);
  expect(await home.on('2019-11-20', 'wind', 'OBJEINME_0804_0063_201903', 'x')).toEqual(['simel.wrong-sender']);
  expect(await home.named('north', 'OBJEINME')).toEqual([]);
});

test('a file that is not for the concentrator is refused by its name', async () => {
  const home = await march();
  expect(await home.on('2019-11-20', 'sun', 'AOBJE2_0804_201903', `${ID};${claim()}N;;;;`)).toEqual([
    'simel.wrong-file-name',
  ]);
  expect(await home.said('sun')).toBe('Nombre de fichero incorrecto');
});
