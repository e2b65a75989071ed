import type { Entry } from '../../../model/document.js';
import { quoted } from '../../../model/finding.js';
import { text } from '../../../model/values.js';
import type { Handler, IncomingFile } from '../../handler.js';
import { BRUSSELS, type UmigConfig, type UmigContext } from '../config.js';
import { REQUESTS } from '../findings.js';
import { senderOf } from '../interchange/parties.js';
import type { RequestRow } from '../points/facts.js';
import { eansOf, pointOf, Revision } from '../points/revision.js';
import { sendToSuppliers } from '../send-to-suppliers.js';
import { earliestDate } from './checks.js';
import { decideOnItsDate, decideOnReceipt, isPositive, withRequests } from './decisions.js';
import { dueRequests, findRequests, keyOf, saveRequests } from './store.js';

/** Keeps decisions, and sends a closure for each request that is no longer open. */
async function conclude(context: UmigContext, decided: readonly RequestRow[], revision: Revision): Promise<void> {
  await saveRequests(context.ledger, decided);
  await revision.schedule();
  const closed = decided.filter(({ state }) => state !== 'open');
  await sendToSuppliers(context, 'umig.rectification-closure', closed, (request) => {
    const { id, ean, validFrom, reason } = request;
    return { requestId: id, ean, validFrom, accepted: isPositive(request), reason };
  });
}

function requestIn(entry: Entry, file: IncomingFile): RequestRow {
  const { values } = entry;
  return {
    supplier: text(values, 'supplier'),
    id: text(values, 'id'),
    ean: text(values, 'ean'),
    code: text(values, 'code'),
    validFrom: text(values, 'validFrom'),
    state: 'open',
    reason: null,
    madeAt: file.receivedAt,
    closedAt: null,
    interchange: null,
  };
}

function checkOrigin(request: RequestRow, repeated: boolean, entry: Entry, file: IncomingFile): void {
  const sender = senderOf(file, entry);
  if (request.supplier !== sender) {
    const message = `${sender} cannot make a request for ${request.supplier}. Name yourself as the supplier.`;
    file.findings.record(entry, REQUESTS.otherSupplier, message, { field: 'supplier' });
  } else if (repeated) {
    const message = `A request ${quoted(request.id)} is already registered. Give a new request a new id.`;
    file.findings.record(entry, REQUESTS.repeated, message, { field: 'id' });
  }
}

async function register(entries: readonly Entry[], file: IncomingFile, context: UmigContext): Promise<void> {
  const earliest = earliestDate(file.receivedAt, context.config);
  const requests = new Map(entries.map((entry) => [entry, requestIn(entry, file)]));
  const known = await findRequests(context.ledger, [...requests.values()]);
  const revision = await Revision.of(context, eansOf(entries));
  const registered: RequestRow[] = [];
  const decided: RequestRow[] = [];
  for (const [entry, request] of requests) {
    checkOrigin(request, known.has(keyOf(request)), entry, file);
    const point = entry.refused ? undefined : pointOf(entry, revision, file.findings);
    if (!point) continue;
    const decisions = decideOnReceipt(request, point, earliest, context.now);
    revision.put(withRequests(point, decisions));
    known.set(keyOf(request), request);
    registered.push(request);
    decided.push(...decisions);
  }
  await sendToSuppliers(context, 'umig.rectification-registration', registered, ({ id, ean, code, validFrom }) => ({
    requestId: id,
    ean,
    code,
    validFrom,
  }));
  await conclude(context, decided, revision);
}

export const rectificationHandler: Handler<UmigConfig> = {
  id: 'umig.rectification-request',
  role: 'operator',
  async apply(file, context) {
    for await (const entries of file.batches()) await register(entries, file, context);
  },
};

export async function closeDueRequests(context: UmigContext): Promise<void> {
  const { ledger, now } = context;
  for (;;) {
    const due = await dueRequests(ledger, BRUSSELS.dayOf(now));
    if (due.length === 0) return;
    const eans = due.map(({ ean }) => ean);
    const revision = await Revision.of(context, eans);
    const decided = due.map((request) => {
      const point = revision.get(request.ean);
      if (!point) throw new Error(`The open request ${request.id} has no access point.`);
      const decision = decideOnItsDate(request, point, now);
      revision.put(withRequests(point, [decision]));
      return decision;
    });
    await conclude(context, decided, revision);
  }
}
