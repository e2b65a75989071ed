import { groupBy } from '../../../model/grouping.js';
import type { Ledger } from '../../../store/ledger.js';
import { rowsWith } from '../../../store/lookup.js';
import { saveRowsOf } from '../../../store/rows.js';
import { Refused } from '../../refused.js';
import { MEASURES } from '../findings.js';
import type { Declared } from './store.js';

/** An annulment leaves no period behind, so it is noted here for the replays of older files. */
interface Annulment {
  cups: string;
  scope: string;
  file: number;
  origin: string | null;
}

export type AnnulmentCheck = (given: Declared) => Refused | undefined;

function scopeOf({ list, month, distributor, retailer }: Declared): string {
  return [list, month, distributor, retailer].join(' ');
}

function outranks(annulment: Annulment, given: Declared): boolean {
  const weaker = annulment.origin === 'web' && given.origin === 'link';
  return annulment.scope === scopeOf(given) && annulment.file > given.file && !weaker;
}

export function saveAnnulments(ledger: Ledger, records: readonly Declared[]): Promise<void> {
  const rows = records.map(
    (given): Annulment => ({ cups: given.cups, scope: scopeOf(given), file: given.file, origin: given.origin ?? null }),
  );
  return saveRowsOf(ledger, 'simel_annulments', rows, ['cups', 'scope', 'file']);
}

/** Refuses a period of one of these points that a later file has annulled. */
export async function loadAnnulmentCheck(ledger: Ledger, points: string[]): Promise<AnnulmentCheck> {
  const known = groupBy(await rowsWith<Annulment>(ledger, 'simel_annulments', 'cups', points), ({ cups }) => cups);
  return (given) => {
    const later = known.get(given.cups)?.find((annulment) => outranks(annulment, given));
    if (!later) return undefined;
    const message = `File ${later.file} came later and has annulled this point's month. Send a new version to change it.`;
    return new Refused(MEASURES.outranked, message, { field: 'cups' });
  };
}
