import type { SliceRow } from './facts.js';

export const OFFTAKE = 'E17';
export const INJECTION = 'E18';
export type Direction = typeof OFFTAKE | typeof INJECTION;

export const TIMES_OF_USE = ['HI', 'LO'] as const;
export type TimeOfUse = (typeof TIMES_OF_USE)[number];

/** The register that counts a direction each quarter hour. */
export const CONTINUOUS = { [OFFTAKE]: 'A+', [INJECTION]: 'A-' } as const;

export type DailyRegister = `${(typeof CONTINUOUS)[Direction]}${TimeOfUse}`;

export function dailyRegister(direction: Direction, timeOfUse: TimeOfUse): DailyRegister {
  return `${CONTINUOUS[direction]}${timeOfUse}`;
}

export function dailyRegisters(directions: readonly Direction[]): DailyRegister[] {
  return directions.flatMap((direction) => TIMES_OF_USE.map((timeOfUse) => dailyRegister(direction, timeOfUse)));
}

export const DAILY_REGISTERS = dailyRegisters([OFFTAKE, INJECTION]);

export function directionOf(register: string): Direction {
  return register.startsWith(CONTINUOUS[INJECTION]) ? INJECTION : OFFTAKE;
}

/** The directions that are measured, the access point's own first. */
export function directionsOf({ direction, production }: SliceRow): Direction[] {
  if (direction === INJECTION) return [INJECTION];
  return production ? [OFFTAKE, INJECTION] : [OFFTAKE];
}

export function isElectricity({ energy }: SliceRow): boolean {
  return energy === 'electricity';
}

export function isSmart({ smart }: SliceRow): boolean {
  return smart === 1;
}

/** One meter, or two with an electric vehicle; no compensation; and a load profile that has an R twin. */
export function isSimple({ meters, ev, compensation, slp }: SliceRow): boolean {
  return (meters === 1 || (meters === 2 && ev === 1)) && !compensation && /^[SR][12][12]$/.test(slp);
}

export function allowsQuarterHours(row: SliceRow): boolean {
  return isElectricity(row) && isSmart(row) && isSimple(row);
}
