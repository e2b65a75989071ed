import { Big, type Decimal } from '../../../model/decimal.js';
import type { DataRecord, Entry } from '../../../model/document.js';
import { overlaps } from '../../../model/period.js';
import type { Ledger } from '../../../store/ledger.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { Refused, refuses } from '../../refused.js';
import { loadCalendar, periodOfMonth } from '../calendar/calendar.js';
import type { SimelConfig } from '../config.js';
import { FILE } from '../findings.js';
import { tenuresOf } from '../inventory/store.js';
import type { Tenure } from '../inventory/subjects.js';
import { monthlyEnergy } from '../measures/energy.js';
import { loadParticipants } from '../participants/store.js';
import { isAdmitted } from './admission.js';
import { absentParticipant, coversWholeMonth, isDate, isSame, partiesAreNamed } from './claims.js';
import type { Family } from './families.js';
import { OBJECTIONS, WORDED } from './findings.js';
import { type Claim, mattersOf, type Objection, type ObjectionKind } from './objection.js';
import { claimOf, type Heading, headingOf, idOf, secondRetailerOf, subjectOf } from './records.js';
import { lastObjectionNumber, objectionsAbout, saveObjections } from './store.js';
import { canBeWrittenAgain } from './writable.js';

interface Lodged {
  kind: ObjectionKind;
  claim: Claim;
  values: DataRecord;
  /** The subject's periods that reach into the month. */
  tenures: Tenure[];
  /** Our total for the month, in kWh. */
  energy: Decimal;
  earlier: Objection[];
}

function subjectIsDistributors({ claim, tenures }: Lodged): Refused | undefined {
  if (tenures.length === 0 || tenures.some(({ distributor }) => distributor === claim.distributor)) return undefined;
  const message = `The point is not distributor ${claim.distributor}'s in ${claim.month}. Name its own distributor in the file's name.`;
  return new Refused(FILE.wrongSender, message, { field: 'cups' });
}

function subjectIsInForce({ claim, tenures }: Lodged): Refused | undefined {
  if (claim.reason.startsWith('0') || tenures.some(({ retailer }) => retailer === claim.retailer)) return undefined;
  const message = `The ${claim.scope} is not in force for retailer ${claim.retailer} in ${claim.month}. To object to that, give a reason 0XX.`;
  return new Refused(WORDED.notInForce, message, { field: 'reason' });
}

function proposalSuitsReason({ claim }: Lodged): Refused | undefined {
  if (!isDate(claim.proposed) || mattersOf(claim).includes('inventory')) return undefined;
  const message = `Reason ${claim.reason} does not concern the inventory. Propose energy in kWh.`;
  return new Refused(OBJECTIONS.dateForEnergy, message, { field: 'proposed' });
}

function isNew({ kind, claim, earlier }: Lodged): Refused | undefined {
  const twin = earlier.find((other) => isSame(other, kind, claim));
  return twin && new Refused(OBJECTIONS.duplicate, `This ${kind} is already loaded as ${twin.id}. Leave it out.`);
}

/** Files give whole kWh, so a difference of less than one is only rounding. */
function publishedIsOurs({ claim, energy }: Lodged): Refused | undefined {
  if (claim.published === null || new Big(claim.published).minus(energy).abs().lt(1)) return undefined;
  const message = `The concentrator has ${energy} kWh for ${claim.month}, not ${claim.published}. Check the value against the last publication.`;
  return new Refused(OBJECTIONS.publishedDiffers, message, { field: 'published' });
}

const CHECKS: ((lodged: Lodged) => Refused | undefined)[] = [
  canBeWrittenAgain,
  coversWholeMonth,
  partiesAreNamed,
  subjectIsDistributors,
  subjectIsInForce,
  proposalSuitsReason,
  isNew,
  publishedIsOurs,
];

/** Reads what the ledger knows of one batch's subjects, and gives the facts about each of its records. */
async function factsAbout(
  ledger: Ledger,
  heading: Heading,
  entries: Entry[],
): Promise<(entry: Entry) => Omit<Lodged, 'kind'>> {
  const { scope, month } = heading;
  const keyOf = ({ values }: Entry): string => idOf(scope, values);
  const tenures = await tenuresOf(ledger, scope, entries.map(keyOf));
  const energies = await monthlyEnergy(ledger, scope, entries.map(keyOf), heading);
  const subjects = entries.map(({ values }) => subjectOf(scope, values));
  const objections = await objectionsAbout(ledger, subjects);
  return (entry) => {
    const claim = claimOf(heading, entry.values);
    return {
      claim,
      values: entry.values,
      tenures: (tenures.get(keyOf(entry)) ?? []).filter((tenure) => overlaps(tenure, periodOfMonth(month))),
      energy: energies.get(keyOf(entry)) ?? '0',
      earlier: objections.get(claim.subject) ?? [],
    };
  };
}

async function lodge(file: IncomingFile, ledger: Ledger, family: Family, kind: ObjectionKind): Promise<void> {
  const heading = headingOf(family.scope, file.header);
  const { month, distributor, retailer } = heading;
  // Only the distributor can bring in a second retailer.
  const secondRetailer = kind === 'self-objection' ? secondRetailerOf(file.header, retailer) : null;
  const absent = absentParticipant(await loadParticipants(ledger), month, [
    ['distributor', distributor],
    ['retailer', retailer],
    ['retailer', secondRetailer],
  ]);
  if (absent && file.findings.file(absent.kind, absent.message)) return;

  const prefix = [family.prefix, retailer, distributor, month.replace('-', '')].join('_');
  const fresh = { kind, secondRetailer, receivedAt: file.receivedAt, file: file.id, acknowledged: false };
  let number = await lastObjectionNumber(ledger, heading);
  for await (const entries of file.batches()) {
    const factsOf = await factsAbout(ledger, heading, entries);
    const loaded: Objection[] = [];
    for (const entry of entries) {
      const lodged = { ...factsOf(entry), kind };
      const found = CHECKS.map((check) => check(lodged));
      if (refuses(file.findings, entry, found)) continue;
      number += 1;
      const id = `${prefix}_${String(number).padStart(4, '0')}`;
      const objection = { ...lodged.claim, ...fresh, id, answer: null, review: null, allowed: null };
      lodged.earlier.push(objection);
      loaded.push(objection);
    }
    await saveObjections(ledger, loaded);
  }
}

/** Takes pre-objections, self-objections or objections, and gives each its id. */
export function lodgingHandler(family: Family, kind: ObjectionKind): Handler<SimelConfig> {
  return {
    id: `simel.${family.lodging[kind]}`,
    role: 'operator',
    async apply(file, context) {
      const calendar = await loadCalendar(context);
      const arrival = { ...headingOf(family.scope, file.header), step: kind, at: file.receivedAt, calendar };
      if (isAdmitted(file, arrival)) await lodge(file, context.ledger, family, kind);
    },
  };
}
