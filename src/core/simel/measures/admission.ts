import { contains } from '../../../model/period.js';
import { Refused } from '../../refused.js';
import { FILE, INVENTORY, MEASURES } from '../findings.js';
import type { Holding } from '../inventory/subjects.js';
import type { ClosureCheck } from '../objections/gate.js';
import type { Participants } from '../participants/store.js';
import type { Run } from './runs.js';

/** What a file's measures are held against. */
export interface Admission {
  /** The parties in the file's name. */
  distributor: string;
  retailer: string | null;
  participants: Participants;
  /** The field that names the subject, and the file that registers it. */
  field: string;
  registeredBy: string;
}

type Check = (holding: Holding, admission: Admission, run: Run) => Refused | undefined;

const senderOwnsIt: Check = (holding, { distributor, field }) => {
  if (holding.distributor === distributor) return undefined;
  return new Refused(FILE.wrongSender, `It is not distributor ${distributor}'s on that day. Leave it out.`, { field });
};

const retailerIsNamed: Check = (holding, { retailer, field }) => {
  if (holding.retailer === (retailer ?? holding.retailer)) return undefined;
  const message = `It is retailer ${holding.retailer}'s on that day, and the file is for ${retailer}. Send it in that retailer's file.`;
  return new Refused(INVENTORY.wrongRetailer, message, { field });
};

const retailerIsValid: Check = ({ retailer }, { participants, field }, { span }) => {
  const validity = participants.validityOf('retailer', retailer);
  if (validity && contains(validity, span.from)) return undefined;
  const message = `Its retailer, ${retailer}, is not valid on that day. Send the change of retailer first.`;
  return new Refused(MEASURES.retailerNotValid, message, { field });
};

const CHECKS = [senderOwnsIt, retailerIsNamed, retailerIsValid];

/** What stands against a run of measures, given the period that its subject is in on that day. */
export function refusalsOf(
  run: Run,
  holding: Holding | undefined,
  admission: Admission,
  closure: ClosureCheck,
): Refused[] {
  if (holding) {
    const closed = closure({
      matter: 'measures',
      subject: run.subject,
      period: run.span,
      distributor: holding.distributor,
      retailers: [holding.retailer],
    });
    return [...CHECKS.map((check) => check(holding, admission, run)), closed].filter((found) => found !== undefined);
  }
  const message = `${run.subject} is not in force on ${run.day}. Register it with ${admission.registeredBy} first, then replay this file.`;
  return [new Refused(MEASURES.notInForce, message, { field: admission.field })];
}

/** Finds the first of a record's energies that is above a threshold. */
export function overflowCheck(
  energies: readonly string[],
  most: number,
  unit: string,
): (values: Readonly<Record<string, unknown>>) => Refused | undefined {
  // A shorter number cannot be above it, and need not be parsed.
  const digits = String(Math.floor(most)).length;
  return (values) => {
    for (const field of energies) {
      const value = values[field];
      if (typeof value !== 'string' || value.length < digits || Math.abs(Number(value)) <= most) continue;
      return new Refused(MEASURES.overflow, `${field} is above ${most}. Check that it is in ${unit}.`, { field });
    }
    return undefined;
  };
}
