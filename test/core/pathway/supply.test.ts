import { expect, test } from 'vitest';
import { lines } from '../../home.js';
import { A, B, C, council, found, pick, Y2025, Y2026 } from './council.js';

const ROLL = `
id: council.roll
title: Our supply
codec: fixed-width
handler: pathway.valuations
fields:
  - { name: vgNumber, width: 10, required: true }
  - { name: LV, type: decimal, width: 9 }
  - { name: CV, type: decimal, width: 9 }
`;

test('a supply goes from a mailbox to a Pathway import and its reports', async () => {
  const settings = { year: 2026, effective: '2026-07-01', missing: true, compareYear: 2025, minDifference: 20 };
  const home = await council({
    pathway: { importTo: 'rates' },
    partners: { valuer: { format: 'council.roll', settings }, rates: {} },
    files: { 'formats/roll.yaml': ROLL },
  });
  await home.supply([`${A},200000,450000`], { ...Y2025, valuations: 'update' });
  home.drop(
    'valuer',
    'tape.dat',
    `${lines(`${A}000260000000460000`, `${B}000300000000600000`, '0099999900000000001000000002')}\x1a`,
  );
  await home.run();

  expect(home.list('rates', 'outbox')).toEqual(['pathway-import-000001.csv', 'pathway-import-000002.csv']);
  expect(home.read('rates', 'pathway-import-000002.csv')).toBe(
    lines(
      'vgNumber,tenancy,year,effective,correction,reason,description,calculated,remarks,LV,CV',
      `${A},,2026,2026-07-01,0,,,,,260000,460000`,
      `${B},,2026,2026-07-01,0,,,,,300000,600000`,
    ),
  );
  const reports = home.list('staff', 'outbox').filter((name) => name.startsWith('tape.'));
  expect(reports.map((name) => name.split('.').slice(2).join('.'))).toEqual(
    ['detail', 'difference', 'exceptions', 'missing', 'summary'].flatMap((name) => [`${name}.csv`, `${name}.html`]),
  );
  expect(home.list('valuer', 'outbox')).toEqual([]);
  expect(pick(await home.report('difference'), 'vgNumber', 'type', 'lastValue', 'change')).toEqual([
    `${A} LV 200000 30.00`,
  ]);
  expect(pick(await home.report('missing'), 'vgNumber')).toEqual([C]);
  expect(pick(await home.report('summary'), 'type', 'valuations', 'total', 'change')).toEqual([
    'LV 2 560000 30.00',
    'CV 2 1060000 2.22',
  ]);
  expect(pick(await home.report('exceptions'), 'line', 'code')).toContain('3 pathway.unknown-vg-number');
});

test('a replay for other reports loads nothing twice, and still reports every record', async () => {
  const home = await council();
  await home.supply([`${A},100,300`], Y2025);
  const { id } = await home.supply([`${A},150,300`, `${B},10,20`], { ...Y2026, correction: 'increment' });
  const again = await home.replay(id, { settings: { compareYear: '2025', minDifference: '50' } });
  expect([again.records.skipped, found(again)]).toEqual([2, ['large-change 2']]);
  expect(await home.values({ year: '2026', type: 'LV' })).toEqual([`${A} 0 LV 150`, `${B} 0 LV 10`]);
  expect(pick(await home.report('detail'), 'action', 'lastValue')).toEqual([
    'loaded earlier 100',
    'loaded earlier 300',
    'loaded earlier',
    'loaded earlier',
  ]);
  expect(await home.imports()).toHaveLength(2);
});

test('a replay sends Pathway only the records that it adds', async () => {
  const home = await council({ properties: [A] });
  const { id } = await home.supply([`${A},1,2`, `${B},3,4`]);
  await home.load('pathway.properties', ['vgNumber', B]);
  expect((await home.replay(id, {})).status).toBe('accepted');
  expect((await home.imports()).map((rows) => pick(rows, 'vgNumber'))).toEqual([[A], [B]]);
});

test('a stored file runs again with other settings', async () => {
  const home = await council();
  const first = await home.supply([`${A},1,2`], { ...Y2026, valuations: 'report' });
  expect([found(first), await home.values(), await home.imports()]).toEqual([['report-only'], [], []]);
  await home.replay(first.id, { settings: { valuations: 'update' } });
  await home.replay(first.id, { settings: { correction: 'increment' } });
  await home.replay(first.id, { settings: { year: '2027' } });
  expect(pick(await home.export('pathway.valuations', { type: 'LV' }), 'year', 'correction')).toEqual([
    '2026 0',
    '2026 1',
    '2027 0',
  ]);
});

