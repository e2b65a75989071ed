import { once } from 'node:events';
import net from 'node:net';
import { onTestFinished } from 'vitest';

/**
 * A relay on loopback to a port there. While `fault` is set, a connection that has carried `fault.after` bytes
 * is cut, or stalls without a word.
 */
export async function faultyWire(port) {
  const wire = { fault: undefined, connections: 0 };
  const sockets = new Set();
  const server = net.createServer({ noDelay: true }, (near) => {
    const far = net.connect({ port, host: '127.0.0.1', noDelay: true });
    let carried = 0;
    let stalled = false;
    wire.connections += 1;
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('error', () => undefined).on('close', () => to.destroy());
      from.on('data', (bytes) => {
        carried += bytes.length;
        stalled ||= wire.fault !== undefined && carried > wire.fault.after;
        if (!stalled) to.write(bytes);
        else if (wire.fault?.kind === 'cut') from.resetAndDestroy();
      });
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return Object.assign(wire, { port: server.address().port });
}
