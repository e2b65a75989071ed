import type { Findings } from '../../../model/findings.js';
import { covers } from '../../../model/period.js';
import type { Ledger } from '../../../store/ledger.js';
import { MADRID } from '../config.js';
import { INVENTORY } from '../findings.js';
import { supplyPoints } from '../inventory/store.js';
import { hourOf, measureDays, saveMeasureDays } from './store.js';

/** Annuls the measures of these points that fall outside their periods. */
export async function annulOrphans(ledger: Ledger, codes: Iterable<string>, findings: Findings): Promise<void> {
  for (const [cups, periods] of await supplyPoints(ledger, codes)) {
    let annulled = 0;
    for (const { day, hours } of await measureDays(ledger, [cups])) {
      if (covers(periods, { from: MADRID.startOf(day), to: MADRID.endOf(day) })) continue;
      const lines = hours.split('\n');
      const kept = lines.map((line, index) => (covers(periods, hourOf(day, index)) ? line : ''));
      annulled += lines.filter((line, index) => line !== kept[index]).length;
      await saveMeasureDays(ledger, [{ cups, day, hours: kept.join('\n') }]);
    }
    if (annulled === 0) continue;
    const message = `${annulled} hourly measures of ${cups} are now outside its periods and were annulled. If that is wrong, correct the period and send them again.`;
    findings.part(INVENTORY.measuresAnnulled, message, { value: cups });
  }
}
