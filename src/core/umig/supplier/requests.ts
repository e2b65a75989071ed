import { isSet } from '../../../codecs/edifact/envelope.js';
import type { Entry } from '../../../model/document.js';
import { quoted } from '../../../model/finding.js';
import { optionalText, text } from '../../../model/values.js';
import type { Handler, IncomingFile } from '../../handler.js';
import type { UmigConfig, UmigContext } from '../config.js';
import { REQUESTS } from '../findings.js';
import { formatOf } from '../interchange/parties.js';
import { sendRecords } from '../interchange/send.js';
import { ACTIVATION_ON_SWITCH, type RequestRow } from '../points/facts.js';
import { earliestDate } from '../requests/checks.js';
import { findRequests, keyOf, saveRequests } from '../requests/store.js';

const REQUEST_FORMAT = 'umig.rectification-request';

/** Those of a batch's requests that may leave. */
async function checked(entries: readonly Entry[], file: IncomingFile, context: UmigContext): Promise<RequestRow[]> {
  const { config, ledger, now } = context;
  const batch = await context.next('requests');
  const unanswered = { state: 'sent', reason: null, madeAt: now, closedAt: null, interchange: null } as const;
  const requests = entries.map((entry, at): [Entry, RequestRow] => {
    const { values } = entry;
    const id = optionalText(values, 'id') ?? `RQ${batch}-${at + 1}`;
    const subject = { ean: text(values, 'ean'), code: text(values, 'code'), validFrom: text(values, 'validFrom') };
    return [entry, { supplier: config.id, id, ...subject, ...unanswered }];
  });
  const known = await findRequests(
    ledger,
    requests.map(([, request]) => request),
  );
  const earliest = earliestDate(now, config);
  return requests.flatMap(([entry, request]) => {
    const named = optionalText(entry.values, 'supplier') ?? config.id;
    if (named !== config.id) {
      const message = `The request names ${named} as its supplier, but our id is ${config.id}. Correct it.`;
      file.findings.record(entry, REQUESTS.otherSupplier, message, { field: 'supplier' });
    } else if ((known.get(keyOf(request))?.state ?? 'refused') !== 'refused') {
      const message = `A request ${quoted(request.id)} has already been made. Give a new request a new id.`;
      file.findings.record(entry, REQUESTS.repeated, message, { field: 'id' });
    } else if (request.validFrom < earliest && request.code !== ACTIVATION_ON_SWITCH) {
      const message = `The grid operator will reject a date before ${earliest}.`;
      file.findings.record(entry, REQUESTS.shortNotice, message, { field: 'validFrom', expected: earliest });
    }
    if (entry.refused) return [];
    known.set(keyOf(request), request);
    return [request];
  });
}

function follow({ ledger }: UmigContext, requests: readonly RequestRow[], interchange: string): Promise<void> {
  return saveRequests(
    ledger,
    requests.map((request) => ({ ...request, interchange })),
  );
}

export const requestsHandler: Handler<UmigConfig> = {
  id: 'umig.requests',
  role: 'participant',
  async apply(file, context) {
    const to = context.config.gridOperator;
    if (to === undefined) {
      const message = "Give the grid operator's GLN as markets.umig.gridOperator, then replay the file.";
      file.findings.file(REQUESTS.noGridOperator, message);
      return;
    }
    for await (const entries of file.batches()) {
      const requests = await checked(entries, file, context);
      if (requests.length === 0) continue;
      const records = requests.map(({ id, ean, code, validFrom, supplier }) => ({
        id,
        ean,
        code,
        validFrom,
        supplier,
      }));
      const { reference } = await sendRecords(context, { format: REQUEST_FORMAT, to, records });
      await follow(context, requests, reference);
    }
  },
};

/** Takes note of the requests in a file that a route sends for the back office. */
export async function followLeaving(file: IncomingFile, context: UmigContext): Promise<void> {
  if (isSet(file.header.test)) return;
  for await (const entries of file.batches()) {
    const requests = entries.filter((entry) => formatOf(file, entry) === REQUEST_FORMAT);
    if (requests.length > 0)
      await follow(context, await checked(requests, file, context), text(file.header, 'reference'));
  }
}
