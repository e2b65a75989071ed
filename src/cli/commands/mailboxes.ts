import { partnerNamed } from '../../gateway/config/config.js';
import { mailboxStates } from '../../gateway/journal/mailboxes.js';
import { probe } from '../../gateway/probe.js';
import { UsageError } from '../../model/errors.js';
import type { Action } from '../command.js';
import { printRows } from '../rows.js';
import { withGateway } from '../with-gateway.js';

export const list: Action<object> = (invocation) =>
  withGateway(invocation, {}, async ({ runtime, posts }) => {
    const states = await mailboxStates(runtime.store.reader);
    const rows = posts.map(({ partner: { name, mailbox } }) => {
      const { lastPoll = null, problem = null, since = null } = states.find(({ partner }) => partner === name) ?? {};
      return { partner: name, type: mailbox.type, lastPoll, since, problem };
    });
    await printRows(invocation, rows, 'No mailboxes.');
  });

export const test: Action<object> = (invocation, given) =>
  withGateway(invocation, {}, async ({ runtime, posts }) => {
    const names = given.map((name) => partnerNamed(runtime.config, name).name);
    const chosen = posts.filter(({ serves }) => names.length === 0 || serves.some((name) => names.includes(name)));
    const probes = await Promise.all(chosen.map(probe));
    const rows = probes.map((each) => ({ ...each }));
    await printRows(invocation, rows, 'No mailboxes.');
    const failed = probes.filter(({ ok }) => !ok).map(({ partner }) => partner);
    if (failed.length > 0) throw new UsageError(`The test failed for ${failed.join(', ')}.`);
  });
