import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { bytesSource } from '../../../../src/model/source.js';
import { errorCodes, lines, openHome, writeFile } from '../../../home.js';
import { A, aggregatedClaim, claim, ID, march, NO, noon, YES } from './march.js';

async function participant(id = '0063', keys = {}) {
  const config = { markets: { simel: { role: 'participant', id, ...keys } }, partners: { ree: {} } };
  const home = await openHome(config, { now: noon('2019-11-21') });
  const receive = (name, ...rows) => home.submit(name, lines(rows), { from: 'ree' });
  const draft = (...rows) => {
    const table = writeFile(
      path.join(home.folder, 'decisions.csv'),
      lines('id,accepted,refusalReason,replyComment,secondRetailer', rows),
    );
    return home.cli('simel', 'answer', table, '--out', home.folder, '--json');
  };
  const drafted = () => fs.readdirSync(home.folder).filter((name) => /^(REOBJE|answers)/.test(name));
  return Object.assign(home, { receive, draft, drafted });
}

const OPEN = `${ID};${claim()}N;;;;`;

test('open objections are listed with their deadlines, and settled ones are not', async () => {
  const home = await participant();
  await home.receive(
    'AOBJE2_0063_201903_20191121.0',
    OPEN,
    `CU_0804_0063_201903_C05E;${claim({ reason: '002' })}N;${YES}`,
  );
  expect((await home.cli('simel', 'objections', '--json')).json()).toEqual([
    {
      id: ID,
      subject: A,
      reason: '100',
      published: '2400',
      proposed: '2640',
      status: 'open',
      next: 'answer',
      by: 'distributor',
      due: '2019-12-31',
    },
  ]);
});

test('drafted answers are taken by the concentrator whose acknowledgements they came from', async () => {
  const [operator, home] = [await march(), await participant()];
  await operator.object('2019-11-20', claim({ comment: 'Lectura "real" del año' }));
  await operator.on('2019-11-20', 'sun', 'OBJEAGCL_0804_0063_201903', `${aggregatedClaim()}N;`);
  await operator.job('simel', 'publish');
  for (const { name, text } of await operator.named('north', 'AOBJE'))
    await home.submit(name, Buffer.from(text, 'latin1'), { from: 'ree' });

  expect(
    (await home.draft(`${ID},yes,,Conforme,801`, 'AG_0804_0063_201903_0001,no,1,"Correcta, según lectura",')).status,
  ).toBe(0);
  const zip = fs.readFileSync(path.join(home.folder, 'answers_20191121.zip'));
  const reports = await operator.gateway.submit(bytesSource('answers.zip', zip), { from: 'north' });
  expect(reports.map(({ name, status }) => [name, status])).toEqual([
    ['REOBJE2_0063_0804_0801_201903_20191121.0', 'accepted'],
    ['REOBJEAGCL_0063_0804_9999_201903_20191121.0', 'accepted'],
  ]);
  expect(await operator.statuses()).toEqual(['refused', 'accepted']);
});

test('one answer file comes as it is, with the objection repeated', async () => {
  const home = await participant();
  await home.receive('AOBJE2_0063_201903_20191121.0', OPEN);
  await home.draft(`${ID},S,,Conforme,`);
  const name = 'REOBJE2_0063_0804_9999_201903_20191121.0';
  expect(fs.readFileSync(path.join(home.folder, name), 'latin1')).toBe(`${claim()}N;${YES}\n`);
});

test.each([
  [['CU_0804_0063_201903_0009,yes,,,'], 'simel.no-objection', 2],
  [[`${ID},no,,,`], 'simel.invalid-refusal-reason', 2],
  [[`${ID},yes,,"Sí; conforme",`], 'format.does-not-fit', 2],
  [[`${ID},yes,,,`, `${ID},no,1,,`], 'simel.duplicate-objection', 3],
])('the decisions %j are reported as %s, and nothing is drafted', async (rows, code, line) => {
  const home = await participant();
  await home.receive('AOBJE2_0063_201903_20191121.0', OPEN);
  const { status, stderr } = await home.draft(...rows);
  expect([status, JSON.parse(stderr)]).toMatchObject([1, { code, line }]);
  expect(home.drafted()).toEqual([]);
});

test('no answer is drafted that the concentrator would find late, or that is not ours to give', async () => {
  const [distributor, retailer] = [await participant(), await participant('0804')];
  await distributor.receive('AOBJE2_0063_201903_20191121.0', OPEN);
  await retailer.receive('AOBJE2_0804_201903_20191121.0', OPEN);
  expect((await distributor.at(noon('2020-01-16')).draft(`${ID},yes,,,`)).stderr).toContain('simel.no-review-request');
  expect((await retailer.draft(`${ID},yes,,,`)).stderr).toContain('simel.wrong-sender');
});

