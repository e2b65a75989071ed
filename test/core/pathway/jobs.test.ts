import { expect, test } from 'vitest';
import { bytesOf } from '../../../src/model/source.js';
import { A, B, C, council, found, pick, Y2025, Y2026 } from './council.js';

const textOf = async ({ output }) => (await bytesOf(output.open())).toString();
const AVERAGE = { of: '2026:LV,2025:LV', type: 'AVG' };

async function twoYears(options) {
  const home = await council(options);
  await home.supply([`${A},100000,150000`], Y2025);
  await home.supply([`${A},140001,190000`, `${B},60000,90000`], Y2026);
  return home;
}

test('an average is the mean of the years, or the current value times T/nV, and waits for its update', async () => {
  const home = await twoYears();
  // T is 300,001 and V 200,001, so the factor is 0.75.
  expect((await home.pathway('average', AVERAGE)).rows).toEqual([{ generated: 2, factor: '0.75' }]);
  expect(await home.values({ type: 'AVG' })).toEqual([]);
  await home.pathway('average-update');
  expect(await home.values({ type: 'AVG' })).toEqual([`${A} 0 AVG 120001`, `${B} 0 AVG 45000`]);
  await expect(home.pathway('average-update')).rejects.toThrow('No values are waiting');
});

test('only new valuations are averaged, unless all are asked for', async () => {
  const home = await twoYears();
  await home.pathway('average', { ...AVERAGE, only: B });
  await home.pathway('average-update');
  expect((await home.pathway('average', AVERAGE)).rows[0].generated).toBe(1);
  expect(found(await home.pathway('average', { ...AVERAGE, all: true }))).toEqual(['overwrites']);
  await home.pathway('average', { ...AVERAGE, all: true, only: B, factor: '0.905', effective: '2026-09-01' });
  await home.pathway('average-update');
  expect(await home.values({ type: 'AVG' })).toEqual([`${B} 0 AVG 45000`, `${B} 1 AVG 54600`]);
});

test('a year is copied only where the later year has no valuation', async () => {
  const home = await twoYears();
  await home.supply([`${B},1,`], { year: '2027', effective: '2027-07-01' });
  const copy = { fromYear: '2026', toYear: '2027', effective: '2027-07-01', types: 'LV' };
  await home.pathway('copy', copy);
  expect(await home.values({ year: '2027' })).toEqual([`${A} 0 LV 140001`, `${B} 0 LV 1`]);
  expect(pick((await home.imports()).at(-1), 'vgNumber', 'year', 'LV', 'CV')).toEqual([`${A} 2027 140001`]);
  await expect(home.pathway('copy', { ...copy, toYear: '2025' })).rejects.toThrow('earlier year');
});

test('rateable values are copied with their valuations, within the range', async () => {
  const home = await twoYears();
  await home.load('pathway.assessments', ['assessment,vgNumber', `1,${A}`, `2,${B}`]);
  await home.pathway('rateable', { year: '2026' });
  await home.pathway('copy', {
    fromYear: '2026',
    toYear: '2027',
    effective: '2027-07-01',
    rateable: true,
    from: '12300450',
  });
  expect(
    pick(await home.export('pathway.rateable-values', { year: '2027' }), 'assessment', 'effective', 'value'),
  ).toEqual(['2 2027-07-01 90000', '2 2027-07-01 60000']);
});

test('linking creates the number, reports an unknown assessment, and outlasts a reload without numbers', async () => {
  const home = await council();
  await home.load('pathway.assessments', ['assessment', '1', '2']);
  const result = await home.pathway('link', { vgNumber: '0077', assessments: '1,2,3' });
  expect([result.rows, found(result)]).toEqual([
    [{ vgNumber: '0077', tenancy: '', created: true, linked: 2 }],
    ['unknown-assessment'],
  ]);
  await home.load('pathway.assessments', ['assessment,ward', '1,North']);
  expect(pick(await home.export('pathway.assessments'), 'vgNumber')).toEqual(['0077', '0077']);
});