test('an override keeps the types and adjusted values that it does not give', async () => {
  const home = await council();
  await home.send('pathway.valuations', ['vgNumber,LV,CV,LVAdjusted', `${A},100,300,80`], Y2026);
  expect(found(await home.supply([`${A},120,`]))).toEqual(['adjusted-value-kept 2']);
  expect(pick(await home.export('pathway.valuations'), 'correction', 'type', 'value', 'adjusted')).toEqual([
    '0 LV 120 80',
    '0 CV 300',
  ]);
});

test('a file of which nothing is accepted still gets its exceptions, beyond the cap too', async () => {
  const home = await council({ limits: { findings: 1 } });
  expect((await home.supply(['1,1,2', '2,1,2', '<b>,1,2'])).status).toBe('rejected');
  expect(pick(await home.report('exceptions'), 'line')).toEqual(['2', '3', '4']);
  const [page] = await home.staffFiles(/html$/);
  expect([page.text.includes('<b>'), page.text.includes('&lt;b&gt;')]).toEqual([false, true]);
});

test.each([
  ['a repeated number', [`${A},1,2`, `${A},3,4`], ['repeated-record 3']],
  ['a letter in a number', [`${A},1,2`, `${B},2OO,4`], ['format.invalid-value 3']],
  ['a negative value', [`${A},1,2`, `${B},-3,4`], ['negative-value 3']],
  ['a historic number', [`${A},1,2`, `${C},3,4`], ['historic-vg-number 3']],
  ['a record with no value', [`${A},1,2`, `${B},,`], ['no-value 3']],
])('%s is reported and not loaded', async (_, rows, findings) => {
  const home = await council({ properties: [A, B, `${C},,historic`] });
  expect(found(await home.supply(rows))).toEqual(findings);
  expect(await home.values()).toEqual([`${A} 0 LV 1`, `${A} 0 CV 2`]);
});

test.each([
  ['no year', { effective: '2026-07-01' }, 'incomplete-settings'],
  ['no effective date', { year: '2026' }, 'invalid-value 2'],
  ['no year to compare with', { ...Y2026, minDifference: '5' }, 'incomplete-settings'],
  ['an inactive year', Y2025, 'invalid-year'],
  ['an extra that the layout lacks', { ...Y2026, zones: 'update' }, 'incomplete-settings'],
])('a supply with %s is refused', async (_, settings, finding) => {
  const home = await council();
  await home.load('pathway.valuation-years', ['year,active', '2025,no', '2026,yes']);
  const report = await home.supply([`${A},1,2`], settings);
  expect([report.status, found(report), await home.values()]).toEqual(['rejected', [finding], []]);
});

test('a record is held to the year being loaded and to the active reasons', async () => {
  const home = await council();
  await home.load('pathway.reasons', ['code,active', 'REVAL,yes', 'OLD,no']);
  const rows = ['vgNumber,year,reason,LV', `${A},2026,reval,1`, `${B},2025,,1`, `${C},,OLD,1`];
  expect(found(await home.send('pathway.valuations', rows, Y2026))).toEqual(['wrong-year 3', 'invalid-reason 4']);
});

test('amounts of no valuation type refuse the file, until they are ignored', async () => {
  const home = await council();
  const report = await home.send('pathway.valuations', ['vgNumber,LV,NAV', `${A},1,2`], Y2026);
  expect([found(report), await home.values()]).toEqual([['unmapped-column'], []]);
  await home.replay(report.id, { settings: { ignore: 'NAV' } });
  expect(await home.values()).toEqual([`${A} 0 LV 1`]);
});

test('a change of exactly the minimum, up or down, is large', async () => {
  const home = await council();
  await home.supply([`${A},1000,1000`, `${B},1000,0`], Y2025);
  const { findings } = await home.supply([`${A},1100,900`, `${B},1099.99,5`], {
    ...Y2026,
    compareYear: '2025',
    minDifference: '10',
  });
  expect(pick(findings, 'line', 'field')).toEqual(['2 LV', '2 CV', '3 CV']);
});

