import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import ssh2 from 'ssh2';
import { onTestFinished } from 'vitest';
import { temporaryFolder } from '../home.js';

const { STATUS_CODE, flagsToString } = ssh2.utils.sftp;

export const PASSWORD = 'correct horse';

function attributesOf({ mode, size, atimeMs, mtimeMs }) {
  return { mode, size, uid: 0, gid: 0, atime: Math.floor(atimeMs / 1000), mtime: Math.floor(mtimeMs / 1000) };
}

function serve(sftp, root, quirks) {
  const open = new Map();
  const keep = (id, value) => {
    const handle = Buffer.from(String(id));
    open.set(String(handle), value);
    sftp.handle(id, handle);
    return false;
  };
  const entry = (folder, filename) => ({
    filename,
    longname: '-',
    attrs: attributesOf(fs.lstatSync(`${folder}/${filename}`)),
  });
  // A request that gives false has sent its own reply.
  const requests = {
    OPEN: (id, path, flags) => keep(id, fs.openSync(root + path, flagsToString(flags))),
    OPENDIR: (id, path) =>
      keep(
        id,
        [...fs.readdirSync(root + path), ...(quirks.extraNames ?? [])].map((name) => entry(root + path, name)),
      ),
    READDIR(id, handle) {
      const entries = open.get(String(handle)).splice(0, 2);
      if (entries.length > 0) sftp.name(id, entries);
      else sftp.status(id, STATUS_CODE.EOF);
      return false;
    },
    READ(id, handle, at, length) {
      const bytes = Buffer.alloc(Math.min(length, 10_000));
      const count = at >= quirks.readsStopAt ? 0 : fs.readSync(open.get(String(handle)), bytes, 0, bytes.length, at);
      if (count > 0) sftp.data(id, bytes.subarray(0, count));
      else sftp.status(id, STATUS_CODE.EOF);
      return false;
    },
    WRITE: (_, handle, at, bytes) =>
      fs.writeSync(open.get(String(handle)), bytes, 0, bytes.length - (quirks.losesBytes ?? 0), at),
    CLOSE: (_, handle) => Array.isArray(open.get(String(handle))) || fs.closeSync(open.get(String(handle))),
    LSTAT(id, path) {
      sftp.attrs(id, attributesOf(fs.lstatSync(root + path)));
      return false;
    },
    RENAME: (_, from, to) => fs.renameSync(root + from, root + to),
    REMOVE: (_, path) => fs.unlinkSync(quirks.refusesDeletes ? root : root + path),
    MKDIR: (_, path) => fs.mkdirSync(root + path),
  };
  for (const [name, request] of Object.entries(requests)) {
    sftp.on(name, (id, ...rest) => {
      try {
        if (request(id, ...rest) !== false) sftp.status(id, STATUS_CODE.OK);
      } catch (error) {
        sftp.status(id, error.code === 'ENOENT' ? STATUS_CODE.NO_SUCH_FILE : STATUS_CODE.PERMISSION_DENIED);
      }
    });
  }
}

/**
 * An SFTP server on loopback that is all that OpenSSH is not: it takes a password, overwrites in a rename, gives short
 * reads and has no extensions. Its `quirks` can be changed while it runs.
 */
export async function oddServer(quirks = {}) {
  const root = temporaryFolder();
  for (const folder of ['up', 'down']) fs.mkdirSync(`${root}/${folder}`);
  const key = ssh2.utils.generateKeyPairSync('ecdsa', { bits: 256 });
  const logins = [];
  const server = new ssh2.Server({ hostKeys: [key.private] }, (client) => {
    client.on('error', () => undefined);
    client.on('authentication', (login) => {
      logins.push(login.method);
      const check = (password) => (password === PASSWORD ? login.accept() : login.reject());
      if (quirks.prompts && login.method === 'keyboard-interactive')
        login.prompt('Password:', ([given]) => check(given));
      else check(quirks.prompts ? undefined : login.password);
    });
    client.on('session', (accept) => accept().on('sftp', (start) => serve(start(), root, quirks)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const digest = createHash('sha256')
    .update(Buffer.from(key.public.split(' ')[1], 'base64'))
    .digest('base64');
  const hostKey = `SHA256:${digest.replace(/=$/, '')}`;
  const { port } = server.address();
  const mailbox = {
    type: 'sftp',
    host: '127.0.0.1',
    port,
    user: 'us',
    password: PASSWORD,
    hostKey,
    inbox: '/up',
    outbox: '/down',
  };
  return { root, quirks, logins, mailbox, list: (folder) => fs.readdirSync(`${root}/${folder}`).sort() };
}
