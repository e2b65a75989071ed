import type { Context } from '../../core/context.js';
import type { Handler } from '../../core/handler.js';
import type { Definition } from '../../formats/schema/definition.js';
import type { ActiveMarket } from '../config/config.js';

/** The rules that the market's operator would apply to a format. */
export function operatorHandler({ market }: ActiveMarket, definition: Definition): Handler | undefined {
  const id = definition.handler ?? definition.id;
  return market.handlers.find((handler) => handler.id === id && handler.role !== 'participant');
}

/** Has a participant's context play the operator `id`. What the rules load stays; nothing that they send leaves. */
export function asOperator(context: Context, id = context.config.id): Context {
  return {
    ...context,
    config: { ...context.config, role: 'operator', id },
    send: async () => 0,
    answered: async () => undefined,
    next: (counter) => context.next(`preflight.${counter}`),
  };
}
