import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compressed } from '../../src/codecs/compress.js';
import { overdueAnswers } from '../../src/gateway/journal/answers.js';
import { bytesOf, bytesSource } from '../../src/model/source.js';
import { cupsRow, F1 } from '../core/simel/concentrator.js';
import { errorCodes, lines, writeFile } from '../home.js';
import { DAY, POINT, participant, statuses, TO_REE, translated, unnamed } from './participant.js';

const OFFICE = { from: 'office' };
const negative = (records) => records.with(6, { ...records[6], activeIn: '-4' });

describe("a back office's file", () => {
  test('is named for our id, the day of its records and today, and numbered from 0', async () => {
    const home = await participant();
    home.drop('office', 'first.json', await unnamed());
    home.drop('office', 'second.json', await unnamed());
    await home.run();
    expect(home.list('ree', 'outbox')).toEqual([F1, 'F1_0063_20190305_20190306.1']);
    expect(home.read('ree', F1)).toBe(DAY);
  });

  test('may be CSV', async () => {
    const home = await participant({ partners: { office: { format: 'simel.F1' } } });
    await home.submit('hours.csv', await translated('csv'), OFFICE);
    expect(await home.sent('ree')).toMatchObject([{ name: F1, text: DAY, format: 'simel.F1' }]);
  });

  test('that is wire leaves clean', async () => {
    const home = await participant();
    await home.submit(F1, `\ufeff${DAY.replaceAll(';\n', '\n')}`, OFFICE);
    expect(await home.sent('ree')).toMatchObject([{ name: F1, text: DAY }]);
  });

  test('is packed as its recipient wants it, and answered under its plain name', async () => {
    const home = await participant({ partners: { ree: { compress: 'bzip2' } } });
    await home.submit('day.json', await unnamed(), OFFICE);
    await home.gateway.deliver();
    expect(home.read('ree', `${F1}.bz2`)).toMatch(/^BZh/);
    const answer = compressed(bytesSource(`${F1}.ok`, ''), 'bzip2');
    await home.submit(answer.name, await bytesOf(answer.open()), { from: 'ree' });
    expect(await statuses(home, 'ree')).toEqual(['acknowledged']);
  });

  test('with one bad record is held whole, and only a correction releases it', async () => {
    const home = await participant();
    const report = await home.submit('day.json', await unnamed(negative), OFFICE);
    await home.run();
    const [held] = await home.sent('ree');
    expect([report.status, held.status, errorCodes(held)]).toEqual(['rejected', 'held', ['simel.negative-measure']]);
    await expect(home.gateway.resend(held.id)).rejects.toThrow('held for its findings');
    await home.replay(held.id);
    await home.run();
    expect([await statuses(home, 'ree'), home.list('ree', 'outbox')]).toEqual([['held'], []]);

    await home.replay(held.id, { correction: bytesSource('day.json', await unnamed()) });
    await home.run();
    expect(await home.sent('ree')).toMatchObject([{ id: held.id, name: F1, status: 'sent', text: DAY, findings: [] }]);
  });

  test('leaves once, however often it is replayed or corrected', async () => {
    const home = await participant();
    const { id } = await home.submit('day.json', await unnamed(), OFFICE);
    expect((await home.replay(id)).records).toEqual({ accepted: 24, rejected: 0, skipped: 24 });
    const correction = bytesSource('day.json', await unnamed((records) => records.slice(1)));
    expect(errorCodes(await home.replay(id, { correction }))).toEqual(['gateway.already-sent']);
    expect(await home.sent('ree')).toHaveLength(1);
  });

  test.each([
    ['a name that has been used', F1, 'simel.file-already-received'],
    ["another distributor's name", 'F1_0064_20190305_20190306.0', 'gateway.wrong-sender'],
  ])('is held when it has %s', async (_, name, code) => {
    const home = await participant();
    await home.submit('day.json', await unnamed(), OFFICE);
    expect(errorCodes(await home.submit('again.json', await translated('json', name), OFFICE))).toEqual([code]);
    expect(await statuses(home, 'ree')).toEqual(['pending', 'held']);
  });

  test('that cannot be named is held', async () => {
    const home = await participant({ markets: { simel: { role: 'participant' } } });
    expect(errorCodes(await home.submit('day.json', await unnamed(), OFFICE))).toEqual(['format.file-name']);
  });

  test("that is for a retailer goes to the concentrator, whatever that one's id", async () => {
    const home = await participant({ partners: { ree: { ids: { simel: '0001' } } } });
    const name = 'P5D_0063_0804_20190306.0';
    await home.submit(name, lines(`${POINT};2019/03/05 01:00;0;100;0;`), OFFICE);
    expect(await home.sent('ree')).toMatchObject([{ name, status: 'pending' }]);
  });

  test('uses up no version in a dry run', async () => {
    const home = await participant();
    await home.submit('day.json', await unnamed(), { ...OFFICE, dryRun: true });
    await home.submit('day.json', await unnamed(), OFFICE);
    expect((await home.sent('ree')).map(({ name }) => name)).toEqual([F1]);
  });

  test('goes under one name to the partners of every outward route', async () => {
    const home = await participant({ partners: { vault: {} }, routes: [TO_REE, { ...TO_REE, to: 'vault' }] });
    await home.submit('day.json', await unnamed(), OFFICE);
    await home.gateway.deliver();
    expect([home.list('ree', 'outbox'), home.list('vault', 'outbox')]).toEqual([[F1], [F1]]);
  });
});

