import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { MARKETS } from '../../core/markets.js';
import { demoConfig, startDemo } from '../../gateway/demo.js';
import { configPath, formatsPath } from '../../gateway/home.js';
import { UsageError } from '../../model/errors.js';
import type { Action } from '../command.js';
import { withGateway } from '../with-gateway.js';

const STARTER = `# docs/configuration.md describes every key.

markets:
  # simel: { role: operator }
  # umig: { role: participant, id: "5499999000902" }

# Each partner gets the folders <name>/inbox and <name>/outbox here, unless it has a mailbox of its own.
partners:
  # north: { ids: { simel: "0999" } }
`;

export const init: Action<{ demo?: boolean }> = async (invocation, _operands, { demo }) => {
  const { home } = invocation;
  if (existsSync(configPath(home)))
    throw new UsageError(`${configPath(home)} exists already. Name another home with --home.`);
  await mkdir(formatsPath(home), { recursive: true });
  await writeFile(configPath(home), demo ? await demoConfig(MARKETS) : STARTER);
  if (demo) await withGateway(invocation, {}, async (gateway) => void (await startDemo(gateway.runtime)));
  const next = demo ? 'Files are waiting: start' : 'Add your markets and partners to it, then start';
  await invocation.print({ home: resolve(home) }, () => `Created ${configPath(home)}. ${next} \`gridpost serve\`.`);
};
