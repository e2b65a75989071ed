import { headerOf } from '../../../codecs/edifact/envelope.js';
import type { DataRecord, Entry } from '../../../model/document.js';
import { quoted } from '../../../model/finding.js';
import { children, optionalText, text } from '../../../model/values.js';
import type { IncomingFile } from '../../handler.js';
import type { UmigContext } from '../config.js';
import { INTERCHANGE } from './findings.js';
import { senderOf } from './parties.js';
import { noteRefused, wasRefused } from './store.js';

export const CONTRL = 'edifact.CONTRL';
export const APERAK = 'umig.APERAK';

/** What a CONTRL or an APERAK says of a file that we sent. */
export interface Answer {
  file: number;
  reference: string;
  outcome: 'acknowledged' | 'refused';
  /** The one transaction that an APERAK refuses. */
  transactionId: string | null;
  reason: string | null;
}

export type Listener = (answer: Answer) => Promise<void>;

const REJECTING_ACTIONS = ['3', '4', '6'];

/** Each level of a CONTRL that is rejected, in words. */
function rejections(level: DataRecord, subject: string): string[] {
  const errors = children(level, 'segments').flatMap((segment) =>
    [segment, ...children(segment, 'elements')]
      .filter(({ error }) => error)
      .map(({ error }) => `error ${error} in segment ${segment.position}`),
  );
  const causes = [...(level.error ? [`error ${level.error}`] : []), ...errors].join(', ');
  return [
    ...(REJECTING_ACTIONS.includes(text(level, 'action')) ? [`${subject} rejected${causes && `: ${causes}`}`] : []),
    ...children(level, 'groups').flatMap((group) => rejections(group, `group ${group.reference}`)),
    ...children(level, 'messages').flatMap((message) => rejections(message, `message ${message.reference}`)),
  ];
}

const REJECTIONS_SHOWN = 5;

function contrlAnswer(record: DataRecord): Omit<Answer, 'file'> {
  const reason = rejections(record, 'interchange').slice(0, REJECTIONS_SHOWN).join('; ') || null;
  return {
    reference: text(record, 'interchange'),
    outcome: reason ? 'refused' : 'acknowledged',
    transactionId: null,
    reason,
  };
}

function aperakAnswer(record: DataRecord, header: DataRecord): Omit<Answer, 'file'> {
  const reason = optionalText(record, 'reason') ?? `error ${text(record, 'code')}`;
  const transactionId = optionalText(record, 'transactionId');
  return { reference: text(header, 'answers'), outcome: 'refused', transactionId, reason };
}

/** Marks the file of ours that a record of a CONTRL or an APERAK answers. */
export async function hear(
  entry: Entry,
  format: string,
  file: IncomingFile,
  context: UmigContext,
  listener: Listener | undefined,
): Promise<void> {
  const { values } = entry;
  const answer = format === CONTRL ? contrlAnswer(values) : aperakAnswer(values, headerOf(file.header, values));
  const { reference, outcome, transactionId, reason } = answer;
  const key = { party: senderOf(file, entry), reference };
  // A CONTRL that comes after an APERAK does not undo it.
  if (outcome === 'acknowledged' && (await wasRefused(context.ledger, key))) return;
  const ours = format !== CONTRL || values.sender === context.config.id;
  const detail = [transactionId, reason].filter(Boolean).join(': ');
  const id = ours ? await context.answered(reference, outcome, detail) : undefined;
  if (id === undefined) {
    const message = `No file that awaits an answer from this partner has the reference ${quoted(reference)}.`;
    file.findings.record(entry, INTERCHANGE.unknownFile, message);
    return;
  }
  if (outcome === 'refused') await noteRefused(context.ledger, key);
  await listener?.({ ...answer, file: id });
}
