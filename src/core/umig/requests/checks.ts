import { addDays, type Day, type Instant } from '../../../model/time.js';
import { WorkingDays } from '../../../model/working-days.js';
import { BRUSSELS, type UmigConfig } from '../config.js';
import { isElectricity, isSimple, isSmart } from '../points/configuration.js';
import { ACTIVATION_ON_SWITCH, activates, type RequestRow, type SliceRow, type SwitchRow } from '../points/facts.js';
import { isMeasured, type Point } from '../points/point.js';
import { REASONS } from './reasons.js';

const NOTICE_IN_WORKING_DAYS = 4;

/** The first validity date that a request received at this time may have. */
export function earliestDate(receivedAt: Instant, { holidays }: UmigConfig): Day {
  return new WorkingDays('BE', holidays).after(BRUSSELS.dayOf(receivedAt), NOTICE_IN_WORKING_DAYS);
}

export interface Case {
  request: RequestRow;
  /** The access point as it would be without the open requests for that date. */
  point: Point;
  /** The other open requests for that date. */
  rivals: readonly RequestRow[];
  earliest: Day;
}

type Check = readonly [passes: (hearing: Case) => boolean, reason: string];

function configured(passes: (row: SliceRow) => boolean): Check[0] {
  return ({ point, request }) => passes(point.configurationOn(request.validFrom));
}

function runningSwitches({ facts }: Point): SwitchRow[] {
  return facts.switches.filter(({ status, supplier }) => status === 'running' && supplier !== null);
}

function suppliesOnTheDate({ point, request }: Case): boolean {
  return point.on(request.validFrom)?.contract.supplier === request.supplier;
}

/** Without any running switch there is no requester to compare with, and the next check says so. */
function requestedTheSwitch({ point, request }: Case): boolean {
  const running = runningSwitches(point);
  const onTheDate = running.filter(({ date }) => date === request.validFrom);
  const meant = onTheDate.length > 0 ? onTheDate : running;
  return meant.length === 0 || meant.some(({ supplier }) => supplier === request.supplier);
}

function isOnTheSwitchDate(hearing: Case): boolean {
  const { point, request } = hearing;
  return runningSwitches(point).some(({ date }) => date === request.validFrom) && suppliesOnTheDate(hearing);
}

/** An SR4 for an access point that has quarter-hour values up to the switch. */
export function continues({ point, request }: Case): boolean {
  return request.code === ACTIVATION_ON_SWITCH && (point.on(addDays(request.validFrom, -1))?.active ?? false);
}

export function givesNotice({ request, earliest }: Case): boolean {
  return request.validFrom >= earliest;
}

function isActiveOnTheDate({ point, request }: Case): boolean {
  return isMeasured(point.on(request.validFrom));
}

function isTheOnlyOne({ request, rivals }: Case): boolean {
  return !rivals.some((rival) => rival.supplier === request.supplier && activates(rival) === activates(request));
}

const CONFIGURATION: Check[] = [
  [configured(isElectricity), REASONS.notElectricity],
  [configured(isSmart), REASONS.notSmart],
  [configured(isSimple), REASONS.notSimple],
];

const ACTIVATION: Check[] = [
  ...CONFIGURATION,
  [suppliesOnTheDate, REASONS.activationByOther],
  [givesNotice, REASONS.shortNotice],
  [(hearing) => !isActiveOnTheDate(hearing), REASONS.alreadyActivated],
  [isTheOnlyOne, REASONS.identical],
];

const ACTIVATION_ON_SWITCH_DATE: Check[] = [
  ...CONFIGURATION,
  [requestedTheSwitch, REASONS.activationByOther],
  [isOnTheSwitchDate, REASONS.noScenario],
  [(hearing) => continues(hearing) || givesNotice(hearing), REASONS.shortNotice],
  [(hearing) => !isActiveOnTheDate(hearing), REASONS.alreadyActivated],
  [isTheOnlyOne, REASONS.identical],
];

const DEACTIVATION: Check[] = [
  [suppliesOnTheDate, REASONS.deactivationByOther],
  [givesNotice, REASONS.shortNotice],
  [isActiveOnTheDate, REASONS.alreadyDeactivated],
  [isTheOnlyOne, REASONS.identical],
];

function checksOf(request: RequestRow): Check[] {
  if (!activates(request)) return DEACTIVATION;
  return request.code === ACTIVATION_ON_SWITCH ? ACTIVATION_ON_SWITCH_DATE : ACTIVATION;
}

/** The reason of the first check that fails. */
export function objectionTo(hearing: Case): string | undefined {
  return checksOf(hearing.request).find(([passes]) => !passes(hearing))?.[1];
}
