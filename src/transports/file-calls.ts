import fs, { type PathLike, type Stats } from 'node:fs';
import { promisify } from 'node:util';

/** The calls to the file system that are made for every file of a mailbox. */
export interface FileCalls {
  open(path: PathLike, flags: string | number): Promise<number>;
  close(file: number): Promise<void>;
  /** Gives the number of bytes read. */
  read(file: number, into: Buffer, position: number): Promise<number>;
  write(file: number, bytes: Buffer): Promise<void>;
  fstat(file: number): Promise<Stats>;
  lstat(path: PathLike): Promise<Stats>;
  link(from: PathLike, to: PathLike): Promise<void>;
  unlink(path: PathLike): Promise<void>;
  /** `unlink`, for a file's last name, whose removal frees its room on the disk. */
  erase(path: PathLike): Promise<void>;
}

/** A link or a pipe may have been put in a file's place since the listing. */
export const READ_PLAIN_FILE = fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK;

const read = promisify(fs.read);

/** Made on Node's thread pool, so that a mount that hangs does not stop the gateway. */
export const POOLED: FileCalls = {
  open: promisify(fs.open),
  close: promisify(fs.close),
  read: async (file, into, position) => (await read(file, into, 0, into.length, position)).bytesRead,
  write: promisify(fs.writeFile),
  fstat: promisify(fs.fstat),
  lstat: promisify(fs.lstat),
  link: promisify(fs.link),
  unlink: promisify(fs.unlink),
  erase: promisify(fs.unlink),
};

const MOST_CLOSING = 200;
let closing = 0;

/** Waits only when the pool is far behind. Nothing was written to the file, so nothing depends on how this ends. */
async function closeSoon(file: number): Promise<void> {
  closing += 1;
  const closed = new Promise<void>((resolve) => {
    fs.close(file, () => {
      closing -= 1;
      resolve();
    });
  });
  if (closing > MOST_CLOSING) await closed;
}

/** The name goes at once. The room is freed when the file is closed, and that slow part is left to the pool. */
async function eraseDirectly(path: PathLike): Promise<void> {
  let held: number;
  try {
    held = fs.openSync(path, READ_PLAIN_FILE);
  } catch {
    // What may not be read may still be deleted.
    return fs.unlinkSync(path);
  }
  try {
    fs.unlinkSync(path);
  } finally {
    await closeSoon(held);
  }
}

/** Made on this thread. A local disk answers in less time than it takes to hand the call to another. */
export const DIRECT: FileCalls = {
  open: async (path, flags) => fs.openSync(path, flags),
  close: async (file) => fs.closeSync(file),
  read: async (file, into, position) => fs.readSync(file, into, 0, into.length, position),
  write: async (file, bytes) => fs.writeFileSync(file, bytes),
  fstat: async (file) => fs.fstatSync(file),
  lstat: async (path) => fs.lstatSync(path),
  link: async (from, to) => fs.linkSync(from, to),
  unlink: async (path) => fs.unlinkSync(path),
  erase: eraseDirectly,
};

/** Linux's numbers for the file systems that never wait for a network. */
const LOCAL_DISKS = Object.values({
  ext: 0xef53,
  xfs: 0x58465342,
  btrfs: 0x9123683e,
  zfs: 0x2fc12fc1,
  tmpfs: 0x01021994,
  overlay: 0x794c7630,
});

export async function callsFor(folder: string): Promise<FileCalls> {
  const { type } = await fs.promises.statfs(folder).catch(() => ({ type: 0 }));
  return process.platform === 'linux' && LOCAL_DISKS.includes(type) ? DIRECT : POOLED;
}
