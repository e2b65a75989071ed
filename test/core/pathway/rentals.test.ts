import { expect, test } from 'vitest';
import { landTaxOn } from '../../../src/core/pathway/rentals/analysis.js';
import { Big } from '../../../src/model/decimal.js';
import { A, B, C, council, found, pick } from './council.js';

const BANDS = [
  { to: '50000', rate: '0' },
  { to: '300000', rate: '0.35' },
  { to: '1000000', rate: '1.65' },
  { to: '999999999', rate: '3.7' },
];
const NEXT = { period: '2027' };

async function city(pathway = { landTax: BANDS, waterRate: '0.002' }) {
  const home = await council({ pathway });
  await home.load('pathway.assessments', [
    'assessment,vgNumber,owner,lowestFloor,highestFloor',
    `1,${A},Sample Trust,B1,2`,
    `2,${B},,G,G`,
    `3,${C},,,`,
  ]);
  /** Sends objects as the rows of a table. */
  const rent = (kind, records, settings = {}) => {
    const rows = [records].flat().map((record) => ({ assessment: 1, ...record }));
    const titles = [...new Set(rows.flatMap(Object.keys))];
    const table = [titles.join(), ...rows.map((row) => titles.map((title) => row[title] ?? '').join())];
    return home.send(`pathway.rental-${kind}`, table, { ...NEXT, ...settings });
  };
  return Object.assign(home, {
    rent,
    rentals: async (...columns) => pick(await home.export('pathway.rentals'), ...columns),
  });
}

test.each([
  [450_000, '3350'],
  [50_000, '0'],
  [300_000, '875'],
  [1_100_000, '16125'],
])('land tax on %i is %s', (value, tax) => {
  expect(landTaxOn(new Big(value), BANDS).toFixed()).toBe(tax);
});

const ANALYSED = {
  faceRentFrequency: 'Monthly',
  unadjustedRent: 4000,
  includeRates: 'yes',
  netRates: 2000,
  waterCapitalValue: 500000,
  landTaxCapitalValue: 450000,
  insurance: 700,
  maintenance: 300,
  outgoingsPlusRate: 2,
  outgoingsMinus: 150,
  incentive: 3600,
};

test('the analysis sums from the face rent to the statutory gross rent', async () => {
  const home = await city();
  await home.rent('valuations', ANALYSED);
  await home.rent('floors', [
    { floor: 'G', area: 100, areaValidation: 'surveyor' },
    { floor: 'B1', area: 100, equivalentPercent: 60, areaValidation: 'scaled' },
  ]);
  expect((await home.export('pathway.rentals'))[0]).toMatchObject({
    faceRent: '48000',
    waterRates: '1000',
    landTax: '3350',
    subtotal: '7350',
    outgoingsPlus: '400',
    adjustedFaceRent: '55600',
    statutoryGrossRent: '52000',
    grossAdjustedRent: '325',
    grossRentPerWeek: '1000',
    areaValidation: 'scaled',
  });
});

test('a gross rent already includes the rates, and a given amount overrides its sum', async () => {
  const home = await city();
  await home.rent('valuations', { ...ANALYSED, faceRentType: 'Gross', landTax: 3000 });
  expect(await home.rentals('subtotal')).toEqual(['5000']);
});

test('the annual value is each gross rent, rounded, at its net percentage', async () => {
  const home = await city();
  await home.rent('valuations', {
    indicator: 'primary',
    airConditioning: 10,
    lifts: 10,
    carParks: 2,
    carParkRent: 100,
    weeklyRent: 500,
    weeklyNetPercent: 75,
  });
  await home.rent('floors', { floor: 'G', area: 100.5, rate: 99 });
  await home.rent(
    'groups',
    { unitType: 'Cage', quantity: 3, frequency: 'fortnightly', rentPerUnit: 10 },
    { calculate: 'true' },
  );
  // 9,950 + 780 + 2,400 at 60% is 7,878, and 52 weeks' 26,000 at 75% is 19,500.
  expect(await home.rentals('totalGrossRent', 'annualValue')).toEqual(['39130 27378']);
  expect(pick(await home.report('rentals'), 'annualValue')).toEqual(['27378']);
  await home.rent('groups', { unitType: 'cage', remove: 'yes' });
  expect(await home.rentals('totalGrossRent', 'annualValue')).toEqual(['38350']);
});