test('a notice is extracted once, and a rejected valuation gets none', async () => {
  const home = await twoYears({ pathway: { notices: true } });
  await home.load('pathway.assessments', ['assessment,vgNumber,owner', `1,${A},=Sample Trust`]);
  await home.pathway('dvr-status', { vgNumber: B, status: 'rejected', year: '2026' });
  const notices = { noticeDate: '2026-08-10', effective: '2026-07-01' };
  await expect(home.pathway('notices', { noticeDate: '2026-08-09' })).rejects.toThrow('2026-08-10 or later');
  const rows = (await textOf(await home.pathway('notices', notices))).trim().split('\n');
  expect(rows.slice(1)).toEqual([`2026-08-10,${A},,2026,2026-07-01,0,,,1,'=Sample Trust,,,140001,190000`]);
  expect(pick(await home.export('pathway.valuations', { type: 'LV' }), 'status', 'noticeDate')).toEqual([
    'accepted',
    'published 2026-08-10',
    'rejected',
  ]);
  expect(found(await home.pathway('notices', notices))).toEqual(['passed-over']);
  expect(await home.staffFiles(/^notices/)).toHaveLength(1);
});

test('a fixed-width notice that does not fit moves no status', async () => {
  const home = await twoYears({ pathway: { notices: true } });
  const notices = { noticeDate: '2026-08-11', format: 'pathway.notices-fixed', newStatus: 'adopted' };
  await home.load('pathway.assessments', ['assessment,vgNumber,owner', `1,${A},${'X'.repeat(101)}`]);
  await expect(home.pathway('notices', notices)).rejects.toThrow('nothing was changed');
  expect((await textOf(await home.pathway('notices', { ...notices, only: B }))).slice(0, 60)).toBe(
    `20260811${B.padEnd(24)}2026202607010000000006000000`,
  );
  expect(pick(await home.export('pathway.valuations', { type: 'LV' }), 'status')).toEqual([
    'accepted',
    'accepted',
    'adopted',
  ]);
});

test('an override that changes a published value needs a new notice, and one that does not keeps it', async () => {
  const home = await twoYears({ pathway: { notices: true } });
  await home.pathway('notices', { noticeDate: '2026-08-10' });
  await home.supply([`${A},140001,190000`, `${B},61000,90000`]);
  expect(pick(await home.export('pathway.valuations', { year: '2026', type: 'LV' }), 'status')).toEqual([
    'published',
    'accepted',
  ]);
});

test('the audit reports changed values and non-rateable status, until they are removed from it', async () => {
  const home = await twoYears();
  await home.at('2026-08-12T02:00:00Z').supply([`${A},141000,191000`]);
  await home.load('pathway.assessments', ['assessment,vgNumber,nonRateable', `1,${A},CROWN`]);
  const audit = async (more) =>
    pick(
      (await home.pathway('audit', { year: '2026', since: '2026-08-12', until: '2026-08-12', ...more })).rows,
      'change',
      'before',
      'after',
    );
  expect(await audit({ types: 'LV', remove: true })).toEqual(['value 140001 141000', 'non-rateable  CROWN']);
  expect(await audit()).toEqual(['value 190000 191000']);
});

const OBJECTIONS = 'number,vgNumber,year,status,objector,capacity,phone,received,replyLetter,offerLetter,tribunal';
const objection = (dates, number = A) => `7,${number},2026,Open,Sample Trust,Owner,0255500100,${dates}`;

test.each([
  ['2026-08-10,2026-08-11,2026-08-11,2026-08-12', []],
  ['2026-08-11,,,', ['received']],
  ['2026-08-01,2026-08-01,,', ['replyLetter']],
  ['2026-08-01,2026-08-03,2026-08-02,', ['offerLetter']],
  ['2026-08-01,2026-08-03,2026-08-03,2026-08-03', ['tribunal']],
])("an objection's dates %s are wrong in %j", async (dates, fields) => {
  const home = await twoYears();
  expect(pick((await home.send('pathway.objections', [OBJECTIONS, objection(dates)])).findings, 'field')).toEqual(
    fields,
  );
});

test('an objection keeps the values objected to, and its number to itself', async () => {
  const home = await twoYears();
  const send = (...record) => home.send('pathway.objections', [OBJECTIONS, objection(...record)]);
  expect(found(await send('2026-08-01,,,', C))).toEqual(['no-valuation 2']);
  await send('2026-08-01,,,');
  await home.supply([`${A},120000,170000`]);
  await send('2026-08-01,2026-08-05,,');
  expect(found(await send('2026-08-01,,,', B))).toEqual(['repeated-record 2']);
  expect(pick(await home.export('pathway.objections'), 'objectedLV', 'objectedCV', 'replyLetter')).toEqual([
    '140001 190000 2026-08-05',
  ]);
});
