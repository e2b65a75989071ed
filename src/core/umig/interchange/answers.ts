import { isSet } from '../../../codecs/edifact/envelope.js';
import { type InterchangeOutline, type MessageOutline, partOf } from '../../../codecs/edifact/outline.js';
import { digestOfJson } from '../../../model/digest.js';
import type { DataRecord } from '../../../model/document.js';
import type { Finding } from '../../../model/finding.js';
import type { IncomingFile, Refusal } from '../../handler.js';
import type { UmigContext } from '../config.js';
import { isAddressed, keyOf, type Objection } from './checks.js';
import { contrlFor, isContrl, isRejected, rejectsAny, sendable } from './contrl.js';
import { APERAK, CONTRL } from './heard.js';
import { sendInterchange } from './send.js';
import { lastAnswerTo, noteAnswer } from './store.js';

const LONGEST_REASON = 512;

interface Reply {
  format: string;
  header: DataRecord;
  records: DataRecord[];
}

/** An answer is never answered: two gateways would keep that up for ever. */
function isAnswer(message: MessageOutline): boolean {
  return isContrl(message) || message.identifier[0]?.toUpperCase() === 'APERAK';
}

/** Answers a file's interchanges: their syntax with CONTRL, and transactions that could not be used with APERAK. */
export class Answers {
  readonly #errorCodes = new Set<string>();
  /** The first error on each record, by its number, and on each message, by its references. */
  readonly #reasons = new Map<number | string, string>();

  constructor(
    private readonly file: IncomingFile,
    private readonly context: UmigContext,
  ) {
    file.findings.listen((finding) => this.#hear(finding));
  }

  async send(
    interchanges: InterchangeOutline[],
    objections: ReadonlyMap<InterchangeOutline, Objection>,
  ): Promise<void> {
    const { file, context } = this;
    // A fault that the configuration lowers has refused nothing.
    for (const part of interchanges.flatMap((one) => [one, ...one.groups, ...one.messages])) {
      if (part.faults.length > 0) part.faults = part.faults.filter(({ kind }) => this.#errorCodes.has(kind.code));
    }
    const unusable = await this.#unusable(interchanges, objections);
    const replies = interchanges
      .filter((interchange) => isAddressed(interchange))
      .flatMap((interchange) => this.#replies(interchange, objections.get(interchange), unusable.get(interchange)));
    if (replies.length === 0) return;

    // A replay that comes to the same answers does not send them again.
    const digest = digestOfJson(replies);
    if (file.replay && digest === (await lastAnswerTo(context.ledger, file.id))) return;
    await noteAnswer(context.ledger, file.id, digest);
    for (const { format, header, records } of replies) {
      const to = file.sender.staff ? { party: String(header.recipient) } : { partner: file.sender.partner };
      await sendInterchange(context, to, { format, header, batches: [records] });
    }
  }

  #hear({ severity, code, message, record, interchange, messageReference }: Finding): void {
    if (severity !== 'error') return;
    const subject = record ?? JSON.stringify([interchange, messageReference]);
    this.#errorCodes.add(code);
    if (!this.#reasons.has(subject)) this.#reasons.set(subject, message);
  }

  #replies(interchange: InterchangeOutline, objection: Objection | undefined, unusable: DataRecord[] = []): Reply[] {
    const { header: given, messages, reference } = interchange;
    if (messages.length > 0 && messages.every(isContrl)) return [];
    const header = {
      recipient: sendable(keyOf(interchange).party),
      recipientQualifier: sendable(given.senderQualifier),
      test: isSet(given.test) ? '1' : null,
    };
    const decision = { objection, fileRefused: this.file.findings.refusesFile };
    const replies: Reply[] = [];
    if (isSet(given.acknowledge) || rejectsAny(interchange, decision))
      replies.push({ format: CONTRL, header, records: [contrlFor(interchange, decision)] });
    if (unusable.length > 0)
      replies.push({ format: APERAK, header: { ...header, answers: sendable(reference) }, records: unusable });
    return replies;
  }

  /** The APERAK records for each interchange: its refused records that no CONTRL rejects. */
  async #unusable(
    interchanges: InterchangeOutline[],
    objections: ReadonlyMap<InterchangeOutline, Objection>,
  ): Promise<Map<InterchangeOutline, DataRecord[]>> {
    const unusable = new Map<InterchangeOutline, DataRecord[]>();
    if (this.file.findings.refusesFile) return unusable;
    for await (const refusals of this.file.refusals()) {
      for (const refusal of refusals) {
        const interchange = partOf(interchanges, refusal.entry.number);
        const message = interchange && partOf(interchange.messages, refusal.entry.number);
        if (!message || objections.has(interchange) || interchange.faults.length > 0) continue;
        if (isRejected(message) || isAnswer(message)) continue;
        const records = unusable.get(interchange) ?? [];
        records.push(this.#aperakRecord(refusal, JSON.stringify([interchange.reference, message.reference])));
        unusable.set(interchange, records);
      }
    }
    return unusable;
  }

  #aperakRecord({ entry, code }: Refusal, message: string): DataRecord {
    const definition = this.context.formats.get(APERAK);
    const reason = this.#reasons.get(entry.number) ?? this.#reasons.get(message) ?? code;
    return {
      code: (definition.codec === 'edifact' && definition.answerCodes?.[code]) || null,
      reason: sendable(reason.slice(0, LONGEST_REASON)),
      transactionId: sendable(entry.values.id),
    };
  }
}
