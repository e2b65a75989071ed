import { gs1Digit } from '../../model/check-digits.js';
import { addDays, type Day, eachDay, type Instant } from '../../model/time.js';
import type { Demo, DemoFile } from '../demo.js';
import { BRUSSELS, umigConfig } from './config.js';
import { quartersOf, timesOfUse } from './measures/calendar.js';
import { kWhOf, type Wh } from './measures/energy.js';

const withDigit = (digits: string): string => digits + gs1Digit(digits);
const eanOf = (number: number): string => withDigit(`5499999${String(number).padStart(10, '0')}`);

const GRID = withDigit('549999900000');
const SUPPLIER = withDigit('549999900090');
const RIVAL = withDigit('549999900091');
const CONFIG = { role: 'operator', id: GRID };
const [HOME, SOLAR, SILENT, COMPENSATED] = [eanOf(1), eanOf(2), eanOf(3), eanOf(4)];

function table(format: string, ...lines: string[]): DemoFile {
  return { file: { name: `${format}.csv`, content: `${lines.join('\n')}\n` } };
}

function request(reference: string, code: string, ean: string, validFrom: Day, at: Instant): DemoFile {
  const digits = at.replace(/\D/g, '');
  const written = { date: digits.slice(2, 8), time: digits.slice(8, 12), documentTime: `${at.slice(0, 16)}:00Z` };
  const header = { sender: SUPPLIER, recipient: GRID, reference, ...written, acknowledge: '1' };
  const records = [{ id: reference, code, ean, validFrom, supplier: SUPPLIER }];
  return {
    from: 'flanders-supply',
    file: { format: 'umig.rectification-request', name: `${reference}.edi`, header, records },
  };
}

/** A household takes most in the evening, and its panels give most at noon. */
function usage(register: string, quarter: number, day: Day): Wh {
  const bell = (peak: number, width: number): number => Math.exp(-(((quarter - peak) / width) ** 2));
  const ripple = (quarter * 37 + Number(day.slice(8)) * 11) % 25;
  return Math.round(register === 'A-' ? 600 * bell(52, 11) : 60 + ripple + 180 * bell(30, 4) + 420 * bell(76, 8));
}

/** The indexes of some days. The quarter hours for which `isLost` holds are left out. */
function indexesOf(
  ean: string,
  register: string,
  days: Day[],
  isLost: (day: Day, quarter: number) => boolean,
): string[] {
  const { highHours } = umigConfig.parse(CONFIG);
  const shown = { HI: 2_400_000, LO: 1_900_000 };
  const rows: string[] = [];
  for (const day of days) {
    const midnight = BRUSSELS.startOf(day);
    rows.push(
      `${ean},${register}HI,${midnight},${kWhOf(shown.HI)}`,
      `${ean},${register}LO,${midnight},${kWhOf(shown.LO)}`,
    );
    for (const [quarter, timeOfUse] of timesOfUse(day, highHours).entries()) {
      const due = (day !== days.at(-1) || quarter === 0) && !isLost(day, quarter);
      if (due) rows.push(`${ean},${register},${quartersOf(day)[quarter]?.start},${kWhOf(shown.HI + shown.LO)}`);
      shown[timeOfUse] += usage(register, quarter, day);
    }
  }
  return rows;
}

export const demo: Demo = {
  config: CONFIG,
  partners: { 'flanders-supply': { ids: { umig: SUPPLIER } }, 'flanders-rival': { ids: { umig: RIVAL } } },
  history(now) {
    const day = (offset: number): Day => addDays(BRUSSELS.dayOf(now), offset);
    const at = (offset: number, time = '09:00'): Instant => BRUSSELS.at(day(offset), time);
    const days = [...eachDay(day(-6), day(0))];
    const points = table(
      'umig.access-points',
      'ean,energy,smart,meters,compensation,production,dials,slp,supplier,from,annualVolume',
      `${HOME},electricity,yes,1,no,no,5,S21,${SUPPLIER},${day(-60)},3500`,
      `${SOLAR},electricity,yes,1,no,yes,5,R22,${SUPPLIER},${day(-6)},900`,
      `${SILENT},electricity,yes,1,no,no,5,R11,${RIVAL},${day(-4)},12000`,
      `${COMPENSATED},electricity,yes,1,yes,yes,5,S21,${SUPPLIER},${day(-60)},400`,
    );
    const indexes = table(
      'umig.indexes',
      'ean,register,time,value',
      ...indexesOf(HOME, 'A+', days, (when, quarter) => when === day(-2) && quarter > 64 && quarter < 84),
      ...['A+', 'A-'].flatMap((register) => indexesOf(SOLAR, register, days, () => false)),
    );
    return [
      { at: at(-20), ...points },
      { at: at(-20), ...table('umig.tariff-changes', 'date,tariff', `${day(-3)},Example tariff`) },
      { at: at(-18), ...request('DEMO1', 'SR3', HOME, day(-4), at(-18)) },
      { at: at(-4), dueWork: true },
      { at: at(-2), ...table('umig.switches', 'ean,date,supplier', `${SOLAR},${day(20)},${RIVAL}`) },
      { at: at(-1, '03:00'), ...indexes },
      { at: at(-1, '23:00'), dueWork: true },
    ];
  },
  arrivals(now) {
    const date = addDays(BRUSSELS.dayOf(now), 14);
    return [request('DEMO2', 'SR3', COMPENSATED, date, now), request('DEMO3', 'SR1', HOME, date, now)];
  },
};
