import { Big, type Decimal } from '../../../../model/decimal.js';
import type { FindingKind } from '../../../../model/finding.js';
import { overlaps, type Period } from '../../../../model/period.js';
import { HOUR, millisecondsOf } from '../../../../model/time.js';
import { BRUSSELS } from '../../config.js';
import { INDEXES } from '../../findings.js';
import { type Direction, directionsOf, INJECTION } from '../../points/configuration.js';
import type { SliceRow } from '../../points/facts.js';
import type { Point } from '../../points/point.js';
import { kWhOf, type Wh } from '../energy.js';

/** What a register counted between two measured daily indexes. */
export interface Usage extends Period {
  to: string;
  direction: Direction;
  energy: Wh;
}

export type Objection = readonly [kind: FindingKind, message: string];

/** `rows` are the configurations that the access point had meanwhile. Any one of them may explain the usage. */
type Check = (usage: Usage, rows: readonly SliceRow[]) => Objection | undefined;

function shown({ energy, from }: Usage): string {
  return `The meter shows ${kWhOf(energy)} kWh since ${from}`;
}

const unauthorisedUsage: Check = (usage, rows) => {
  if (rows.some(({ connected }) => connected)) return undefined;
  return [INDEXES.unauthorised, `${shown(usage)}, while it was disconnected. Have the connection inspected.`];
};

const corruptUsage: Check = (usage, rows) => {
  if (usage.direction !== INJECTION || rows.some((row) => directionsOf(row).includes(INJECTION))) return undefined;
  return [
    INDEXES.corrupt,
    `${shown(usage)} as injection, but no local production is declared. Check the access point.`,
  ];
};

const highUsage: Check = (usage, rows) => {
  const hours = (millisecondsOf(BRUSSELS.startOf(usage.to)) - millisecondsOf(BRUSSELS.startOf(usage.from))) / HOUR;
  const allows = (kW: Decimal | null): boolean => kW === null || new Big(kW).times(hours).gte(kWhOf(usage.energy));
  const injects = usage.direction === INJECTION;
  if (rows.some((row) => allows(injects ? row.productionPower : row.power))) return undefined;
  const source = injects ? 'local production' : 'connection';
  return [INDEXES.high, `${shown(usage)}, more than the ${source} can deliver. Check the index and the power.`];
};

const CHECKS = [unauthorisedUsage, corruptUsage, highUsage];

export function objectionsTo(usage: Usage, point: Point): Objection[] {
  const rows = point.slices.filter((slice) => overlaps(slice, usage)).map(({ row }) => row);
  if (usage.energy === 0 || rows.length === 0) return [];
  return CHECKS.map((check) => check(usage, rows)).filter((objection) => objection !== undefined);
}
