import fs from 'node:fs';
import { expect, test } from 'vitest';
import { read, translate } from '../../codecs/reading.js';
import { errorCodes, lines } from '../../home.js';
import { cups } from './concentrator.js';

const A = cups(1);
const sample = (name) => fs.readFileSync(`formats/simel/today/samples/${name}`);
const recordsOf = async (name, ...rows) => (await read(name, Buffer.from(lines(rows)))).records;

test.each(fs.readdirSync('formats/simel/today/samples'))(
  '%s is known by its name and written as it came',
  async (name) => {
    const { report } = await read(name, sample(name));
    expect(report).toMatchObject({ format: `simel.${name.split('_')[0]}`, findings: [] });
    expect((await translate(name, sample(name), 'wire')).bytes).toEqual(sample(name));
  },
);

test.each(['P1_0999_0871_20250203_20250204.0', 'P1_0999_20250204.17', '0871_P1_0999_20250203_20250204.0'])(
  "a distributor's own name for P1, %s, is known",
  async (name) => {
    const { report, header } = await read(name, sample('P1_0999_20250203_20250204.0'));
    expect([report.format, report.findings, header.distributor]).toEqual(['simel.P1', [], '0999']);
  },
);

test('the repeated quarter-hours of October are told apart by their season flag', async () => {
  const row = (time, season) => `${A};11;2024/10/27 ${time};${season};1;0;0;0;0;0;0;0;1;1;`;
  const records = await recordsOf('F1QH_0063_20241027_20241028.0', row('02:45', 1), row('02:00', 0), row('02:45', 0));
  expect(records.map(({ start }) => start)).toEqual([
    '2024-10-27T00:30:00Z',
    '2024-10-27T00:45:00Z',
    '2024-10-27T01:30:00Z',
  ]);
});

test('a validity that starts at hour 01 starts at midnight', async () => {
  const { records } = await read('CUPS45_0999_20250203.0', sample('CUPS45_0999_20250203.0'));
  expect(records).toMatchObject([{ from: '2025-01-31T23:00:00Z', to: null, power1: '4.6' }]);
});

test('MCIL345 gives energy out before energy in', async () => {
  expect(await recordsOf('MCIL345_0063_20250203_20250204.0', `${A}001;2025/02/03 12;0;14;2;0;0;0;0;R;`)).toMatchObject([
    { start: '2025-02-03T10:00:00Z', activeOut: '14', activeIn: '2' },
  ]);
});

test("PERFF keeps each era's profiles under their own titles, and hour 24 ends its day", async () => {
  const titles = 'AÑO;MES;DIA;HORA;VERANO(1)/INVIERNO(0);COEF. PERFIL A;COEF. PERFIL B;';
  const { records } = await read(
    'PERFF_202003.0',
    Buffer.from(lines(titles, '2020;03;31;24;1;0.000100000001;0.000200000002;'), 'latin1'),
  );
  expect(records).toEqual([
    {
      start: '2020-03-31T21:00:00Z',
      end: '2020-03-31T22:00:00Z',
      'COEF. PERFIL A': '0.000100000001',
      'COEF. PERFIL B': '0.000200000002',
    },
  ]);
});

test('B5D needs the energy out', async () => {
  const { report } = await read(
    'B5D_0063_0804_20250204.0',
    Buffer.from(lines(`${A};2025/02/03 12:00;0;5;;;;;;;;FE1;`)),
  );
  expect([errorCodes(report).length, report.findings[0].field]).toEqual([1, 'activeOut']);
});
