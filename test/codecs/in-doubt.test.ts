import { describe, expect, test } from 'vitest';
import { catalog } from './layouts.js';
import { read } from './reading.js';
import { workbook } from './workbooks.js';

const readAs = (format, ...lines) => read('a.csv', `${lines.join('\n')}\n`, { catalog, format });
const values = (...lines) => readAs('test.values', ...lines);
const prices = (...lines) => readAs('test.prices', ...lines);
const AMBIGUOUS = 'intake.ambiguous-number';

describe('an empty cell more than there are titles', () => {
  test.each([
    ['thousands', 'item,fee,rate', 'a,200,000,'],
    ['decimals', 'item,fee,rate', 'a,2750,5,'],
    ['a text', 'item,note', 'Smith, John,'],
  ])('is refused where a comma in %s could have pushed it out', async (_, titles, row) => {
    expect(await prices(titles, row)).toMatchObject({ records: [], codes: ['format.field-count'] });
  });

  test.each([
    ['no two cells make one number', 'item,fee,rate', 'a,200,4500.5,'],
    ['the titles have it too', 'item,fee,rate,', 'a,200,450,'],
    ['the last column is required', 'fee,rate,item', '200,450,a,'],
    ['semicolons separate', 'item;fee;rate', 'a;200;450;'],
  ])('is padding where %s', async (_, titles, row) => {
    expect(await prices(titles, row)).toMatchObject({ records: [{ item: 'a', fee: '200' }], codes: [] });
  });
});

describe('a currency sign', () => {
  test.each(['£1.045', '€1.045', '$1,045'])('does not settle %s in a field for rates', async (rate) => {
    expect(await prices('item\trate', `a\t${rate}`)).toMatchObject({ records: [], codes: [AMBIGUOUS] });
  });

  test.each(['$200,000', '200.000 €'])('makes %s two hundred thousand in a field for any amount', async (rent) => {
    expect(await values('vgNumber\trent', `1\t${rent}`)).toMatchObject({ records: [{ rent: '200000' }], codes: [] });
  });

  test('does not make a point group the thousands of pounds', async () => {
    expect((await values('vgNumber\trent', '1\t£1.045')).codes).toEqual([AMBIGUOUS]);
  });
});

describe('between commas', () => {
  test('a comma before three digits groups thousands, with a warning', async () => {
    expect(await prices('item,rate', 'a,"1,234"')).toMatchObject({
      records: [{ rate: '1234' }],
      codes: ['intake.thousands-assumed'],
    });
  });

  test('one decimal comma puts a point in doubt, and does not turn it into thousands', async () => {
    expect(await prices('item,rate', 'a,750.125', 'b,"12,5"')).toMatchObject({
      records: [{ rate: '12.5' }],
      codes: [AMBIGUOUS],
    });
  });

  test('a number with both marks settles it', async () => {
    expect((await prices('item,rate', 'a,750.125', 'b,"1.400,5"')).records[0].rate).toBe('750125');
  });
});

describe('a typing error settles nothing', () => {
  test.each(['400..250', '4.00.25', '1,2,3', '12,5O0'])('the number %s', async (slip) => {
    expect(await prices('item;rate', 'a;750.125', `b;${slip}`)).toMatchObject({
      records: [],
      codes: [AMBIGUOUS, 'format.invalid-value'],
    });
  });

  test.each(['03/44/2026', '31/04/2026'])('the date %s', async (slip) => {
    expect(await values('vgNumber,effective', '1,03/04/2026', `2,${slip}`)).toMatchObject({
      records: [],
      codes: ['intake.ambiguous-date', 'format.invalid-value'],
    });
  });
});

test('a date with points has the day first, unless another shows that it may not', async () => {
  expect((await values('vgNumber,effective', '1,03.04.2026')).records[0].effective).toBe('2026-04-03');
  expect((await values('vgNumber,effective', '1,03.04.2026', '2,04.13.2026')).codes).toEqual(['intake.ambiguous-date']);
});

test.each([
  ['3 abr 2026', '2026-04-03'],
  ['3-dic-26', '2026-12-03'],
  ['3 mei 2026', '2026-05-03'],
  ['3/mrt/2026', '2026-03-03'],
])('the Spanish or Dutch date %s is %s', async (text, effective) => {
  expect((await values('vgNumber,effective', `1,${text}`)).records).toMatchObject([{ effective }]);
});

test("a spreadsheet's yes and no are read in the markets' languages", async () => {
  const { records } = await prices('item,taxed', 'a,VERDADERO', 'b,FALSO', 'c,WAAR', 'd,ONWAAR', 'e,VRAI', 'f,FAUX');
  expect(records.map(({ taxed }) => taxed)).toEqual([true, false, true, false, true, false]);
});

describe("a workbook's texts", () => {
  const column = async (title, cells) => {
    const rows = [['item', title], ...cells.map((cell) => ['a', cell])];
    const { records, codes } = await read('a.xlsx', workbook({ Prices: rows }), { catalog, format: 'test.prices' });
    return [records.map((record) => record[title]), codes];
  };

  test.each([
    ['rate', ['2.750', '1.400,5'], ['2750', '1400.5'], []],
    ['rate', ['2.750', 1400.5], ['2.75', '1400.5'], []],
    ['rate', ['750,125', 1400.5], ['750125', '1400.5'], ['intake.thousands-assumed']],
    ['rate', ['2.751', 2.751, '1.400,5'], ['1400.5'], [AMBIGUOUS, AMBIGUOUS]],
    ['fee', ['200.000', 1400.5], ['200000', '1400.5'], []],
    ['fee', ['$1,250.50', '(200,000)'], ['1250.5', '-200000'], []],
    ['fee', [1.234], [], ['format.invalid-value']],
  ])('as a %s, %j give %j', async (title, cells, numbers, codes) => {
    expect(await column(title, cells)).toEqual([numbers, codes]);
  });
});
