// Peak resident memory at ten times the size of the other benchmarks' files.
import {
  concentrator,
  council,
  e13Interchange,
  each,
  F1,
  f1Day,
  GRID,
  MARCH_6,
  NOVEMBER_3,
  POINTS_FOR_A_MILLION_ROWS,
  SUPPLIER,
} from './made-up.mjs';
import { BIN, timed } from './workshop.mjs';

const MOST_MEGABYTES = 300;

function peak(work, ...args) {
  const { megabytes } = timed([BIN, ...args], { peak: true });
  return { work, ours: `${megabytes} MB`, target: `under ${MOST_MEGABYTES} MB`, met: megabytes < MOST_MEGABYTES };
}

export function* e13Memory(shop) {
  const file = shop.file('series.edi', e13Interchange(200_000));
  yield peak('Validate an E13 of 200,000 messages', 'validate', file, '--home', shop.folder);
  yield peak('Translate it to NDJSON', 'translate', file, '--to', 'ndjson', '--home', shop.folder);
  const config = {
    markets: { umig: { role: 'participant', id: SUPPLIER } },
    partners: { grid: { ids: { umig: GRID } } },
  };
  yield peak(
    'Load it, as a supplier',
    'submit',
    file,
    '--from',
    'grid',
    '--home',
    shop.home(config, NOVEMBER_3, {}),
    '--now',
    NOVEMBER_3,
  );
}

export function* f1Memory(shop) {
  const points = POINTS_FOR_A_MILLION_ROWS * 10;
  const file = shop.file(F1, each(points, f1Day));
  yield peak('Validate an F1 of ten million rows', 'validate', file, '--home', shop.folder);
  yield peak('Translate it to NDJSON', 'translate', file, '--to', 'ndjson', '--home', shop.folder);
  yield peak('Load it', 'submit', file, '--from', 'north', '--home', concentrator(shop, points), '--now', MARCH_6);
}

export function* rollMemory(shop) {
  const { home, submit } = council(shop, 5_000_000);
  yield peak('Load a roll of five million valuations', ...submit, '--home', home, '--now', NOVEMBER_3);
}
