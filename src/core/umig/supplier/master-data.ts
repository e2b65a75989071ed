import { children, text } from '../../../model/values.js';
import type { Handler } from '../../handler.js';
import type { UmigConfig } from '../config.js';
import { eansOf } from '../points/revision.js';
import { loadMasterData, type MasterDataRow, saveMasterData } from '../points/store.js';
import { isSuperseded, issueTimeOf } from './versions.js';

export const masterDataHandler: Handler<UmigConfig> = {
  id: 'umig.master-data',
  role: 'participant',
  async apply(file, { ledger, config }) {
    for await (const entries of file.batches()) {
      const kept = new Map(
        (await loadMasterData(ledger, eansOf(entries))).map((row) => [`${row.ean} ${row.from}`, row]),
      );
      const saved: MasterDataRow[] = [];
      for (const entry of entries) {
        const { values } = entry;
        const row = {
          ean: text(values, 'ean'),
          from: text(values, 'validFrom'),
          supplier: config.id,
          slp: text(values, 'slp'),
          registers: children(values, 'registers')
            .map((register) => text(register, 'register'))
            .join(' '),
          id: text(values, 'id'),
          issuedAt: issueTimeOf(entry, file),
        };
        const key = `${row.ean} ${row.from}`;
        if (isSuperseded(entry, file, kept.get(key))) continue;
        kept.set(key, row);
        saved.push(row);
      }
      await saveMasterData(ledger, saved);
    }
  },
};
