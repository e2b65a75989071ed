import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** CHROMIUM, or the first Chromium or Chrome on the PATH. */
export function launchBrowser() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? candidates.find(fs.existsSync);
  if (!executablePath) throw new Error('These tests need Chromium on the PATH, or its path in CHROMIUM.');
  return chromium.launch({ executablePath, args: QUIET });
}