test('one XML file gives a record with its floors and groups', async () => {
  const home = await city();
  const floors = '<floors><item><floor>G</floor><area>100</area><rate>40</rate></item></floors>';
  const groups =
    '<groups><item><unitType>Sign</unitType><quantity>1</quantity><frequency>quarterly</frequency><rentPerUnit>100</rentPerUnit></item></groups>';
  const xml = `<rentals><rental><assessment>1</assessment><indicator>primary</indicator>${floors}${groups}</rental></rentals>`;
  expect(found(await home.send('pathway.rentals', [xml], { ...NEXT, calculate: 'true' }))).toEqual([]);
  expect(await home.rentals('annualValue')).toEqual(['3300']);
});

test.each([
  ['valuations', { weeklyRent: 1 }, 'invalid-rental weeklyRent'],
  ['valuations', { capitalValue: 999 }, 'invalid-rental capitalValue'],
  ['valuations', { capitalValue: 5000, weeklyRent: 10 }, 'invalid-rental'],
  ['valuations', { carParkRent: 10 }, 'invalid-rental carParkRent'],
  ['valuations', { weeklyNetPercent: 75 }, 'invalid-rental weeklyNetPercent'],
  ['valuations', { weeklyRent: 10, weeklyNetPercent: 70 }, 'invalid-rental weeklyNetPercent'],
  ['valuations', { lifts: 7 }, 'invalid-rental lifts'],
  ['valuations', { indicator: 'exempt' }, 'invalid-rental exemptCode'],
  ['valuations', { indicator: 'primary', exemptCode: 'CROWN' }, 'invalid-rental exemptCode'],
  ['valuations', { outgoingsPlus1: 'ground rent' }, 'invalid-rental outgoingsPlus1'],
  ['valuations', { outgoingsPlus: 100, outgoingsPlus2: 'other' }, 'invalid-rental outgoingsPlus2'],
  [
    'valuations',
    { outgoingsMinus: 100, outgoingsMinus1: 'toiletries', outgoingsMinus2: 'toiletries' },
    'invalid-rental outgoingsMinus2',
  ],
  ['valuations', { outgoingsMinus: 99 }, 'invalid-rental outgoingsMinus'],
  ['valuations', { leaseTerm: 12 }, 'invalid-rental leaseTerm'],
  ['valuations', { leaseTerm: 12, leaseYear: 2025 }, 'invalid-rental leaseYear'],
  ['valuations', { renewal1: 5 }, 'invalid-rental renewal1'],
  ['valuations', { review1: '2028-05', review2: '2027-05' }, 'invalid-rental review2'],
  ['valuations', { landTaxCapitalValue: 1e9 }, 'rate-not-configured'],
  ['valuations', { assessment: 9 }, 'unknown-assessment assessment'],
  ['valuations', { period: 2026 }, 'wrong-year period'],
  ['floors', { area: 10 }, 'invalid-rental area'],
  ['floors', { floor: 'G' }, 'invalid-rental floor'],
  ['floors', { floor: 'G', area: 10, areaValidation: 'unknown' }, 'invalid-rental area'],
  ['floors', { floor: 'G', area: 10, equivalentPercent: 200.01 }, 'invalid-rental equivalentPercent'],
  ['floors', { floor: 'M3', area: 10 }, 'floor-not-in-building floor'],
  ['floors', { assessment: 3, floor: 'G', area: 10 }, 'floor-not-in-building floor'],
  ['floors', { assessment: 2, floor: 'G', area: 10 }, 'no-rental-record assessment'],
  ['groups', { unitType: 'Cage', quantity: 1, rentPerUnit: 10 }, 'invalid-rental rentPerUnit'],
])('the rental %s %j is refused with %s', async (kind, record, finding) => {
  const home = await city();
  await home.rent('valuations', [{}, { assessment: 3 }]);
  const report = await home.rent(kind, record);
  expect([report.status, pick(report.findings, 'code', 'field')]).toEqual(['rejected', [`pathway.${finding}`]]);
});

test('an assessment with a refused floor is not calculated from the rest', async () => {
  const home = await city();
  await home.rent('valuations', { indicator: 'primary' });
  const floor = { floor: 'G', area: 10, rate: 10 };
  expect(found(await home.rent('floors', [floor, floor], { calculate: 'true' }))).toEqual([
    'not-calculated',
    'repeated-record 3',
  ]);
  expect(await home.rentals('annualValue')).toEqual(['']);
});

