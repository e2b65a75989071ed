import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { onTestFinished } from 'vitest';
import { lines, temporaryFolder, writeFile } from '../../home.js';
import { freePort, listening } from './ports.js';

/** OpenSSH on loopback, for this test alone. `inbox` and `outbox` are its folders, as this machine sees them. */
export async function openSsh({ readOnly = false, passphrase = '' } = {}) {
  const root = temporaryFolder();
  const newKey = (name, phrase) =>
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', phrase, '-f', `${root}/${name}`]);
  newKey('host', '');
  newKey('user', passphrase);
  const port = await freePort();
  const config = lines(
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey ${root}/host`,
    `AuthorizedKeysFile ${root}/user.pub`,
    'StrictModes no',
    'PidFile none',
    'UsePAM yes',
    'PasswordAuthentication no',
    'KbdInteractiveAuthentication no',
    `Subsystem sftp internal-sftp${readOnly ? ' -R' : ''}`,
  );
  if (process.getuid() === 0) fs.mkdirSync('/run/sshd', { recursive: true });
  const sshd = spawn('/usr/sbin/sshd', ['-D', '-f', writeFile(`${root}/config`, config)], { stdio: 'ignore' });
  onTestFinished(() => void sshd.kill());
  await listening(port);

  const folders = { inbox: `${root}/up`, outbox: `${root}/down` };
  for (const folder of Object.values(folders)) fs.mkdirSync(folder);
  const [, hostKey] = String(execFileSync('ssh-keygen', ['-lf', `${root}/host.pub`])).split(' ');
  const login = { user: os.userInfo().username, privateKey: `${root}/user`, ...(passphrase && { passphrase }) };
  return { ...folders, mailbox: { type: 'sftp', host: '127.0.0.1', port, hostKey, ...login, ...folders } };
}