test('the improvements report lists where capital has risen above land', async () => {
  const home = await council();
  await home.supply([`${A},100,100`, `${B},100,300`], Y2025);
  await home.supply([`${A},110,350`, `${B},150,350`], { ...Y2026, improvements: 'true' });
  expect(pick(await home.report('improvements'), 'vgNumber', 'increase')).toEqual([`${A} 240`]);
});

test('the tenancy report weighs tenancies against their header, in a run that only reports too', async () => {
  const home = await council({ pathway: { tenanciesMustEqualHeader: true }, properties: [A, `${A},1`, `${A},2`] });
  const rows = ['vgNumber,tenancy,LV', `${A},0000,200`, `${A},1,120`, `${A},2,70`];
  const report = await home.send('pathway.valuations', rows, { ...Y2026, valuations: 'report', tenancy: 'true' });
  expect(found(report)).toEqual(['report-only', 'tenancies-differ']);
  expect(pick(await home.report('tenancy'), 'tenancy', 'value', 'difference')).toEqual([
    '0001 120',
    '0002 70',
    'total 190 -10',
  ]);
});

test('tracking passes over numbers whose first current assessment lacks the activity', async () => {
  const home = await council();
  await home.load('pathway.assessments', [
    'assessment,vgNumber,activities',
    `9,${A},X NORTH`,
    `10,${A},`,
    `11,${B},SOUTH`,
    `12,${B},NORTH`,
  ]);
  const report = await home.supply([`${A},1,`, `${B},1,`, `${C},1,`], { ...Y2026, tracking: 'north' });
  expect([found(report), await home.values()]).toEqual([['not-tracked 3', 'not-tracked 4'], [`${A} 0 LV 1`]]);
});

test('the fixed-width import has amounts in cents and a trailer, and a value that does not fit loads nothing', async () => {
  const home = await council({ pathway: { importFormat: 'pathway.valuations-fixed' } });
  await home.supply([`${A},200000.5,450000`]);
  const [{ text }] = await home.staffFiles(/^pathway-import/);
  expect(text.split('\r\n').map((line) => line.trimEnd())).toEqual([
    `V${A.padEnd(24)}20262026070100000000200000500000045000000`,
    'T000000001000000000065000050',
    '',
  ]);
  const report = await home.supply([`${B},1,2`, `${C},100000000000,2`]);
  expect([report.status, found(report)]).toEqual(['rejected', ['format.does-not-fit']]);
  expect(await home.values({ vgNumber: B })).toEqual([]);
});

test('an import layout with no field for a tenancy refuses one, as its values would land on the header', async () => {
  const home = await council({
    pathway: { importFormat: 'council.roll' },
    properties: [A, `${A},1`],
    files: { 'formats/roll.yaml': ROLL },
  });
  await home.supply([`${A},1,2`]);
  expect((await home.staffFiles(/^pathway-import/))[0].text).toBe(`${A}000000001000000002\n`);
  expect(found(await home.send('pathway.valuations', ['vgNumber,tenancy,LV', `${A},1,5`], Y2026))).toEqual([
    'format.does-not-fit',
  ]);
});

test('a correction goes to Pathway with the amounts that it carries over', async () => {
  const home = await council();
  await home.send('pathway.valuations', ['vgNumber,LV,CV,CVAdjusted', `${A},100,300,250`], Y2026);
  await home.supply([`${A},120,`], { ...Y2026, correction: 'increment' });
  expect(pick((await home.imports())[1], 'correction', 'LV', 'CV', 'CVAdjusted')).toEqual(['1 120 300 250']);
});

test("a replay does not override a later file's value, but can follow it with a correction", async () => {
  const home = await council({ properties: [A] });
  const { id } = await home.supply([`${A},1,`, `${B},100,`, `${C},7,`]);
  await home.load('pathway.properties', ['vgNumber', B, C]);
  await home.supply([`${B},200,`]);
  expect(found(await home.replay(id, {}))).toEqual(['later-value-kept 3']);
  expect(await home.values()).toEqual([`${A} 0 LV 1`, `${B} 0 LV 200`, `${C} 0 LV 7`]);
  await home.replay(id, { settings: { correction: 'increment' } });
  expect(await home.values({ vgNumber: B })).toEqual([`${B} 0 LV 200`, `${B} 1 LV 100`]);
});