test("past periods are closed, and the current one's analysis is loaded only once", async () => {
  const home = await city();
  expect(found(await home.rent('valuations', {}, { period: '2025' }))).toEqual(['rental-period-closed']);
  expect(found(await home.rent('valuations', {}, { period: '2026' }))).toEqual([]);
  expect(found(await home.rent('valuations', {}, { period: '2026' }))).toEqual(['rental-period-closed 2']);
});

test('a capital value gives an annual value only at a configured percentage', async () => {
  const home = await city({});
  await home.rent('valuations', { indicator: 'primary', capitalValue: 200000 });
  expect(found(await home.pathway('rental-calculate', NEXT))).toEqual(['rate-not-configured']);
  await home.restart({ markets: { pathway: { capitalValuePercent: 4 } } });
  expect((await home.pathway('rental-calculate', NEXT)).rows[0].annualValue).toBe('8000');
});

async function linked() {
  const home = await city();
  await home.rent('valuations', { indicator: 'primary', weeklyRent: 10 }, { period: '2026', calculate: 'true' });
  await home.rent('valuations', [
    { indicator: 'primary' },
    { assessment: 2, indicator: 'exempt', exemptCode: 'CROWN', weeklyRent: 100 },
  ]);
  await home.rent('floors', { floor: 'G', area: 10, rate: 104, includedWith: 2 });
  await home.pathway('rental-calculate', NEXT);
  return home;
}

test('an included assessment points to its primary, until the floor lets it go', async () => {
  const home = await linked();
  const next = async () => (await home.rentals('indicator', 'includedWith', 'annualValue')).slice(1);
  expect(await next()).toEqual(['Primary, Not Exempt  780', 'Included With, Exempt 1']);
  expect(found(await home.rent('floors', { assessment: 2, floor: 'G', area: 1, includedWith: 1 }))).toEqual([
    'invalid-included-with 2',
  ]);
  await home.rent('floors', { floor: 'G', area: 10, rate: 104 });
  await home.pathway('rental-calculate', NEXT);
  expect(await next()).toEqual(['Primary, Not Exempt  780', 'Primary, Exempt  3900']);
});

test.each([1, 3])('assessment 1 cannot include %i: itself, or one with no rental record', async (includedWith) => {
  const home = await city();
  await home.rent('valuations', { indicator: 'primary' });
  await home.rent('floors', { floor: 'G', area: 10, rate: 100, includedWith });
  expect(found(await home.pathway('rental-calculate', NEXT))).toEqual(['invalid-included-with']);
});

test('generation changes no valuation until its update, and an included rent is not rated twice', async () => {
  const home = await linked();
  await home.load('pathway.valuation-types', ['code', 'AV']);
  await home.pathway('rental-generate', { ...NEXT, year: '2027', effective: '2027-07-01', type: 'AV' });
  expect(await home.values()).toEqual([]);
  await home.pathway('rental-update');
  expect(await home.values()).toEqual([`${A} 0 AV 780`, `${B} 0 AV 0`]);
});

test('the assessment book and the summary set proposed values beside current ones', async () => {
  const home = await linked();
  const book = (await home.pathway('assessment-book', NEXT)).rows;
  expect(pick(book, 'assessment', 'owner', 'current', 'proposed')).toEqual(['1 Sample Trust 390 780', '2', '3']);
  expect(book[1].proposedIndicator).toBe('Included With, Exempt, with 1, CROWN');
  const summary = (await home.pathway('rental-summary', NEXT)).rows;
  expect(summary.at(-1)).toEqual({
    indicator: 'All',
    assessments: 2,
    current: '390',
    proposed: '780',
    change: '100.00',
  });
  expect(pick((await home.pathway('rental-assessments', { ...NEXT, from: '2' })).rows, 'totalGrossRent')).toEqual([
    '5200',
  ]);
});

test.each([
  ['has changed since it was calculated', (home) => home.rent('floors', { floor: 'G', area: 10, rate: 104 })],
  ['is historic', (home) => home.load('pathway.assessments', ['assessment,status', '1,historic'])],
])('an included assessment is not valued at 0 when its primary %s', async (_, change) => {
  const home = await linked();
  await change(home);
  const result = await home.pathway('rental-generate', { ...NEXT, year: '2027', effective: '2027-07-01', type: 'CV' });
  expect(pick(result.findings, 'code', 'value')).toContain('pathway.not-calculated 2');
  expect(await home.export('pathway.generated')).toEqual([]);
});
