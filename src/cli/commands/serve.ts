import { newSecret } from '../../gateway/access/tokens.js';
import { startDemo } from '../../gateway/demo.js';
import { createServer } from '../../http/server.js';
import { messageOf, UsageError } from '../../model/errors.js';
import type { Action } from '../command.js';
import { withGateway } from '../with-gateway.js';

const SHORTEST_TOKEN = 16;

function demoText(address: string): string {
  return `
The console, signed in: ${address}

The demo's files are arriving, and their answers appear in each partner's outbox. Some are refused on purpose:
open one in the console, mend the marked field and replay it. Or, in another terminal:
  npx gridpost files --status rejected,partial   what was refused
  npx gridpost files ID                          why, down to the field
  npx gridpost files ID --content > mended.txt   the original, to mend
  npx gridpost replay ID --with mended.txt       load what was refused, and nothing twice
  npx gridpost export                            what the markets now hold
Ctrl-C stops the gateway.
`;
}

function plainText(address: string): string {
  return `The console is at ${address}. Sign in with GRIDPOST_TOKEN, or a token from \`gridpost tokens issue NAME --role operator\`.`;
}

export const serve: Action<{ host?: string; port?: number }> = async (invocation, _operands, options) => {
  const given = process.env.GRIDPOST_TOKEN || undefined;
  if (given && given.length < SHORTEST_TOKEN)
    throw new UsageError(`GRIDPOST_TOKEN must have at least ${SHORTEST_TOKEN} characters.`);
  await withGateway(invocation, { verbose: true }, async (gateway) => {
    const { demo, http } = gateway.runtime.config;
    if (demo) await startDemo(gateway.runtime);
    // Only a demo prints a token, and that lasts as long as the process.
    const printed = demo ? newSecret() : undefined;
    const server = await createServer(
      gateway,
      [given, printed].filter((token) => token !== undefined),
    );
    const address = await server
      .listen({ host: options.host ?? http.host, port: options.port ?? http.port })
      .catch((error: unknown) => {
        throw new UsageError(`Cannot listen: ${messageOf(error)}. Choose another port with --port.`);
      });
    try {
      const signIn = printed && `${address}/#token=${printed}`;
      await invocation.print({ address, signIn }, () => (signIn ? demoText(signIn) : plainText(address)));
      await gateway.watch();
    } finally {
      await server.close();
    }
  });
};
