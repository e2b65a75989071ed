import { createHash } from 'node:crypto';
import { connect, type Socket } from 'node:net';
import type { SFTPWrapper } from 'ssh2';
import { codeOf, messageOf } from '../../model/errors.js';
import { Unreachable } from '../volume.js';

export interface Credentials {
  privateKey?: Buffer | undefined;
  passphrase?: string | undefined;
  password?: string | undefined;
}

export interface SftpServer {
  host: string;
  port: number;
  user: string;
  /** Asked for each connection, so that a key or password can be replaced under a running gateway. */
  credentials(): Promise<Credentials>;
  /** The fingerprints that are trusted, as `ssh-keygen -l` prints them. */
  hostKeys: string[];
  /** The longest that the server may stay silent while a call waits, in milliseconds. */
  timeout: number;
}

type Reply<T> = (error: Error | null | undefined, result?: T) => void;

const IDLE_MILLISECONDS = 5000;

function fingerprintOf(key: Buffer): string {
  return `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`;
}

/** One connection. Once it has ended, by a fault, a silence or idleness, every call on it fails. */
export class Session {
  /** The fingerprint that the server showed. */
  hostKey: string | undefined;
  /** Why it ended. */
  ended: Unreachable | undefined;
  readonly #waiting = new Set<(error: Error) => void>();
  readonly #sftp: Promise<SFTPWrapper>;
  #socket: Socket | undefined;
  #hangUp: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly server: SftpServer) {
    this.#sftp = this.#connect();
    this.#sftp.catch((error: unknown) => this.end(messageOf(error)));
  }

  /** Makes one request. `what` names it in the error, which keeps the status code of the server's refusal. */
  call<T = void>(what: string, request: (sftp: SFTPWrapper, reply: Reply<T>) => void): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      if (this.ended) return reject(this.ended);
      const reply: Reply<T> = (error, result) => {
        if (!this.#waiting.delete(reject)) return;
        this.#rewind();
        if (!error) return resolve(result);
        const code = codeOf(error);
        // Only the server's own refusals have a code.
        if (code !== undefined) return reject(Object.assign(new Error(`Cannot ${what}: ${error.message}.`), { code }));
        this.end(error.message);
        reject(this.ended);
      };
      this.#waiting.add(reject);
      if (this.#waiting.size === 1) this.#rewind();
      this.#sftp.then((sftp) => request(sftp, reply)).catch((error: unknown) => this.end(messageOf(error)));
    });
  }

  end(why: string): void {
    if (this.ended) return;
    const { host, port } = this.server;
    this.ended = new Unreachable(`SFTP to ${host}:${port}: ${why.replace(/^getConnection: |\.$/g, '')}.`);
    clearTimeout(this.#timer);
    if (this.#waiting.size === 0) this.#hangUp?.();
    this.#socket?.destroy();
    for (const reject of this.#waiting) reject(this.ended);
    this.#waiting.clear();
  }

  #rewind(): void {
    const { timeout } = this.server;
    clearTimeout(this.#timer);
    this.#timer =
      this.#waiting.size > 0
        ? setTimeout(() => this.end(`No answer for ${timeout / 1000} s`), timeout)
        : setTimeout(() => this.end('The connection was idle'), IDLE_MILLISECONDS);
  }

  #trusts(key: Buffer): boolean {
    this.hostKey = fingerprintOf(key);
    const trusted = this.server.hostKeys.some((pinned) => pinned.replace(/=+$/, '') === this.hostKey);
    if (!trusted)
      this.end(
        `Its host key, ${this.hostKey}, is not pinned. Confirm it with the server's owner, then add it to hostKey`,
      );
    return trusted;
  }

  async #connect(): Promise<SFTPWrapper> {
    const { host, port, user } = this.server;
    const [{ default: SftpClient }, credentials] = await Promise.all([
      import('ssh2-sftp-client'),
      this.server.credentials(),
    ]);
    if (this.ended) throw this.ended;
    const closed = (): void => this.end('The connection was closed');
    const client = new SftpClient('gridpost', {
      error: (error) => this.end(messageOf(error)),
      end: closed,
      close: closed,
    });
    // Our own socket, as only that can be cut when the server has stalled.
    const sock = connect({ host, port, noDelay: true });
    this.#socket = sock.on('error', (error) => this.end(error.message || (codeOf(error) ?? ''))).on('close', closed);
    const { password } = credentials;
    // Some servers ask for the password only by a prompt.
    client.on('keyboard-interactive', (_name, _instructions, _language, prompts, answer) =>
      answer(prompts.map(() => password)),
    );
    const sftp = await client.connect({
      ...credentials,
      sock,
      username: user,
      tryKeyboard: password !== undefined,
      readyTimeout: 0,
      hostVerifier: (key: Buffer) => this.#trusts(key),
    });
    this.#hangUp = () => void client.end().catch(() => undefined);
    return sftp.on('close', closed).on('error', (error: Error) => this.end(error.message));
  }
}
