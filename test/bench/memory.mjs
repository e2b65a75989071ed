// Peak resident memory at ten times the size of the other benchmarks' files.
import {
  concentrator,
  council,
  e13Interchange,
  each,
  F1,
  f1Day,
  fillInbox,
  GRID,
  MARCH_6,
  NOVEMBER_3,
  network,
  newConcentrator,
  POINTS_FOR_A_MILLION_ROWS,
  SUPPLIER,
} from './made-up.mjs';
import { BIN, timed } from './workshop.mjs';

const MOST_MEGABYTES = 300;

function peak(work, args, into) {
  const { megabytes } = timed([BIN, ...args], { peak: true, into });
  return { work, ours: `${megabytes} MB`, target: `under ${MOST_MEGABYTES} MB`, met: megabytes < MOST_MEGABYTES };
}

function* reading(shop, what, file) {
  const home = ['--home', shop.folder];
  const json = `${file}.json`;
  yield peak(`Validate ${what}`, ['validate', file, ...home]);
  yield peak('Translate it to JSON', ['translate', file, '--to', 'json', ...home], json);
  yield peak('Translate that back', ['translate', json, '--to', 'wire', ...home]);
}

/** The JSON of these files is larger than a file may be by default. */
const allowLargeFiles = (shop) => shop.file('gridpost.yaml', `limits: { fileSize: ${2 ** 32} }`);

export function* e13Memory(shop) {
  allowLargeFiles(shop);
  const file = shop.file('series.edi', e13Interchange(200_000));
  yield* reading(shop, 'an E13 of 200,000 messages', file);
  const config = {
    markets: { umig: { role: 'participant', id: SUPPLIER } },
    partners: { grid: { ids: { umig: GRID } } },
  };
  const home = shop.home(config, NOVEMBER_3, {});
  yield peak('Load it as a supplier, and acknowledge each message', [
    'submit',
    file,
    '--from',
    'grid',
    '--home',
    home,
    '--now',
    NOVEMBER_3,
  ]);
}

export function* f1Memory(shop) {
  allowLargeFiles(shop);
  const points = POINTS_FOR_A_MILLION_ROWS * 10;
  const file = shop.file(F1, each(points, f1Day));
  yield* reading(shop, 'an F1 of ten million rows', file);
  const { home, submit } = newConcentrator(shop, points);
  yield peak(`Register its ${points.toLocaleString('en')} points from one CUPS file`, submit);
  yield peak('Load the F1', ['submit', file, '--from', 'north', '--home', home, '--now', MARCH_6]);
}

export function* smallFilesMemory(shop) {
  const home = fillInbox(shop, concentrator(shop, 50_000), 50_000);
  yield peak('50,000 small files through a folder mailbox', ['run', '--home', home, '--now', MARCH_6]);
}

export function* duosMemory(shop) {
  const { home, submit } = network(shop, 20_000);
  yield peak("Load a month's half-hours for 20,000 DUoS points", submit);
  yield peak('Bill them', ['duos', 'bill', '--month', '2026-10', '--home', home, '--now', NOVEMBER_3]);
}

export function* rollMemory(shop) {
  const { home, submit } = council(shop, 5_000_000);
  yield peak('Load a roll of five million valuations', [...submit, '--home', home, '--now', NOVEMBER_3]);
}
