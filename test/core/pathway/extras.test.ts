import { expect, test } from 'vitest';
import { A, B, C, council, found, pick, Y2026 } from './council.js';

async function assessed(options) {
  const home = await council(options);
  await home.load('pathway.assessments', [
    'assessment,vgNumber,partNonRateable,activities',
    `1,${A},yes,NORTH`,
    `2,${B},no,`,
  ]);
  const details = async (...columns) => pick(await home.export('pathway.details'), ...columns);
  return Object.assign(home, { details });
}

test('each extra follows its own run type and level', async () => {
  const home = await assessed();
  const rows = [
    'vgNumber,localGovernmentCode,rateType,landUse,zone,pensioner,eslCategory,propertyUse,subProperties',
    `${A},7,genr,09,R2,P123,3,V,02`,
  ];
  const on = Object.fromEntries(
    ['localGovernmentCodes', 'rateTypes', 'landUse', 'pensioners', 'esl', 'subProperties'].map((name) => [
      name,
      'update',
    ]),
  );
  const report = await home.send('pathway.extras', rows, {
    ...on,
    zones: 'report',
    landUseLevel: 'both',
    pensionerType: 'aged',
  });
  expect(found(report)).toEqual([]);
  expect(await home.details('kind', 'level', 'value', 'slot')).toEqual([
    'eslCategory assessment 3',
    'landUse parcel 09',
    'landUse property 09',
    'localGovernmentCode assessment 7',
    'pensioner assessment P123 AGED',
    'propertyUse assessment V',
    'rateType assessment GENR 2026 GENR',
    'subProperties assessment 2',
  ]);
  expect(pick(await home.report('extras'), 'action', 'kind', 'value', 'updated')).toEqual(['add zone R2 false']);
  expect((await home.imports('details'))[0]).toHaveLength(8);
});

const BOTH = `
id: council.both
title: Values and land use
codec: delimited
handler: pathway.valuations
fields: [{ name: vgNumber }, { name: LV, type: decimal }, { name: landUse }]
`;

test('running a file again for an extra adds no second correction', async () => {
  const home = await assessed({ files: { 'formats/both.yaml': BOTH } });
  const { id } = await home.send('council.both', [`${A},100,91`], { ...Y2026, correction: 'increment' });
  await home.replay(id, { settings: { landUse: 'update' } });
  expect([await home.values(), await home.details('value')]).toEqual([[`${A} 0 LV 100`], ['91']]);
  expect(await home.imports()).toHaveLength(1);
});

test('a bad extra refuses its record when it is to be loaded, and not when it is only reported on', async () => {
  const home = await assessed({ files: { 'formats/both.yaml': BOTH } });
  await home.load('pathway.land-uses', ['code', '91']);
  await home.send('council.both', [`${A},100,77`], { ...Y2026, landUse: 'update' });
  expect(await home.values()).toEqual([]);
  expect(found(await home.send('council.both', [`${B},100,77`], { ...Y2026, landUse: 'report' }))).toEqual([
    'invalid-code 1',
  ]);
  expect(await home.values()).toEqual([`${B} 0 LV 100`]);
});

test('nominated rate types get one unit, half rateability and the suspend date, which a later run clears', async () => {
  const home = await assessed();
  await home.load('pathway.rate-types', ['code,unitBased', 'BIN,yes', 'FIRE,no']);
  const settings = { nominatedRateTypes: 'update', rateTypeCodes: 'BIN,FIRE' };
  const report = await home.send('pathway.nominated', [`${A},anything`, B, C], {
    ...settings,
    suspendDate: '2026-12-01',
  });
  expect(found(report)).toEqual(['no-assessment 3']);
  await home.send('pathway.nominated', [B], settings);
  expect(
    (await home.export('pathway.details')).map((row) => [
      row.assessment,
      row.value,
      row.units,
      row.rateability,
      row.suspended,
    ]),
  ).toEqual([
    ['1', 'BIN', 1, '50', '2026-12-01'],
    ['1', 'FIRE', null, '50', '2026-12-01'],
    ['2', 'BIN', 1, null, null],
    ['2', 'FIRE', null, null, null],
  ]);
});

const references = (home, rows, settings) =>
  home.send('pathway.extras', ['vgNumber,gisReference', ...rows], { gisReferences: 'update', ...settings });

