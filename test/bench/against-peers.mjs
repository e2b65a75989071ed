import assert from 'node:assert/strict';
import fs from 'node:fs';
import {
  concentrator,
  e13Interchange,
  each,
  F1,
  f1Day,
  fillInbox,
  MARCH_6,
  POINTS_FOR_A_MILLION_ROWS,
} from './made-up.mjs';
import { gridpost, heats, median, peer, race, shown, timed } from './workshop.mjs';

const SMALL_FILES = 5000;

function speed(work, against, least, [ours, theirs]) {
  const ratio = theirs / ours;
  const target = `${Number(least.toFixed(2))}x`;
  return {
    work,
    ours: shown(ours),
    against: `${against}: ${shown(theirs)}`,
    result: `${ratio.toFixed(2)}x its speed`,
    target,
    met: ratio >= least,
  };
}

const sizeOf = (file) => `${Math.round(fs.statSync(file).size / 1e6)} MB`;
const validate = (shop, file) => () => gridpost('validate', file, '--strict', '--home', shop.folder);

export function* e13(shop) {
  const file = shop.file('series.edi', e13Interchange(20_000));
  const times = race([
    () => gridpost('validate', file, '--strict', '--format', 'umig.E13', '--home', shop.folder),
    () => peer('edifact', file),
  ]);
  yield speed(`Validate an E13 of 20,000 messages (${sizeOf(file)})`, '`edifact` splitting it', 1, times);
}

export function* f1Validate(shop) {
  const file = shop.file(F1, each(POINTS_FOR_A_MILLION_ROWS, f1Day));
  const times = race([validate(shop, file), () => peer('csv-parse', file)]);
  yield speed(`Validate an F1 of a million rows (${sizeOf(file)})`, 'csv-parse splitting it', 2.5, times);
}

export function* f1Load(shop) {
  const file = shop.file(F1, each(POINTS_FOR_A_MILLION_ROWS, f1Day));
  const home = concentrator(shop, POINTS_FOR_A_MILLION_ROWS);
  const ours = () => gridpost('submit', file, '--from', 'north', '--home', shop.copyOf(home), '--now', MARCH_6);
  const times = race([ours, () => peer('sqlite', file, shop.fresh())]);
  yield speed('Load that F1 through journal, rules and answer', 'better-sqlite3 inserting a row an hour', 1, times);
}

export function* smallFiles(shop) {
  const registered = concentrator(shop, SMALL_FILES);
  const filled = () => fillInbox(shop, shop.copyOf(registered), SMALL_FILES);
  const ours = () => {
    const home = filled();
    const seconds = gridpost('run', '--home', home, '--now', MARCH_6);
    assert.equal(fs.readdirSync(`${home}/north/outbox`).filter((name) => /^F1.*\.ok$/.test(name)).length, SMALL_FILES);
    return seconds;
  };
  // The files that our rounds delete can slow the loop's next ones down, so it goes first, and its best round counts.
  const [theirs, own] = heats([() => peer('file-loop', `${filled()}/north/inbox`, shop.fresh()), ours]);
  const times = [median(own), Math.min(...theirs)];
  yield speed('5,000 small files through a folder mailbox', 'a loop of read, synced write and rename', 1 / 3, times);
}

export function* startUp(shop) {
  const [ours, bare] = race([validate(shop, shop.file(F1, f1Day(1))), () => timed(['-e', '0']).seconds], 21);
  const result = `${(ours / bare).toFixed(1)}x its time`;
  yield {
    work: 'Validate one small file',
    ours: shown(ours),
    against: `\`node -e 0\`: ${shown(bare)}`,
    result,
    target: 'at most 6x',
    met: ours <= bare * 6,
  };
}
