import type { DataRecord } from '../../../model/document.js';
import { quoted } from '../../../model/finding.js';
import type { Instant } from '../../../model/time.js';
import { flag, optionalText, text } from '../../../model/values.js';
import type { Handler } from '../../handler.js';
import type { UmigConfig, UmigContext } from '../config.js';
import { REQUESTS } from '../findings.js';
import type { Answer } from '../interchange/heard.js';
import { ACTIVATION_ON_SWITCH, type RequestRow, type RequestState } from '../points/facts.js';
import { REASONS } from '../requests/reasons.js';
import { findRequests, keyOf, saveRequests, unansweredIn } from '../requests/store.js';

type Effect = (request: RequestRow, answer: DataRecord, now: Instant) => RequestRow;

function answerHandler(id: string, effect: Effect): Handler<UmigConfig> {
  return {
    id,
    role: 'participant',
    async apply(file, { ledger, config, now }) {
      const wanted = (values: DataRecord): Pick<RequestRow, 'supplier' | 'id'> => ({
        supplier: config.id,
        id: text(values, 'requestId'),
      });
      for await (const entries of file.batches()) {
        const requests = await findRequests(
          ledger,
          entries.map(({ values }) => wanted(values)),
        );
        for (const entry of entries) {
          const key = wanted(entry.values);
          const request = requests.get(keyOf(key));
          if (request && request.ean === entry.values.ean) {
            requests.set(keyOf(key), effect(request, entry.values, now));
          } else {
            const message = `No request ${quoted(key.id)} was made here for this access point, so nothing was changed.`;
            file.findings.record(entry, REQUESTS.unknown, message, { field: 'requestId' });
          }
        }
        await saveRequests(ledger, [...requests.values()]);
      }
    },
  };
}

/** The wire tells only yes from no. The text tells the rest. */
function stateAfter({ code }: RequestRow, accepted: boolean, reason: string | null): RequestState {
  if (accepted) return reason === REASONS.cancellation ? 'cancellation' : 'granted';
  if (reason === REASONS.activationCancelled || reason === REASONS.deactivationCancelled) return 'cancelled';
  return code === ACTIVATION_ON_SWITCH && reason === REASONS.alreadyActivated ? 'continued' : 'rejected';
}

/** A registration may arrive after its closure, and then changes nothing. */
export const registrationHandler = answerHandler('umig.rectification-registration', (request) =>
  request.state === 'sent' || request.state === 'refused'
    ? { ...request, state: 'open', reason: null, closedAt: null }
    : request,
);

export const closureHandler = answerHandler('umig.rectification-closure', (request, closure, now) => {
  const reason = optionalText(closure, 'reason');
  const state = stateAfter(request, flag(closure, 'accepted'), reason);
  // A positive closure gives the effective date.
  const validFrom = state === 'granted' ? text(closure, 'validFrom') : request.validFrom;
  return { ...request, state, reason, validFrom, closedAt: now };
});

/** A request that a CONTRL or an APERAK refuses will get no closure. */
export async function noteRefusal({ ledger, now }: UmigContext, answer: Answer): Promise<void> {
  if (answer.outcome !== 'refused') return;
  const refused = (await unansweredIn(ledger, answer.reference))
    .filter(({ id }) => (answer.transactionId ?? id) === id)
    .map((request): RequestRow => ({ ...request, state: 'refused', reason: answer.reason, closedAt: now }));
  await saveRequests(ledger, refused);
}
