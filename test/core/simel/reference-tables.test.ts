import { describe, expect, test } from 'vitest';
import { errorCodes, lines } from '../../home.js';
import { concentrator, cups, cupsRow, lastAnswer } from './concentrator.js';

const A = cups(1);
const codes = (report) => report.findings.map(({ code }) => code);

describe('a delegate', () => {
  const registerAs = (home, partner, number) =>
    home.send(partner, 'CUPS_0063_20190306', cupsRow('A;', cups(number), '0804', '2019/03/01'));

  test.each([
    ['2019-03-06,', []],
    ['2019-03-07,', ['simel.wrong-sender']],
    ['2019-01-01,2019-03-06', ['simel.wrong-sender']],
  ])('with the dates %s may send on 6 March unless %j', async (dates, expected) => {
    const home = await concentrator();
    await home.load('simel.delegations', ['participant,delegate,from,to', `0063,0064,${dates}`]);
    expect(errorCodes(await registerAs(home, 'south', 1))).toEqual(expected);
  });

  test('is replaced by a later one, and the participant can still send', async () => {
    const home = await concentrator();
    await home.load('simel.delegations', ['participant,delegate,from', '63,64,2019-01-01', '63,804,2019-02-01']);
    const reports = [
      await registerAs(home, 'south', 1),
      await registerAs(home, 'sun', 2),
      await registerAs(home, 'north', 3),
    ];
    expect(reports.map(({ status }) => status)).toEqual(['rejected', 'accepted', 'accepted']);
  });

  test('cannot be the participant itself', async () => {
    const report = await (await concentrator()).submit(
      'simel.delegations.csv',
      lines('participant,delegate,from', '0063,0063,2019-01-01'),
    );
    expect(errorCodes(report)).toEqual(['simel.self-delegation']);
  });
});

test('nothing is registered with a retailer after it has left, but what it has can still be ended', async () => {
  const home = await concentrator();
  await home.register(A);
  await home.load('simel.participants', ['code,kind,from,to', '0804,retailer,2000-01-01,2019-03-04']);
  const report = await home.inventory(
    cupsRow('A;', cups(2), '0804', '2019/03/04'),
    cupsRow('B;', A, '0804', '2019/03/01', '2019/03/05'),
  );
  expect([errorCodes(report), report.records.accepted]).toEqual([['simel.unknown-participant'], 1]);
});

test('a combination must be valid in the period', async () => {
  const home = await concentrator();
  await home.load('simel.combinations', ['voltage,tariff,timeBands,from,to', 'E1,61,G0,2019-03-02,']);
  expect(errorCodes(await home.register(A))).toEqual(['simel.invalid-combination']);
  expect(await lastAnswer(home)).toContain('La relación tensión, tarifa y discriminación horaria no existe');
  expect((await home.inventory(cupsRow('A;', A, '0804', '2019/03/02'))).status).toBe('accepted');
});

test('an unlisted province is a warning until the full list is loaded, and then right or an error', async () => {
  const home = await concentrator();
  const inProvince = (number, code) =>
    cupsRow('A;', cups(number), '0804', '2019/03/01').replace(';A;S;', `;A;${code};`);
  const doubted = await home.inventory(inProvince(1, 'M'));
  expect([doubted.status, codes(doubted)]).toEqual(['accepted', ['format.unlisted-code']]);
  await home.load('simel.codes', ['list,code', 'provinces,M']);
  const judged = await home.inventory(inProvince(2, 'M'), inProvince(3, 'XX'), inProvince(4, 'XX'));
  expect([judged.records.accepted, codes(judged)]).toEqual([1, ['simel.unknown-code', 'simel.unknown-code']]);
});

test("a full list of objection reasons holds though a spreadsheet has dropped its codes' leading zeros", async () => {
  const home = await concentrator();
  await home.register(A);
  await home.load('simel.codes', ['list,code', 'reasons,7']);
  const objection = (reason) => `${A};20190301 01;20190401 00;${reason};;;Revisar;N;`;
  const report = await home
    .at('2019-11-20T09:00:00Z')
    .send('sun', 'OBJE2_0804_0063_201903_20191120', objection('007'), objection('008'));
  expect(report.findings).toMatchObject([{ code: 'simel.unknown-code', line: 2 }]);
});
