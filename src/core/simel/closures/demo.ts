import type { DataRecord } from '../../../model/document.js';
import { addDays, type Day, type Instant, monthOf } from '../../../model/time.js';
import type { DemoFile, DemoStep } from '../../demo.js';
import { MADRID } from '../config.js';
import { slotsOf, spanOf } from '../measures/hours.js';

/** Long enough ago to be finally closed. */
export const CLOSED_DAYS_AGO = 390;

export interface Household {
  distributor: string;
  retailer: string;
  cups: string;
  fromDistributor(format: string, header: DataRecord, records: DataRecord[]): DemoFile;
}

/** Asleep, out at work, and at home in the evening. */
function wattHoursAt(hour: number): number {
  if (hour < 7) return 1000;
  return hour < 18 ? 2000 : 4000;
}

/**
 * One household, alone in its aggregation for a day. Two of the aggregation's hours never come and are estimated,
 * the month goes through its closures, and a remainder is billed afterwards.
 */
export function closedMonthSteps(now: Instant, { cups, fromDistributor, ...parties }: Household): DemoStep[] {
  const day = addDays(MADRID.dayOf(now), -CLOSED_DAYS_AGO);
  const [sent, lately] = [addDays(day, 1), addDays(MADRID.dayOf(now), -10)];
  const step = (created: Day, format: string, records: DataRecord[]): DemoStep => ({
    at: MADRID.at(created, '09:00'),
    ...fromDistributor(format, { retailer: parties.retailer, month: monthOf(day), created }, records),
  });
  const aggregation = { ...parties, voltage: 'E0', tariff: '2A', timeBands: 'E1', pointType: '5', province: 'S' };
  const inForce = { ...aggregation, ...spanOf(day) };
  const hours = slotsOf(day).map(({ start, index }) => ({ start, energy: wattHoursAt(index) / 1000 }));
  const total = hours.reduce((sum, { energy }) => sum + energy, 0);
  const curve = hours.map((hour) => ({ ...aggregation, ...hour, magnitude: 'AE', points: 1 }));
  const billed = hours.map(({ start, energy }) => ({ cups, start, activeIn: energy * 1000, method: '1', firm: true }));
  return [
    step(
      sent,
      'simel.AGCL',
      ['A', 'B'].map((operation) => ({ ...inForce, operation })),
    ),
    step(sent, 'simel.CUPS5', [{ ...inForce, cups, power: '9.2', remotelyManaged: true }]),
    step(sent, 'simel.F5D', billed),
    step(sent, 'simel.INMECL', [{ ...inForce, cups, activeIn: total, other4: 0 }]),
    step(sent, 'simel.MAGCL', curve.toSpliced(12, 2)),
    { at: MADRID.at(lately, '08:30'), dueWork: true },
    step(
      lately,
      'simel.RCLMAG',
      curve.slice(12, 14).map((hour) => ({ ...hour, energy: -1 })),
    ),
  ];
}
