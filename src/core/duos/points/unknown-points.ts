import type { Entry } from '../../../model/document.js';
import { text } from '../../../model/values.js';
import type { Ledger } from '../../../store/ledger.js';
import { chunksOf } from '../../../store/rows.js';
import type { IncomingFile } from '../../handler.js';
import { pointsIn } from '../admission.js';
import { LOADING } from '../findings.js';
import { slicesOf } from './store.js';

/** Meter data may come before its point, but a mistyped MPRN would never be billed. Each is reported once a file. */
export function unknownPointCheck(file: IncomingFile, ledger: Ledger): (entries: Entry[]) => Promise<void> {
  const seen = new Set<string>();
  return async (entries) => {
    for (const mprns of chunksOf(pointsIn(entries).filter((mprn) => !seen.has(mprn)))) {
      const known = await slicesOf(ledger, mprns);
      for (const mprn of mprns) {
        seen.add(mprn);
        const first = !known.has(mprn) && entries.find(({ values }) => text(values, 'mprn') === mprn);
        if (!first) continue;
        const message = `${mprn} is not among the meter points. Its data is kept, and counts once the point is loaded.`;
        file.findings.part(LOADING.pointNotLoaded, message, first.locate('mprn'));
      }
    }
  };
}
