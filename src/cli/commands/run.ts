import type { PassSummary } from '../../gateway/pass.js';
import type { Action } from '../command.js';
import { withGateway } from '../with-gateway.js';

function summaryText({ collected, processed, delivered, problems }: PassSummary): string {
  const verdicts = Object.entries(processed).map(([status, count]) => `${count} ${status}`);
  const trouble = problems > 0 ? ` Problems: ${problems}; see the log.` : '';
  return `Collected ${collected}. Processed: ${verdicts.join(', ') || 'none'}. Delivered ${delivered}.${trouble}`;
}

export const run: Action<object> = (invocation) =>
  withGateway(invocation, {}, async (gateway) => {
    const summary = await gateway.run();
    await invocation.print(summary, () => summaryText(summary));
  });
