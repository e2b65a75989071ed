import {
  addDays,
  addMonths,
  type Day,
  eachDay,
  firstDayOf,
  type Instant,
  instantAt,
  monthOf,
  weekdayOf,
} from '../../model/time.js';
import type { Demo, DemoFile, DemoStep } from '../demo.js';
import { BELFAST } from './config.js';
import { halfHoursOf } from './intervals/half-hours.js';

const [BAKERY, HOUSE, LAMPS] = ['81999000011', '81999000022', '81999000033'];

/** The first day of the month `ago` months before this one. */
function monthStart(now: Instant, ago: number): Day {
  return firstDayOf(addMonths(monthOf(BELFAST.dayOf(now)), -ago));
}

function table(name: string, ...rows: string[]): DemoFile {
  return { file: { name: `made-up-duos-${name}.csv`, content: `${rows.join('\n')}\n` } };
}

/** A base load, and the ovens from early morning on working days. */
function bakeryKw(day: Day, index: number): number {
  const baking = weekdayOf(day) <= 5 && index >= 8 && index < 32;
  return 40 + (baking ? 110 : 0) + ((index * 7 + Number(day.slice(8)) * 3) % 17);
}

function bakeryRows(days: Iterable<Day>, extraKw = 0): string[] {
  const rows = [...days].flatMap((day) =>
    halfHoursOf(day).flatMap((start, index) => {
      const kW = bakeryKw(day, index) + extraKw;
      return [`${BAKERY},${instantAt(start)},kW,${kW}`, `${BAKERY},${instantAt(start)},kVAr,${Math.round(kW * 0.4)}`];
    }),
  );
  return ['mprn,start,unit,value', ...rows];
}

function statement(from: Day): DemoFile[] {
  const rates = [
    'DEMO1,unit,SMO,0.021,,',
    'DEMO1,unit,NT,0.004,,',
    'DEMO1,unit,EW,0.011,,',
    'DEMO1,standing,,28.5,month,',
    'DEMO1,capacity,SMO,1.25,month,',
    'DEMO1,reactive,SMO,0.0035,,0.33',
    'DEMO2,unit,UNR,0.032,,',
    'DEMO2,standing,,0.1,day,',
    'DEMO3,unit,UNMTRD,0.018,,',
    ...['DEMO1', 'DEMO2', 'DEMO3'].map((tariff) => `${tariff},pso,,0.003,,`),
  ];
  return [
    table(
      'bands',
      'tariff,band,months,days,from,to',
      'DEMO1,SMO,1-12,Mon-Fri,08:00,20:00',
      'DEMO1,NT,1-12,Mon-Sun,23:00,08:00',
      'DEMO1,EW,1-12,Mon-Sun,00:00,24:00',
    ),
    table('rates', 'from,tariff,charge,band,rate,per,threshold', ...rates.map((rate) => `${from},${rate}`)),
    table('prices', 'type,from,fieldwork,price', `SPECIAL-READ,${from},yes,18.5`, `KEYPAD-VEND,${from},no,0.045`),
  ];
}

/** The house is over-read in the first month, which the second month's bill puts right. */
function history(now: Instant): DemoStep[] {
  const [first, second, current] = [monthStart(now, 2), monthStart(now, 1), monthStart(now, 0)];
  const readings = (name: string, ...rows: [Day, number][]): DemoFile =>
    table(name, 'mprn,date,reading,type', ...rows.map(([date, value]) => `${HOUSE},${date},${value},scheduled`));
  const points = table(
    'meter-points',
    'mprn,kind,supplier,tariff,energised,voltage,mic,capacity,dailyKwh,from',
    `${BAKERY},interval,SU9,DEMO1,yes,LV,250,160,,${second}`,
    `${HOUSE},non-interval,SU9,DEMO2,yes,LV,12,,,${first}`,
    `${LAMPS},unmetered,SU9,DEMO3,yes,LV,,,14.5,${first}`,
  );
  const transactions = table(
    'transactions',
    'id,supplier,date,type,mprn,reference,quantity',
    `T1,SU9,${addDays(second, 9)},SPECIAL-READ,${HOUSE},REQ-55,1`,
    `T2,SU9,${addDays(current, -1)},KEYPAD-VEND,,,1200`,
  );
  const [early, late] = [BELFAST.startOf(second), BELFAST.startOf(current)];
  const month = monthOf(second);
  const before = [...statement(first), points, readings('readings', [first, 4200], [addDays(second, -1), 5410])];
  const after = [
    readings('readings-corrected', [addDays(second, -1), 4510], [addDays(current, -1), 4835]),
    table('intervals', ...bakeryRows(eachDay(second, current))),
    transactions,
  ];
  return [
    ...before.map((file) => ({ at: early, ...file })),
    { at: early, job: 'bill', input: { month: monthOf(first) } },
    ...after.map((file) => ({ at: late, ...file })),
    { at: late, job: 'pso-report', input: { month, run: 'D+4' } },
    ...['bill', 'bill-transactions', 'bill-pso'].map((job) => ({ at: late, job, input: { month } })),
  ];
}

export const demo: Demo = {
  config: { role: 'operator', id: 'NIE' },
  partners: { 'lagan-energy': { ids: { duos: 'SU9' } }, 'system-operator': { ids: { duos: 'SONI' } } },
  history,
  // A billed day is corrected, so that the last bill shows discrepancies until the next one.
  arrivals: (now) => [table('intervals-corrected', ...bakeryRows([addDays(monthStart(now, 1), 9)], 25))],
};
