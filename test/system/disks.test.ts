import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../home.js';
import { traffic } from './traffic.js';

function asRoot(...command) {
  const [program, ...args] = process.getuid() === 0 ? command : ['sudo', '-n', ...command];
  execFileSync(program, args, { stdio: 'pipe' });
}

/** A small file system of this test's own. Where none may be mounted, the test is skipped. */
function smallDisk(skip) {
  const folder = temporaryFolder();
  try {
    asRoot('mount', '-t', 'tmpfs', '-o', 'size=16m', 'tmpfs', folder);
  } catch {
    skip('This needs the right to mount a tmpfs.');
  }
  onTestFinished(() => asRoot('umount', '--lazy', folder));
  return {
    folder,
    remount: (mode) => asRoot('mount', '-o', `remount,${mode}`, folder),
    leaveFree(bytes) {
      fs.rmSync(`${folder}/filler`, { force: true });
      const { bavail, bsize } = fs.statfsSync(folder);
      fs.writeFileSync(`${folder}/filler`, Buffer.alloc(Math.max(0, bavail * bsize - bytes)));
    },
  };
}

test("as the ledger's disk fills at one point after another, no file is lost or marked as failed", async ({ skip }) => {
  const disk = smallDisk(skip);
  const load = await traffic({ store: `${disk.folder}/ledger.sqlite` });
  load.send(20);
  const complaints = [];
  for (const kilobytes of [0, 30, 60, 100, 150, 200, 300]) {
    disk.leaveFree(kilobytes * 1024);
    const node = load.start('run');
    await node.exited;
    complaints.push(node.log);
    load.expectNothingPartial();
  }
  expect(complaints.filter((log) => /disk is full|disk I\/O/.test(log)).length).toBeGreaterThan(2);
  disk.leaveFree(Number.POSITIVE_INFINITY);
  await load.home.run();
  await load.expectEachOnce();
});

test.for([
  ['full', 'ENOSPC', (disk) => disk.leaveFree(3 * 4096), (disk) => disk.leaveFree(Number.POSITIVE_INFINITY)],
  ['read-only', 'EROFS', (disk) => disk.remount('ro'), (disk) => disk.remount('rw')],
])(
  'a %s outbox shows no partial file, delays no other, and gets everything afterwards',
  async ([, code, spoil, mend], { skip }) => {
    const disk = smallDisk(skip);
    fs.mkdirSync(`${disk.folder}/outbox`);
    const load = await traffic({ partners: { north: { mailbox: { outbox: `${disk.folder}/outbox` } } } });
    load.send(20);
    spoil(disk);
    expect((await load.home.run()).problems).toBe(1);
    load.expectNothingPartial();
    const pending = await load.home.files({ status: ['pending'] });
    expect([new Set(pending.map(({ partner }) => partner)), pending[0].problem]).toEqual([
      new Set(['north']),
      expect.stringContaining(code),
    ]);
    mend(disk);
    await load.home.run();
    await load.expectEachOnce();
  },
);
