import type { DataRecord } from '../../../model/document.js';
import { children, flag } from '../../../model/values.js';
import type { Complaint } from '../findings.js';
import type { Assessment } from '../register/store.js';
import type { FieldCheck } from './field-checks.js';
import type { Rental } from './rental.js';
import { FLOOR_CHECKS, GROUP_CHECKS, outsideStructure, VALUATION_CHECKS } from './validations.js';

/** What a record of one of the rental formats does to an assessment's rental record. */
export interface RentalChange {
  format: string;
  /** It makes the rental record, where a floor or a group needs one to be there. */
  creates: boolean;
  /** The fields that tell its records of one assessment apart. */
  key: string[];
  complaints(record: DataRecord, holder: Assessment): (Complaint | undefined)[];
  applied(record: DataRecord, rental: Rental): Rental;
}

export function identityOf(record: DataRecord, key: string[]): string {
  return key.map((field) => String(record[field] ?? '').toUpperCase()).join('\t');
}

function own({ assessment, period, remove, floors, groups, ...fields }: DataRecord): DataRecord {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));
}

function checked(record: DataRecord, checks: FieldCheck[]): (Complaint | undefined)[] {
  return flag(record, 'remove') ? [] : checks.map((check) => check(record));
}

function floorComplaints(floor: DataRecord, holder: Assessment): (Complaint | undefined)[] {
  return checked(floor, [...FLOOR_CHECKS, () => outsideStructure(floor, holder)]);
}

/** The list with this item in place of the one of its key. */
function placed(items: DataRecord[], record: DataRecord, key: string[]): DataRecord[] {
  const at = items.findIndex((item) => identityOf(item, key) === identityOf(record, key));
  return items.toSpliced(at < 0 ? items.length : at, 1, ...(flag(record, 'remove') ? [] : [own(record)]));
}

const FLOOR_KEY = ['floor', 'usage'];
const GROUP_KEY = ['unitType'];

export const RENTAL_CHANGES: RentalChange[] = [
  {
    format: 'pathway.rental-valuations',
    creates: true,
    key: [],
    complaints: (record) => checked(record, VALUATION_CHECKS),
    applied: (record, rental) => ({ ...rental, fields: own(record) }),
  },
  {
    format: 'pathway.rental-floors',
    creates: false,
    key: FLOOR_KEY,
    complaints: floorComplaints,
    applied: (record, rental) => ({ ...rental, floors: placed(rental.floors, record, FLOOR_KEY) }),
  },
  {
    format: 'pathway.rental-groups',
    creates: false,
    key: GROUP_KEY,
    complaints: (record) => checked(record, GROUP_CHECKS),
    applied: (record, rental) => ({ ...rental, groups: placed(rental.groups, record, GROUP_KEY) }),
  },
  {
    format: 'pathway.rentals',
    creates: true,
    key: [],
    complaints: (record, holder) => [
      ...checked(record, VALUATION_CHECKS),
      ...children(record, 'floors').flatMap((floor) => floorComplaints(floor, holder)),
      ...children(record, 'groups').flatMap((group) => checked(group, GROUP_CHECKS)),
    ],
    applied: (record, rental) => ({
      ...rental,
      fields: own(record),
      floors: children(record, 'floors').map(own),
      groups: children(record, 'groups').map(own),
    }),
  },
];
