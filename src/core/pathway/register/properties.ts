import { optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import { complain } from '../complaints.js';
import type { PathwayConfig } from '../config.js';
import { type Complaint, NUMBER } from '../findings.js';
import { CodeLists } from './code-lists.js';
import { type Property, saveProperties } from './store.js';
import { nameOf, rollOf, type Unit, unitOf } from './vg-number.js';

export function unknownUnit(unit: Unit, config: PathwayConfig, field = 'vgNumber'): Complaint {
  const message = `${nameOf(unit, config)} is not known. Correct it, or add it to pathway.properties and replay the file.`;
  return { kind: NUMBER.unknown, message, field };
}

export const propertiesHandler: Handler<PathwayConfig> = {
  id: 'pathway.properties',
  async apply(file, { ledger, config }) {
    const codes = await CodeLists.load(ledger);
    for await (const entries of file.batches()) {
      const properties = entries.flatMap((entry): Property[] => {
        const { values } = entry;
        const unit = unitOf(text(values, 'vgNumber'), optionalText(values, 'tenancy'), config);
        const complaint =
          'kind' in unit ? unit : codes.complaintAbout('rolls', rollOf(unit.vgNumber, config), 'vgNumber');
        complain(file.findings, entry, [complaint]);
        if ('kind' in unit || entry.refused) return [];
        const statusDate = optionalText(values, 'statusDate');
        return [{ ...unit, status: text(values, 'status'), statusDate, address: optionalText(values, 'address') }];
      });
      await saveProperties(ledger, properties);
    }
  },
};

export const propertiesDataset = tableDataset<Property>({
  id: 'pathway.properties',
  title: 'VG numbers and tenancies',
  table: 'pathway_properties',
  key: ['vgNumber', 'tenancy'],
  narrow: ['vgNumber'],
  columns: ['vgNumber', 'tenancy', 'status', 'statusDate', 'address'],
});
