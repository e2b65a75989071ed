import { STAFF, servesIn } from '../../core/context.js';
import type { Handler, Sender } from '../../core/handler.js';
import type { Definition } from '../../formats/schema/definition.js';
import { UsageError } from '../../model/errors.js';
import type { Findings } from '../../model/findings.js';
import type { ActiveMarket, Partner } from '../config/config.js';
import { GATEWAY } from '../findings.js';
import { fits } from '../patterns.js';
import { operatorHandler } from '../routes/preflight.js';
import type { Runtime } from '../runtime.js';

/** The market and the handler that judge a file. */
export interface Rules {
  active?: ActiveMarket | undefined;
  handler?: Handler | undefined;
  /** The handler is the operator's, and fills the ledger that a participant's preflight works on. */
  forPreflight?: boolean | undefined;
}

export function senderIn(market: string | undefined, partner: Partner): Sender {
  return { partner: partner.name, parties: partner.ids[market ?? ''] ?? [], staff: partner.name === STAFF };
}

export function handlerIdOf(definition: Definition | undefined): string {
  return definition?.handler ?? definition?.id ?? '';
}

export function marketIdOf(definition: Definition): string {
  return handlerIdOf(definition).split('.')[0] ?? '';
}

export function rulesFor(
  { config }: Runtime,
  file: { name: string; definition: Definition | undefined },
  partner: Partner,
): Rules {
  const { name, definition } = file;
  const own = definition && config.markets.get(marketIdOf(definition));
  if (definition && own) {
    const id = definition.handler ?? definition.id;
    const serves = (handler: Handler): boolean => handler.id === id && servesIn(own.config, handler);
    const handler = own.market.handlers.find(serves);
    const preflights =
      own.config.role === 'participant' && (own.preflight || config.routes.some((route) => route.preflight));
    if (handler || !preflights || !(definition.reference || partner.name === STAFF)) return { active: own, handler };
    const operators = operatorHandler(own, definition);
    return { active: own, handler: operators, forPreflight: operators !== undefined };
  }
  const claims = ({ market, config }: ActiveMarket): boolean =>
    market.claims?.({ name, definition, sender: senderIn(market.id, partner) }, config) ?? false;
  return { active: [...config.markets.values()].find(claims) };
}

/** Reports a file that its sender may not send, or that would look loaded though no rules took it. */
export function checkRules(
  runtime: Runtime,
  definition: Definition,
  rules: Rules,
  partner: Partner,
  findings: Findings,
): void {
  const allowed = partner.name === STAFF || partner.reference.some((pattern) => fits(pattern, definition.id));
  if (definition.reference && !allowed) {
    findings.file(
      GATEWAY.notAllowed,
      `${definition.id} is reference data. Have staff load it, or list it under partners.${partner.name}.reference.`,
    );
  }
  if (rules.handler) return;
  const id = marketIdOf(definition);
  const market = runtime.markets.find((known) => known.id === id);
  if (definition.handler && !market?.handlers.some((handler) => handler.id === definition.handler)) {
    findings.file(
      GATEWAY.noHandler,
      `There is no handler "${definition.handler}". Correct the definition of ${definition.id}.`,
    );
  } else if (market && !runtime.config.markets.has(id)) {
    const kind = definition.reference || definition.handler ? GATEWAY.noHandler : GATEWAY.noRules;
    findings.file(
      kind,
      `No rules were applied and nothing was loaded. For that, add ${id} under markets and replay the file.`,
    );
  } else if (market && definition.reference) {
    findings.file(GATEWAY.noHandler, `${definition.id} is not used in the role that markets.${id} gives.`);
  }
}

/**
 * A handler's settings: the partner's, overridden by those that a person gave. The person is told of a mistake
 * at once; one in the configuration refuses the file.
 */
export function settingsFor(
  handler: Handler | undefined,
  partner: Partner,
  given: Record<string, unknown>,
  findings: Findings,
): unknown {
  const known = Object.keys(handler?.settings?.shape ?? {});
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown && !findings.refusesFile) {
    throw new UsageError(
      `There is no setting "${unknown}" for this file. ${known.length > 0 ? `Use ${known.join(', ')}.` : 'It has none.'}`,
    );
  }
  const all = Object.entries({ ...partner.settings, ...given }).filter(([key]) => known.includes(key));
  const result = handler?.settings?.safeParse(Object.fromEntries(all));
  for (const { path, message } of result?.error?.issues ?? []) {
    const key = String(path[0] ?? 'settings');
    if (Object.hasOwn(given, key)) throw new UsageError(`Setting ${key}: ${message}`);
    findings.file(
      GATEWAY.badSettings,
      `Setting ${key}: ${message}. Give it with --set, or under partners.${partner.name}.settings.`,
    );
  }
  return result?.data;
}