describe('preflight', () => {
  const PARTICIPANTS = ['code,kind,from,to', '0063,distributor,2000-01-01,', '0804,retailer,2000-01-01,'];
  const REGISTRATION = lines(cupsRow('A;', POINT, '0804', '2019/03/01'));

  test.each([
    ['route', { routes: [{ ...TO_REE, preflight: true }] }],
    ['market', { markets: { simel: { role: 'participant', id: '0063', preflight: true } } }],
  ])('on the %s holds measures until their point has been sent', async (_, config) => {
    const home = await participant(config);
    await home.load('simel.participants', PARTICIPANTS);
    const early = await home.submit('day.json', await unnamed(), OFFICE);
    expect(new Set(errorCodes(early))).toEqual(new Set(['simel.not-in-force']));
    await home.submit('CUPS_0063_20190306.0', REGISTRATION, OFFICE);
    expect((await home.replay(early.id)).status).toBe('accepted');
    await home.run();
    expect([home.list('ree', 'outbox'), await home.sent('office')]).toEqual([['CUPS_0063_20190306.0', F1], []]);
  });

  test('knows what staff have loaded without sending it', async () => {
    const home = await participant({ routes: [{ ...TO_REE, preflight: true }] });
    await home.load('simel.participants', PARTICIPANTS);
    await home.submit('CUPS_0063_20190306.0', REGISTRATION);
    await home.submit('day.json', await unnamed(), OFFICE);
    expect(await home.files({ direction: 'out' })).toMatchObject([{ name: F1, status: 'pending' }]);
  });
});

describe("the concentrator's answer", () => {
  async function sentOne(config) {
    const home = await participant(config);
    home.drop('office', 'day.json', await unnamed());
    await home.run();
    return home;
  }

  test.each([
    ['.ok', '', 'acknowledged'],
    ['.OK', 'anything; at all', 'acknowledged'],
    ['.ok.bz2', '', 'acknowledged'],
    ['.bad', '{"not": "ours"}', 'refused'],
    ['.bad2', Buffer.from([0, 255, 1, 254]), 'refused'],
    ['.bad3', '1;Texto;registro;\n', 'refused'],
  ])('%s with the body %j marks our file %s', async (ending, body, status) => {
    const home = await sentOne();
    await home.submit(F1 + ending, body, { from: 'ree' });
    expect(await statuses(home, 'ree')).toEqual([status]);
  });

  test('that is empty is accepted, in its own format', async () => {
    const home = await sentOne();
    const report = await home.submit(`${F1}.bad2`, '', { from: 'ree' });
    expect(report).toMatchObject({ status: 'accepted', format: 'simel.bad', findings: [] });
  });

  test('counts only from the partner that got the file', async () => {
    const home = await sentOne({ partners: { other: {} } });
    const { findings } = await home.submit(`${F1}.ok`, '', { from: 'other' });
    expect([findings.map(({ code }) => code), await statuses(home, 'ree')]).toEqual([
      ['simel.unmatched-answer'],
      ['sent'],
    ]);
  });

  test('to a file of a Wednesday is overdue once Thursday has ended in Madrid', async () => {
    const { gateway } = await sentOne();
    const overdue = async (now) => (await overdueAnswers(gateway.runtime.store.reader, now)).map(({ name }) => name);
    expect([await overdue('2019-03-07T22:59:59Z'), await overdue('2019-03-07T23:00:01Z')]).toEqual([[], [F1]]);
  });
});

test('an answer to another file of its name does not keep ours from being delivered', async () => {
  const home = await participant();
  const other = writeFile(`${home.folder}/ree/outbox/${F1}`, 'sent some other way');
  await home.submit(F1, DAY, OFFICE);
  await home.run();
  fs.rmSync(other);
  home.drop('ree', `${F1}.ok`, '');
  await home.run();
  expect([home.read('ree', F1), await statuses(home, 'ree')]).toEqual([DAY, ['sent']]);
});
