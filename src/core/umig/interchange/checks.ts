import type { InterchangeOutline } from '../../../codecs/edifact/outline.js';
import { type FindingKind, quoted } from '../../../model/finding.js';
import { optionalText } from '../../../model/values.js';
import { actsFor, type IncomingFile } from '../../handler.js';
import type { UmigContext } from '../config.js';
import { INTERCHANGE } from './findings.js';
import { fileReceivedAs, type InterchangeKey } from './store.js';

/** Why an interchange is refused, with the code and the element of UNB that CONTRL gives for it. */
export interface Objection {
  kind: FindingKind;
  message: string;
  contrl: string;
  element: number;
}

type Check = (
  interchange: InterchangeOutline,
  file: IncomingFile,
  context: UmigContext,
) => Objection | undefined | Promise<Objection | undefined>;

export function keyOf({ header, reference }: InterchangeOutline): InterchangeKey {
  return { party: optionalText(header, 'sender') ?? '', reference };
}

export function isAddressed({ header }: InterchangeOutline): boolean {
  return Boolean(header.sender && header.recipient && header.reference);
}

const namesItsParties: Check = (interchange) => {
  // On the wire that is a fault of syntax; only a document in another form gets this far.
  if (isAddressed(interchange)) return undefined;
  const message = 'The header needs a sender, a recipient and a reference. To send a file of our own, give it a route.';
  return { kind: INTERCHANGE.unaddressed, message, contrl: '13', element: 3 };
};

const comesFromPartner: Check = (interchange, { sender }) => {
  const { party } = keyOf(interchange);
  if (actsFor(sender, party)) return undefined;
  const who = sender.parties.join(' or ') || 'no UMIG party';
  const message = `The sender is ${quoted(party)}, but ${sender.partner} is ${who}. A party must send its own files.`;
  return { kind: INTERCHANGE.wrongSender, message, contrl: '23', element: 3 };
};

const isForUs: Check = ({ header }, _file, { config }) => {
  if (header.recipient === config.id) return undefined;
  const message = `The recipient is ${quoted(String(header.recipient))}, but we are ${config.id}. Send it to that party.`;
  return { kind: INTERCHANGE.wrongRecipient, message, contrl: '7', element: 4 };
};

const isNew: Check = async (interchange, { id }, { ledger }) => {
  const earlier = await fileReceivedAs(ledger, keyOf(interchange));
  if (earlier === undefined || earlier === id) return undefined;
  const message = `File ${earlier} was loaded under the reference ${quoted(interchange.reference)}. If this is another interchange, give it a new one.`;
  return { kind: INTERCHANGE.repeated, message, contrl: '26', element: 6 };
};

const CHECKS: Check[] = [namesItsParties, comesFromPartner, isForUs, isNew];

export async function objectionTo(...subject: Parameters<Check>): Promise<Objection | undefined> {
  for (const check of CHECKS) {
    const objection = await check(...subject);
    if (objection) return objection;
  }
  return undefined;
}
