import { cupsLetters } from '../../model/check-digits.js';
import type { DataRecord } from '../../model/document.js';
import { addDays, addMinutes, type Day, type Instant } from '../../model/time.js';
import type { Demo, DemoFile } from '../demo.js';
import { CLOSED_DAYS_AGO, closedMonthSteps } from './closures/demo.js';
import { MADRID } from './config.js';
import { objectionSteps } from './objections/demo.js';

const DISTRIBUTOR = '0999';
const RETAILER = '0871';

const TABLES = {
  participants: [
    'code,kind,from',
    `${DISTRIBUTOR},distributor,2000-01-01`,
    '0998,distributor,2000-01-01',
    `${RETAILER},retailer,2000-01-01`,
  ],
  delegations: ['participant,delegate,from', `0998,${DISTRIBUTOR},2015-01-01`],
  combinations: ['voltage,tariff,timeBands,from', 'E0,2A,E1,2000-01-01', 'E1,61,G0,2000-01-01'],
  codes: ['list,code,meaning', 'provinces,S,Cantabria', 'provinces,M,Madrid'],
};

function cups(number: number): string {
  const digits = DISTRIBUTOR + String(number).padStart(12, '0');
  return `ES${digits}${cupsLetters(digits)}0F`;
}

function fromDistributor(format: string, header: DataRecord, records: DataRecord[]): DemoFile {
  return {
    from: 'iberia-grid',
    file: { format, name: '', header: { distributor: DISTRIBUTOR, version: 0, ...header }, records },
  };
}

function registration(number: number, name: string, from: Day): DataRecord {
  const connection = { pointType: '2', voltage: 'E1', tariff: '61', timeBands: 'G0', connection: 'A', province: 'S' };
  const parties = { distributor: DISTRIBUTOR, retailer: RETAILER, name, taxId: 'B00000000' };
  return { operation: 'A', cups: cups(number), ...parties, ...connection, power: '750', from: MADRID.startOf(from) };
}

/** A factory's day: a base load, and more during the shift. */
function hoursOf(number: number, day: Day): DataRecord[] {
  const hours: DataRecord[] = [];
  for (let start = MADRID.startOf(day); start < MADRID.endOf(day); start = addMinutes(start, 60)) {
    const shift = hours.length >= 7 && hours.length < 19 ? 320 : 0;
    const activeIn = 150 + shift + ((hours.length * 37 + number * 11 + Number(day.slice(8))) % 60);
    hours.push({
      cups: cups(number),
      start,
      activeIn,
      activeOut: 0,
      reactive1: Math.round(activeIn / 4),
      method: '1',
      firm: true,
    });
  }
  return hours;
}

function daysAgo(now: Instant, days: number): Day {
  return addDays(MADRID.dayOf(now), -days);
}

function measures(now: Instant, ago: number, records: (day: Day) => DataRecord[], version = 0): DemoFile {
  return fromDistributor(
    'simel.F1',
    { day: daysAgo(now, ago), created: daysAgo(now, ago - 1), version },
    records(daysAgo(now, ago)),
  );
}

export const demo: Demo = {
  config: { role: 'operator' },
  partners: { 'iberia-grid': { ids: { simel: DISTRIBUTOR } }, 'iberia-retail': { ids: { simel: RETAILER } } },
  history(now) {
    const at = (ago: number): Instant => MADRID.at(daysAgo(now, ago), '07:00');
    const points = [
      registration(1, 'FUNDICIÓN DE EJEMPLO', daysAgo(now, 9)),
      registration(2, 'PAPELERA DE MUESTRA', daysAgo(now, 9)),
    ];
    return [
      ...Object.entries(TABLES).map(([table, rows]) => ({
        at: at(CLOSED_DAYS_AGO),
        file: { name: `simel.${table}.csv`, content: `${rows.join('\n')}\n` },
      })),
      ...closedMonthSteps(now, { distributor: DISTRIBUTOR, retailer: RETAILER, cups: cups(51), fromDistributor }),
      ...objectionSteps(now, {
        distributor: { partner: 'iberia-grid', code: DISTRIBUTOR },
        retailer: { partner: 'iberia-retail', code: RETAILER },
        points: [cups(1), cups(2)],
      }),
      { at: at(8), ...fromDistributor('simel.CUPS', { created: daysAgo(now, 8) }, points) },
      ...[5, 4, 3, 2].map((ago) => ({
        at: at(ago - 1),
        ...measures(now, ago, (day) => [...hoursOf(1, day), ...hoursOf(2, day)]),
      })),
    ].sort((a, b) => a.at.localeCompare(b.at));
  },
  arrivals: (now) => [
    measures(now, 1, (day) => hoursOf(1, day)),
    measures(
      now,
      1,
      (day) => hoursOf(2, day).map((hour, index) => (index === 6 ? { ...hour, activeIn: -4 } : hour)),
      1,
    ),
    measures(now, 1, (day) => hoursOf(3, day), 2),
  ],
};
