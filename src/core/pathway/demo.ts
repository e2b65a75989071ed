import { addDays, addMinutes, DAY, type Instant, MINUTE } from '../../model/time.js';
import type { Demo, DemoFile, DemoStep } from '../demo.js';

const VALUER = 'valuer-general';
const STREETS = ['Example Street', 'Sample Road', 'Specimen Lane'];
const LOTS = Array.from({ length: 12 }, (_, index) => index + 1);

// A partner's settings cannot follow the clock, so the demo's valuation years are fixed.
const LAST = { year: '2025', effective: '2025-07-01' };
const THIS = { year: '2026', effective: '2026-07-01' };

const numberOf = (lot: number): string => String(1_230_000 + lot * 100).padStart(10, '0');
const addressOf = (lot: number): string => `${lot * 2} ${STREETS[lot % STREETS.length]}`;

function table(format: string, ...lines: string[]): DemoFile {
  return { file: { name: `pathway.${format}.csv`, content: `${lines.join('\n')}\n` } };
}

/** Values that have risen by `rise` percent. Lot 4 has had a house built since the first year. */
function supply(name: string, lots: number[], rise: number, ...more: string[]): DemoFile {
  const rows = lots.map((lot) => {
    const land = (2000 + lot * 150) * (100 + rise);
    const improvements = lot === 4 && rise === 0 ? 0 : 240_000 + lot * 10_000;
    return `${numberOf(lot)},${land},${land + improvements}`;
  });
  return { from: VALUER, file: { name, content: `${['vgNumber,LV,CV', ...rows, ...more].join('\n')}\n` } };
}

const REGISTER = [
  table(
    'valuation-types',
    'code,description,sequence',
    'LV,Land value,1',
    'CV,Capital value,2',
    'AVG,Averaged land value,',
  ),
  table('properties', 'vgNumber,status,address', ...LOTS.map((lot) => `${numberOf(lot)},current,${addressOf(lot)}`)),
  table(
    'assessments',
    'assessment,vgNumber,entitlement,address,owner,lowestFloor,highestFloor',
    ...LOTS.map((lot) => `${1000 + lot},${numberOf(lot)},1,${addressOf(lot)},Owner ${lot} Pty Ltd,G,2`),
    `1013,${numberOf(12)},2,Unit 2 ${addressOf(12)},Owner 13 Pty Ltd,G,2`,
  ),
];

const APPRAISALS = table(
  'mass-appraisal',
  'vgNumber,category,landUse,bedrooms',
  ...LOTS.slice(1, 9).map((lot) => `${numberOf(lot)},RD,91,${(lot % 3) + 2}`),
);

const RENTALS = [
  table(
    'rental-valuations',
    'assessment,indicator,unadjustedRent,faceRentFrequency,weeklyRent',
    '1010,primary,4200,monthly,',
    '1011,primary,,,640',
  ),
  table('rental-floors', 'assessment,floor,usage,area,areaValidation,rate', '1010,G,Shop,120,surveyor,380'),
  table('rental-groups', 'assessment,unitType,quantity,frequency,rentPerUnit', '1010,Storage cage,4,monthly,55'),
];

function objection(now: Instant): DemoFile {
  return table(
    'objections',
    'number,vgNumber,year,status,objector,capacity,phone,contendedLV,received',
    `1,${numberOf(7)},${THIS.year},Received,Owner 7 Pty Ltd,Owner,0255500100,300000,${addDays(now.slice(0, 10), -4)}`,
  );
}

export const demo: Demo = {
  config: { zone: 'Australia/Sydney' },
  partners: {
    [VALUER]: {
      format: 'pathway.valuations',
      settings: { ...THIS, correction: 'increment', compareYear: LAST.year, minDifference: 20 },
    },
  },
  history(now): DemoStep[] {
    const ago = (days: number): Instant => addMinutes(now, (-days * DAY) / MINUTE);
    // Whatever the month, this year's period is the current one or the next.
    const period = ago(2).slice(0, 4);
    return [
      ...REGISTER.map((file) => ({ at: ago(9), ...file })),
      { at: ago(8), ...supply('roll-2025.csv', LOTS, 0), settings: { ...LAST, valuations: 'update' } },
      { at: ago(7), ...supply('roll-2026.csv', LOTS.slice(1), 6), settings: { missing: 'true', improvements: 'true' } },
      { at: ago(7), ...APPRAISALS, settings: { year: THIS.year, massAppraisal: 'update', landUse: 'update' } },
      { at: ago(6), job: 'rateable', input: { year: THIS.year } },
      { at: ago(6), job: 'average', input: { of: `${THIS.year}:LV,${LAST.year}:LV`, type: 'AVG' } },
      { at: ago(2), ...objection(now) },
      ...RENTALS.map((file): DemoStep => ({ at: ago(2), ...file, settings: { period, calculate: 'true' } })),
    ];
  },
  arrivals: () => [supply('supplementary.csv', [1, 9], 24, '0099999900,180000,420000')],
};
