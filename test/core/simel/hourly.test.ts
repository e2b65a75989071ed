import { expect, test } from 'vitest';
import { errorCodes, lines } from '../../home.js';
import { concentrator, cups, F1, f1Day, f1Row, lastAnswer } from './concentrator.js';

const A = cups(1);

async function registered(config) {
  const home = await concentrator(config);
  await home.register(A);
  return home;
}

test('a day is loaded and answered with its count', async () => {
  const home = await registered();
  await home.submit(F1, lines(f1Day(A, 12.5)), { from: 'north' });
  expect(await home.energy()).toBe(300);
  expect((await home.sent('north')).at(-1)).toMatchObject({ name: `${F1}.ok`, text: `${F1};24;\n` });
});

test('the 23-hour day has no two o’clock', async () => {
  const home = await registered();
  const rows = [
    f1Row(A, '2019/03/31 01', 1),
    f1Row(A, '2019/03/31 02', 2),
    f1Row(A, '2019/03/31 03', 3, { season: 1 }),
  ];
  const report = await home.at('2019-04-01T06:00:00Z').send('north', 'F1_0063_20190331_20190401', rows);
  expect(errorCodes(report)).toEqual(['simel.invalid-date']);
  expect((await home.export('simel.measures')).map(({ start }) => start)).toEqual([
    '2019-03-30T23:00:00Z',
    '2019-03-31T00:00:00Z',
  ]);
});

test.each([
  ['simel.negative-measure', 'Medidas con valor negativo', f1Row(A, '2019/03/05 07', -4)],
  ['simel.overflow', 'Medida no cargada debido a error por desbordamiento', f1Row(A, '2019/03/05 07', 10_000_001)],
  [
    'simel.invalid-curve-type',
    'El tipo de curva no está entre los permitidos',
    f1Row(A, '2019/03/05 07', 1).replace(';11;', ';10;'),
  ],
  [
    'simel.not-in-force',
    'La agregación (o el CUPS) no está vigente en la fecha de la medida',
    f1Row(cups(2), '2019/03/05 07', 1),
  ],
  [
    'simel.wrong-day',
    'Formato de fecha incorrecta, o fecha no coincidente con la etiqueta del fichero',
    f1Row(A, '2019/03/05 00', 1),
  ],
  [
    'simel.invalid-date',
    'Formato de fecha incorrecta, o fecha no coincidente con la etiqueta del fichero',
    f1Row(A, '2019/03/05 07', 1, { season: 1 }),
  ],
  ['format.invalid-code', 'Formato de registro incorrecto', f1Row(A, '2019/03/05 07', 1, { method: 0 })],
])('%s refuses its record and no other', async (code, text, row) => {
  const home = await registered();
  const report = await home.submit(F1, lines(f1Day(A).with(6, row)), { from: 'north' });
  expect([report.status, errorCodes(report), await home.energy()]).toEqual(['partial', [code], 2300]);
  expect((await home.sent('north')).at(-1)).toMatchObject({ name: `${F1}.bad2`, text: `7;${text};${row}\n` });
});

test('a measure is refused once its retailer has left the market', async () => {
  const home = await registered();
  await home.load('simel.participants', ['code,kind,from,to', '0804,retailer,2000-01-01,2019-03-05']);
  expect((await home.submit(F1, lines(f1Day(A)), { from: 'north' })).status).toBe('rejected');
  expect(await lastAnswer(home)).toContain('1;No existe unidad de oferta o no está vigente;');
});

test("a distributor cannot measure another's point", async () => {
  const home = await registered();
  expect(errorCodes(await home.send('south', 'F1_0064_20190305_20190306', f1Day(A)[0]))).toEqual([
    'simel.wrong-sender',
  ]);
});

test('a fault of the whole file is answered on line 0', async () => {
  const home = await registered();
  await home.submit(F1, lines(f1Day(A)), { from: 'north' });
  await home.submit(F1, lines(f1Day(A, 5)), { from: 'north' });
  await home.submit('notes.txt', 'hello\n', { from: 'north' });
  expect((await home.sent('north')).slice(-2).map(({ name, text }) => [name, text])).toEqual([
    [`${F1}.bad`, '0;FICHERO YA RECIBIDO: El fichero ya fue enviado en el Concentrador Principal;\n'],
    ['notes.txt.bad', '0;Nombre de fichero incorrecto;\n'],
  ]);
});

test('the answer lists every refused record, however few findings are kept', async () => {
  const home = await registered({ limits: { findings: 3 } });
  const report = await home.submit(F1, lines(f1Day(A, -1)), { from: 'north' });
  expect([report.findings.length, report.findingsOmitted]).toEqual([3, 21]);
  expect((await home.sent('north')).at(-1).text.trim().split('\n')).toHaveLength(24);
});