test('GIS references replace all earlier ones, without N/A and what follows a period', async () => {
  const home = await assessed();
  await references(home, [`${A},10`, `${A},11`, `${B},20`]);
  expect(found(await references(home, [`${A},11.2`, 'N/A,99', `${A},12`]))).toEqual([]);
  expect(await home.details('value')).toEqual(['11', '12']);
  expect(pick((await home.imports('details'))[1], 'action', 'value')).toEqual(['add 12', 'remove 10', 'remove 20']);
});

test('tracking limits which GIS references are removed, and a report removes none', async () => {
  const home = await assessed();
  await references(home, [`${A},10`, `${B},20`]);
  await references(home, [`${A},10`], { gisReferences: 'report' });
  expect(pick(await home.report('extras'), 'action', 'value')).toEqual(['keep 10', 'remove 20']);
  await references(home, [`${A},11`], { tracking: 'NORTH' });
  expect(await home.details('value')).toEqual(['11', '20']);
});

test('a replay that adds a mended GIS reference keeps those already loaded', async () => {
  const home = await assessed();
  const { id } = await references(home, [`${A},10`, `${C},30`]);
  await home.pathway('link', { vgNumber: C, assessments: '2' });
  await home.replay(id, {});
  expect(await home.details('value')).toEqual(['10', '30']);
});

test('mass appraisal data needs a valuation, a listed category and an active land zone', async () => {
  const home = await council();
  await home.load('pathway.land-zones', ['code', '9A']);
  await home.supply([`${A},1,2`, `${B},1,2`]);
  const rows = ['vgNumber,category,landZoneGroup', `${A},PF,9A`, `${B},PGPF,9A`, `${B},PG,1B`, `${C},PG,9A`];
  const report = await home.send('pathway.mass-appraisal', rows, { year: '2026', massAppraisal: 'update' });
  expect(found(report)).toEqual(['format.invalid-code 3', 'invalid-land-zone 4', 'no-valuation 5']);
  expect(pick(await home.export('pathway.mass-appraisal'), 'vgNumber', 'value')).toEqual([`${A} PF`, `${A} 9A`]);
});

test('mass appraisal data is not loaded against a valuation that is only reported on', async () => {
  const home = await council();
  const settings = { ...Y2026, valuations: 'report', massAppraisal: 'update' };
  const report = await home.send('pathway.valuations', ['vgNumber,LV,bedrooms', `${A},1,3`], settings);
  expect([found(report), await home.export('pathway.mass-appraisal')]).toEqual([['no-valuation 2'], []]);
});

test('a code in a table of amounts is refused, as it would lose its leading zero', async () => {
  const home = await assessed();
  const report = await home.send('pathway.valuations', ['vgNumber,LV,landUse', `${A},1,09`], {
    ...Y2026,
    landUse: 'update',
  });
  expect([found(report), await home.details('value')]).toEqual([['incomplete-settings'], []]);
});

test('a record that contradicts an earlier one of its number is refused, however far apart', async () => {
  const home = await assessed();
  const rows = ['vgNumber,zone', `${A},R1`, ...Array(250).fill(`${B},R3`), `${A},R2`];
  expect(found(await home.send('pathway.extras', rows, { zones: 'update' }))).toEqual(['repeated-record 253']);
  expect(await home.details('value')).toEqual(['R1', 'R3']);
  expect(found(await home.send('pathway.extras', ['vgNumber,zone', `${A},R2`], { zones: 'update' }))).toEqual([]);
});

test('mass appraisal data that contradicts an earlier record is refused', async () => {
  const home = await council();
  await home.supply([`${A},1,2`]);
  const rows = ['vgNumber,category', `${A},PF`, `${A},PG`];
  const report = await home.send('pathway.mass-appraisal', rows, { year: '2026', massAppraisal: 'update' });
  expect(found(report)).toEqual(['repeated-record 3']);
  expect(pick(await home.export('pathway.mass-appraisal'), 'value')).toEqual(['PF']);
});

test('nominated rate types reach each current assessment that tracking matches, once', async () => {
  const home = await assessed();
  await home.load('pathway.assessments', [
    'assessment,vgNumber,partNonRateable,activities',
    `3,${A},no,NORTH`,
    `4,${A},no,`,
  ]);
  const settings = { nominatedRateTypes: 'update', rateTypeCodes: 'BIN' };
  await home.send('pathway.nominated', [A], { ...settings, tracking: 'NORTH' });
  expect(await home.details('assessment', 'value', 'rateability')).toEqual(['1 BIN 50', '3 BIN']);
  await home.send('pathway.nominated', [A], settings);
  expect(pick((await home.imports('details'))[1], 'action', 'assessment')).toEqual(['add 4']);
});
