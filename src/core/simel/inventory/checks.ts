import { covers, type Period } from '../../../model/period.js';
import { addMinutes } from '../../../model/time.js';
import { text } from '../../../model/values.js';
import type { Ledger } from '../../../store/ledger.js';
import type { IncomingFile } from '../../handler.js';
import { Refused } from '../../refused.js';
import { FILE, INVENTORY } from '../findings.js';
import { isMidnight } from '../measures/hours.js';
import { type Combination, loadCombinations, loadParticipants, type Participants } from '../participants/store.js';
import type { Tenure } from './subjects.js';

/** What every inventory record is held against. */
export interface Standing {
  /** The one in the file's name. */
  distributor: string;
  participants: Participants;
  combinations: Combination[];
}

export async function loadStanding(file: IncomingFile, ledger: Ledger): Promise<Standing> {
  return {
    distributor: text(file.header, 'distributor'),
    participants: await loadParticipants(ledger),
    combinations: await loadCombinations(ledger),
  };
}

export function isSendersOwn(tenure: Tenure, { distributor }: Standing): Refused | undefined {
  if (tenure.distributor === distributor) return undefined;
  const message = `It is distributor ${tenure.distributor}'s, and the file is ${distributor}'s. Only its distributor may send it.`;
  return new Refused(FILE.wrongSender, message, { field: 'distributor' });
}

export function startsAtMidnight(period: Period): Refused | undefined {
  const field = (['from', 'to'] as const).find((end) => period[end] !== null && !isMidnight(period[end]));
  const message = 'A validity starts and ends at 00:00:00. Correct the time.';
  return field && new Refused(INVENTORY.notMidnight, message, { field });
}

/** An open period is held only to its first day: it cannot know of an end that is still to come. */
function heldTo({ from, to }: Period): Period {
  return { from, to: to ?? addMinutes(from, 1) };
}

export function participantsAreValid(tenure: Tenure, { participants }: Standing): Refused | undefined {
  const field = (['distributor', 'retailer'] as const).find(
    (kind) => !participants.isValid(kind, tenure[kind], heldTo(tenure)),
  );
  if (!field) return undefined;
  const message = `${tenure[field]} is not a valid ${field} for that period. Correct the code, or load it in simel.participants.`;
  return new Refused(INVENTORY.unknownParticipant, message, { field });
}

/** Until the user has loaded some, every combination passes. */
export function combinationIsValid(tenure: Tenure, { combinations }: Standing): Refused | undefined {
  if (combinations.length === 0) return undefined;
  const { voltage, tariff, timeBands } = tenure;
  const same = combinations.filter(
    (valid) => valid.voltage === voltage && valid.tariff === tariff && valid.timeBands === timeBands,
  );
  if (covers(same, heldTo(tenure))) return undefined;
  const message = `${voltage}, ${tariff} and ${timeBands} are not a valid combination for that period. Correct them, or load them in simel.combinations.`;
  return new Refused(INVENTORY.combination, message, { field: 'tariff' });
}