test("an older acknowledgement undoes nothing, and the operator's note of silence is no answer", async () => {
  const home = await participant();
  const status = async () => (await home.export('simel.objections'))[0].status;
  await home
    .at(noon('2020-01-02'))
    .receive('AOBJE2_0063_201903_20200102.0', `${ID};${claim()}N;N;;Sin respuesta en plazo;`);
  expect(await status()).toBe('unanswered');
  await home.receive('AOBJE2_0063_201903_20200108.0', `${ID};${claim()}N;${NO}`);
  await home.receive('AOBJE2_0063_201903_20191121.0', OPEN);
  expect(await status()).toBe('refused');
  await home.at(noon('2020-01-16')).receive('AREVCL_0063_201903_20200116.0', `${ID};2700;Insistimos;N;;;;`);
  expect((await home.job('simel', 'objections')).rows).toMatchObject([
    { next: 'answer review', proposed: '2700', due: '2020-01-27' },
  ]);
  await home.receive('AOBJE2_0063_201903_20200127.0', `${ID};${claim()}N;${YES}`);
  expect(await status()).toBe('accepted');
});

test.each([
  ['AOBJE2_0064_201903_20191121.0', OPEN, 'simel.wrong-sender'],
  ['AOBJE2_0063_201904_20191121.0', OPEN, 'simel.wrong-day'],
  ['AREVCL_0063_201903_20200116.0', `${ID};;Insistimos;N;;;;`, 'simel.no-objection'],
])('%s does not fit its record', async (name, row, code) => {
  const home = await participant();
  expect(errorCodes(await home.receive(name, row))).toEqual([code]);
  expect(await home.export('simel.objections')).toEqual([]);
});

test('an acceptance that a later acknowledgement shows as refused is refused, in either order', async () => {
  const editions = [
    ['AOBJE2_0804_201903_20191122.0', `${ID};${claim()}N;${YES}`],
    ['AOBJE2_0804_201903_20191125.0', `${ID};${claim()}N;${NO}`],
  ];
  for (const order of [editions, editions.toReversed()]) {
    const home = await participant('0804');
    for (const edition of order) await home.receive(...edition);
    expect(await home.export('simel.objections')).toMatchObject([{ status: 'refused' }]);
  }
});

test("an objection that our own preflight has loaded takes the operator's id, and is not doubled", async () => {
  const home = await participant('0804', { preflight: true });
  await home.load('simel.participants', ['code,kind,from', '0063,distributor,2000-01-01', '0804,retailer,2000-01-01']);
  const row = `${claim({ reason: '001' })}N;`;
  await home.submit('OBJE2_0804_0063_201903_20191121.0', lines(row));
  expect(await home.export('simel.objections')).toMatchObject([{ id: ID }]);
  await home.receive('AOBJE2_0804_201903_20191122.0', `CU_0804_0063_201903_2644;${row};;;`);
  expect(await home.export('simel.objections')).toMatchObject([{ id: 'CU_0804_0063_201903_2644' }]);
});

test("a retailer takes in all of the concentrator's publications", async () => {
  const [operator, home] = [await march(), await participant('0804')];
  await operator.at(noon('2019-06-20')).job('simel', 'republish', { month: '2019-03' });
  for (const { name, text } of await operator.sent('sun')) {
    expect(await home.submit(name, Buffer.from(text, 'latin1'), { from: 'ree' })).toMatchObject({ status: 'accepted' });
  }
  expect(await home.export('simel.published-points')).toMatchObject([{ month: '2019-03', cups: A, retailer: '0804' }]);
  expect(await home.export('simel.published-aggregations')).toMatchObject([{ tariff: '2A', to: null }]);
  expect(await home.export('simel.published-measures', { magnitude: 'AE' })).toHaveLength(24);
  expect(await home.export('simel.published-totals', { magnitude: 'AE' })).toMatchObject([
    { closure: 'H3', total: '2400' },
  ]);
  expect(await home.export('simel.published-aggregated-measures')).toMatchObject([{ energy: '50' }]);
});

test('a later edition replaces a publication whole, and an earlier one is set aside', async () => {
  const home = await participant('0804');
  const hour = (period, kWh) => `${A};2019;03;05;${period};AE;${kWh};F;;1;`;
  await home.receive('EPFPF_H3_CLE_0804_P2_20190305.4', hour(1, 10), hour(2, 20));
  await home.receive('EPFPF_HP_CLE_0804_P2_20190305.0', hour(1, 11));
  const stale = await home.receive('EPFPF_H3_CLE_0804_P2_20190305.5', hour(1, 12));
  expect(stale.findings).toMatchObject([{ code: 'simel.superseded' }]);
  expect(await home.export('simel.published-measures')).toMatchObject([{ closure: 'HP', energy: '11' }]);
});

test('acknowledgements are taken from the concentrator alone, once that is named', async () => {
  const home = await participant('0063', { operator: 'concentrator' });
  expect(errorCodes(await home.receive('AOBJE2_0063_201903_20191121.0', OPEN))).toEqual(['simel.wrong-sender']);
  expect(await home.export('simel.objections')).toEqual([]);
});
