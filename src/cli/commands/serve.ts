import { startDemo } from '../../gateway/demo.js';
import { createServer } from '../../http/server.js';
import { messageOf, UsageError } from '../../model/errors.js';
import type { Action } from '../command.js';
import { withGateway } from '../with-gateway.js';

const NEXT_STEPS = `
The demo's files are arriving, and their answers appear in each partner's outbox. In another terminal, try:
  npx gridpost files --status rejected,partial   what was refused
  npx gridpost files ID                          why, down to the field
  npx gridpost files ID --content > mended.txt   the original, to mend
  npx gridpost replay ID --with mended.txt       load what was refused, and nothing twice
  npx gridpost export                            what the markets now hold
Ctrl-C stops the gateway.`;

export const serve: Action<{ port?: number; demo?: boolean }> = (invocation, _operands, options) =>
  withGateway(invocation, { verbose: true }, async (gateway) => {
    const { host, port } = gateway.runtime.config.http;
    if (options.demo) await startDemo(gateway.runtime);
    const server = createServer(gateway);
    const address = await server.listen({ host, port: options.port ?? port }).catch((error: unknown) => {
      throw new UsageError(`Cannot listen: ${messageOf(error)}. Choose another port with --port.`);
    });
    try {
      await invocation.print({ address }, () => `gridpost is at ${address}${options.demo ? `\n${NEXT_STEPS}\n` : ''}`);
      await gateway.watch();
    } finally {
      await server.close();
    }
  });
