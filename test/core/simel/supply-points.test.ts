import { describe, expect, test } from 'vitest';
import { errorCodes } from '../../home.js';
import { concentrator, cups, cupsRow, f1Day } from './concentrator.js';

const A = cups(1);
const periods = async (home, ...fields) =>
  (await home.export('simel.supply-points')).map((row) => ['from', 'to', ...fields].map((field) => row[field]));

/** A is 0804's from 1 March and 0801's from 10 March. */
async function twoPeriods() {
  const home = await concentrator();
  await home.register(A);
  await home.inventory(cupsRow('M;', A, '0801', '2019/03/10'));
  return home;
}

test('a registration is open whatever end it gives', async () => {
  const home = await concentrator();
  await home.inventory(cupsRow('A;', A, '0804', '2019/03/01', '2019/04/01'));
  expect(await periods(home)).toEqual([['2019-02-28T23:00:00Z', null]]);
});

test('an end and a corrected date change no other attribute', async () => {
  const home = await concentrator();
  await home.register(A);
  await home.inventory(
    cupsRow('B;', A, '0801', '2019/03/01', '2019/03/20'),
    cupsRow('C;A', A, '0801', '2019/03/02', '2019/03/20'),
  );
  expect(await periods(home, 'retailer')).toEqual([['2019-03-01T23:00:00Z', '2019-03-19T23:00:00Z', '0804']]);
});

test.each([
  ['already-in-force', 'El cups (o agregación) está vigente', cupsRow('A;', A, '0804', '2019/03/05')],
  ['overlap', 'ya está vigente en todo o en parte', cupsRow('A;', A, '0804', '2019/02/01')],
  ['overlap', 'ya está vigente en todo o en parte', cupsRow('C;A', A, '0801', '2019/03/08')],
  ['correction-type', 'El tipo de operación ha de ser vacío', cupsRow('M;A', A, '0804', '2019/03/20')],
  ['wrong-start', 'vigencia correcta es 10/03/2019 00:00:00;', cupsRow('B;', A, '0801', '2019/03/11', '2019/03/20')],
  ['already-ended', 'Sólo se pueden dar de baja', cupsRow('B;', A, '0804', '2019/03/01', '2019/03/05')],
  ['start-after-end', 'es mayor que la fecha de fin', cupsRow('B;', A, '0801', '2019/03/10', '2019/03/09')],
  ['no-such-period', 'No existe agregación con la fecha fin', cupsRow('C;A', A, '0804', '2019/03/02', '2019/03/09')],
  ['no-such-period', 'No existe agregación con la fecha fin', cupsRow('M;', A, '0801', '2019/03/05')],
  ['not-registered', 'No existe la agregación (o CUPS)', cupsRow('M;', cups(2), '0804', '2019/03/05')],
  ['no-changes', 'No hay cambios en los datos de entrada', cupsRow('C;M', A, '0801', '2019/03/10')],
  ['needs-correction', 'Se requiere enviar primero una rectificación', cupsRow('M;', A, '0804', '2019/03/10')],
  ['unknown-participant', 'El código de comercializadora no es válido', cupsRow('M;', A, '0999', '2019/03/20')],
  ['invalid-validity-date', 'no es fecha o el formato', cupsRow('M;', A, '0804', '2019/02/30')],
])('simel.%s is answered with its text and changes nothing', async (code, text, row) => {
  const home = await twoPeriods();
  const before = await periods(home, 'retailer');
  expect(errorCodes(await home.inventory(row))).toEqual([`simel.${code}`]);
  expect((await home.sent('north')).at(-1).text).toContain(text);
  expect(await periods(home, 'retailer')).toEqual(before);
});

test("a distributor cannot change another's point, but can take it over once it has ended", async () => {
  const home = await twoPeriods();
  const south = (operation, from) =>
    home.send('south', 'CUPS_0064_20190306', cupsRow(operation, A, '0804', from, undefined, { distributor: '0064' }));
  expect(errorCodes(await south('M;', '2019/03/20'))).toEqual(['simel.wrong-sender']);
  await home.inventory(cupsRow('B;', A, '0801', '2019/03/10', '2019/03/20'));
  expect((await south('A;', '2019/03/20')).status).toBe('accepted');
});

test('wrong check letters and a wrong CIF are warnings, until the configuration raises them', async () => {
  const row = cupsRow('A;', 'ES0063000000000001AA0F', '0804', '2019/03/01').replace('B00000000', 'B00000001');
  const lenient = await (await concentrator()).inventory(row);
  expect([lenient.status, lenient.findings.map(({ code }) => code)]).toEqual([
    'accepted',
    ['simel.cups-check-letters', 'simel.invalid-cif'],
  ]);
  const strict = await concentrator({ severity: { 'simel.invalid-cif': 'error' } });
  await strict.inventory(row);
  expect((await strict.sent('north')).at(-1).text).toMatch(/^1;CIF erróneo;A;;ES/);
});

describe('measures that lose their point', () => {
  async function measured() {
    const home = await twoPeriods();
    await home.send('north', 'F1_0063_20190305_20190306', f1Day(A));
    return home;
  }

  test('are annulled', async () => {
    const home = await measured();
    const report = await home.inventory(cupsRow('C;B', A, '0804', '2019/03/01', '2019/03/05'));
    expect([report.findings.map(({ code }) => code), await home.energy()]).toEqual([['simel.measures-annulled'], 0]);
  });

  test('are kept when the same file moves the next start to match', async () => {
    const home = await measured();
    await home.inventory(
      cupsRow('C;B', A, '0804', '2019/03/01', '2019/03/05'),
      cupsRow('C;A', A, '0801', '2019/03/05'),
    );
    expect(await home.energy()).toBe(2400);
  });
});
