import { once } from 'node:events';
import net from 'node:net';
import { vi } from 'vitest';

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Waits until `check` no longer throws. */
export const eventually = (check) => vi.waitFor(check, { timeout: 100_000, interval: 100 });

export const listening = (port) =>
  eventually(async () => {
    const socket = net.connect(port, '127.0.0.1');
    await once(socket, 'connect').finally(() => socket.destroy());
  });
