import { createHmac } from 'node:crypto';
import { codeOf } from '../../model/errors.js';
import type { Ledger } from '../../store/ledger.js';
import type { WebhookKeys } from '../config/schema.js';
import { journal } from '../journal/tables.js';
import type { Runtime } from '../runtime.js';

const ALERTS_A_QUERY = 100;

export class WebhookFailed extends Error {
  override name = 'WebhookFailed';
}

function unsentAlerts(ledger: Ledger): Promise<{ id: number; unsent: string | null }[]> {
  const unsent = journal(ledger).selectFrom('alerts').select(['id', 'unsent']).where('unsent', 'is not', null);
  return unsent.orderBy('id').limit(ALERTS_A_QUERY).execute();
}

/** The address is often the secret itself, so no message shows it. */
async function post({ url, headers, secret, timeout }: WebhookKeys, body: string, signal: AbortSignal): Promise<void> {
  const signature = secret && `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`;
  const request = {
    method: 'POST',
    body,
    headers: { ...headers, 'content-type': 'application/json', ...(signature && { 'gridpost-signature': signature }) },
    redirect: 'manual',
  } as const;
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(new DOMException('', 'TimeoutError')), timeout * 1000);
  const sending = fetch(url, { ...request, signal: AbortSignal.any([signal, deadline.signal]) });
  const response = await sending
    .finally(() => clearTimeout(timer))
    .catch((error: unknown) => {
      const why = error instanceof Error ? (codeOf(error.cause) ?? error.name) : 'no answer';
      throw new WebhookFailed(`The webhook cannot be reached (${why}).`);
    });
  await response.body?.cancel();
  if (!response.ok) throw new WebhookFailed(`The webhook answered with status ${response.status}.`);
}

/** Posts the alerts that wait, in order. One that fails stays, and so do those after it. */
export async function sendAlerts({ config, store, signal }: Runtime): Promise<void> {
  const { webhook } = config;
  if (!webhook || (await unsentAlerts(store.reader)).length === 0) return;
  await store.exclusively('webhook', signal, async (held) => {
    for (let alerts = await unsentAlerts(store.reader); alerts.length > 0; alerts = await unsentAlerts(store.reader)) {
      for (const { id, unsent } of alerts) {
        await post(webhook, unsent ?? '', held);
        await store.transaction(
          ({ ledger }) => journal(ledger).updateTable('alerts').set({ unsent: null }).where('id', '=', id).execute(),
          { signal },
        );
      }
    }
  });
}
