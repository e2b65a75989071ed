import fs from 'node:fs';
import {
  concentrator,
  council,
  e13Interchange,
  each,
  F1,
  f1Day,
  MARCH_6,
  NOVEMBER_3,
  POINTS_FOR_A_MILLION_ROWS,
} from './made-up.mjs';
import { BIN, shown, timed } from './workshop.mjs';

const MOST_MEGABYTES = 300;

function peak(work, ...args) {
  const { seconds, megabytes } = timed([BIN, ...args], { peak: true });
  return {
    work,
    ours: shown(seconds),
    result: `${megabytes} MB`,
    target: `under ${MOST_MEGABYTES} MB`,
    met: megabytes < MOST_MEGABYTES,
  };
}

/** Peak resident memory at ten times the size of the other benchmarks' files. */
export function* memory(shop) {
  const homeless = ['--home', shop.folder];
  const series = shop.file('series.edi', e13Interchange(200_000));
  yield peak('Validate an E13 of 200,000 messages', 'validate', series, ...homeless);
  yield peak('Translate it to NDJSON', 'translate', series, '--to', 'ndjson', ...homeless);
  fs.rmSync(series);

  const points = POINTS_FOR_A_MILLION_ROWS * 10;
  const file = shop.file(F1, each(points, f1Day));
  yield peak('Validate an F1 of ten million rows', 'validate', file, ...homeless);
  yield peak('Translate it to NDJSON', 'translate', file, '--to', 'ndjson', ...homeless);
  yield peak('Load it', 'submit', file, '--from', 'north', '--home', concentrator(shop, points), '--now', MARCH_6);

  const { home, submit } = council(shop, 500_000);
  yield peak('Load a roll of 500,000 valuations', ...submit, '--home', home, '--now', NOVEMBER_3);
}
